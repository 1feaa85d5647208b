/**
 * The model that everything else shares: words, sources, and the channel that deletes, inserts and replaces letters.
 *
 * <p>"The paper", here and in every other package, is Venkataramanan, Tatikonda and Ramchandran, <i>Achievable Rates
 * for Channels with Deletions and Insertions</i>.
 */
@NullMarked
package org.indel.channel;

import org.jspecify.annotations.NullMarked;
