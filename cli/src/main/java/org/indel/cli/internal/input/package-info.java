/** Reading what a command is given, and sharing it among threads. */
@NullMarked
package org.indel.cli.internal.input;

import org.jspecify.annotations.NullMarked;
