/** The {@code indel} command: one class for each subcommand, and the options that they share. */
@NullMarked
package org.indel.cli;

import org.jspecify.annotations.NullMarked;
