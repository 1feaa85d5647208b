/** Figures of result files, as SVG, PNG or PDF. */
@NullMarked
package org.indel.analysis.figures;

import org.jspecify.annotations.NullMarked;
