/** A class for each command, which parses its options, calls the libraries and prints. */
@NullMarked
package org.indel.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
