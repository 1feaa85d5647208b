/** The entry point of the {@code indel} command. */
@NullMarked
package org.indel.cli;

import org.jspecify.annotations.NullMarked;
