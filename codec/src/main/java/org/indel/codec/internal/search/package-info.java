/**
 * The searches of a codebook, the planner that chooses among them, and the sum behind a posterior. Not part of the public API.
 *
 * <p>For the search by <i>k-mers</i>, a codeword is cut into a few of them. One table for each cut gives every possible k-mer
 * a score, and the product of a word's scores says whether the word is worth its likelihood recursion. Those scores are
 * <i>ratios</i>: each known received letter is weighed against a uniform one. {@code docs/searches.md} has the methods.
 */
@NullMarked
package org.indel.codec.internal.search;

import org.jspecify.annotations.NullMarked;
