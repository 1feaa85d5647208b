/** The standard streams, and the progress that is shown on them. */
@NullMarked
package org.indel.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
