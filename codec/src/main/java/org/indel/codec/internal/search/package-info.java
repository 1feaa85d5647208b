/**
 * The exact pruned search of a codebook; not part of the public API. {@code docs/performance.md} says why it is exact.
 *
 * <p>Words are read in <i>chunks</i> of four bits, which are two letters of DNA, from either end. A <i>level</i> counts the chunks read so far, and
 * position j counts the letters of the received word that they gave, from the same end.
 */
@NullMarked
package org.indel.codec.internal.search;

import org.jspecify.annotations.NullMarked;
