package org.indel.codec;

import java.util.Optional;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.search.SearchPlan;

/** Finds the codeword with the largest metric, from the received word alone. The decoders made here are thread-safe. */
public interface Decoder {
    /** The decision for a received word; empty where no codeword can give it. */
    Optional<Decision> decode(BitWord received);

    /** The fast decoder: a pruned search that decides exactly as {@link #plainScan} does. It indexes the codebook. */
    static Decoder of(Metric metric, Codebook codebook, InDelChannel channel) {
        metric.checkDefinedOn(channel);
        boolean pruned = SearchPlan.pays(codebook.length(), codebook.size());
        return new CodebookDecoder(
                metric, codebook, channel, pruned ? new SearchPlan(codebook.index(), channel) : null);
    }

    /** The reference decoder, which scores every codeword in turn. */
    static Decoder plainScan(Metric metric, Codebook codebook, InDelChannel channel) {
        metric.checkDefinedOn(channel);
        return new CodebookDecoder(metric, codebook, channel, null);
    }
}
