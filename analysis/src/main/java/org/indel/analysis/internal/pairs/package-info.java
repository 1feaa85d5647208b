/** How easily a channel confuses two words, summed over a codebook's pairs, and outputs drawn from such pairs. */
@NullMarked
package org.indel.analysis.internal.pairs;

import org.jspecify.annotations.NullMarked;
