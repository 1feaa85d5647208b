/**
 * The exact pruned search of a codebook's tries. Not part of the public API. {@code docs/searches.md} says why it is exact.
 *
 * <p>Words are read in <i>chunks</i> of four bits, which are two letters of DNA, from either end. A <i>level</i> counts the chunks read so far, and
 * position j counts the letters of the received word that they gave, from the same end.
 */
@NullMarked
package org.indel.codec.internal.trie;

import org.jspecify.annotations.NullMarked;
