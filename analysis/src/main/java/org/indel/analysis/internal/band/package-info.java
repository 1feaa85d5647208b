/** Likelihoods of long words, computed in a band around the likely alignments. Not part of the public API. */
@NullMarked
package org.indel.analysis.internal.band;

import org.jspecify.annotations.NullMarked;
