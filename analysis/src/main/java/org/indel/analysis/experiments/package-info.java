/** Block error rates: of a stored codebook, by simulation or exactly, and of the average over all Markov codebooks. */
@NullMarked
package org.indel.analysis.experiments;

import org.jspecify.annotations.NullMarked;
