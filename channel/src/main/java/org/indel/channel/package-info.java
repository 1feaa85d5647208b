/**
 * Binary words, the Markov source and the channel that deletes and inserts bits.
 *
 * <p>"The paper", here and in every other package, is Venkataramanan, Tatikonda and Ramchandran, <i>Achievable Rates
 * for Channels with Deletions and Insertions</i>.
 */
@NullMarked
package org.indel.channel;

import org.jspecify.annotations.NullMarked;
