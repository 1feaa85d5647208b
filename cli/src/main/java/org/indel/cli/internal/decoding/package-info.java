/** What {@code decode} prints for each kind of code, and its advice when a file is lost. */
@NullMarked
package org.indel.cli.internal.decoding;

import org.jspecify.annotations.NullMarked;
