/**
 * The search behind {@code ReadDecoder}, which also sums the likelihood of the whole codebook. Not part of the public API.
 *
 * <p>A codeword is cut into a few <i>k-mers</i>. For each read, one table for each cut gives every possible k-mer a score,
 * and the product of a word's scores says whether the word is worth its likelihood recursion. All values here are
 * <i>ratios</i>: each known letter of the read is weighed against a uniform one. {@code docs/performance.md} has the method.
 */
@NullMarked
package org.indel.codec.internal.reads;

import org.jspecify.annotations.NullMarked;
