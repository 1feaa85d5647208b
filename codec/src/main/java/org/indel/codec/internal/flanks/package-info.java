/**
 * Finds where a codeword may lie in a longer read, from the known letters on each side of it. Not part of the public API.
 *
 * <p>A <i>construct</i> is the flank before, the codeword and the flank after. Its output may lie anywhere among uniform
 * letters. The recursion through the first flank gives the codeword's start weights, and the one from the back through the
 * second flank gives its end weights.
 */
@NullMarked
package org.indel.codec.internal.flanks;

import org.jspecify.annotations.NullMarked;
