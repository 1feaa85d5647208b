/**
 * The likelihood recursion that all decoders and measurements share. Not part of the public API.
 *
 * <p>A <i>row</i> belongs to the first k letters of a codeword. Its cell at <i>position</i> j holds the weight of their
 * having given the received word up to its jth letter.
 */
@NullMarked
package org.indel.codec.internal.lattice;

import org.jspecify.annotations.NullMarked;
