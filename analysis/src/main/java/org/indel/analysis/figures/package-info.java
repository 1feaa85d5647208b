/** Figures of result files, as SVG or PNG. */
@NullMarked
package org.indel.analysis.figures;

import org.jspecify.annotations.NullMarked;
