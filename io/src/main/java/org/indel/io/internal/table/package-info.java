/** Cells as text, and tables as streams of rows. Not part of the public API. */
@NullMarked
package org.indel.io.internal.table;

import org.jspecify.annotations.NullMarked;
