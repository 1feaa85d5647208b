package org.indel.codec;

import org.eclipse.collections.api.list.primitive.IntList;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;

/** For {@link Metric#JOINT}: a segment's whole probability, summed over the edit patterns of its run. */
final class SummedSegments extends Segments {
    SummedSegments(InDelChannel channel) {
        super(channel);
    }

    @Override
    double[] log2OfPrefixes(int run, BitWord segment) {
        return channel.likelihood(segment).log2OfPrefixes(BitWord.of(run, k -> 0));
    }

    @Override
    double log2TrueTerm(Transmission transmission) {
        IntList runs = transmission.input().runLengths();
        IntList lengths = transmission.alignment().segmentLengths();
        double sum = 0;
        for (int run = 0, j = 0; run < runs.size(); j += lengths.get(run++)) {
            sum += log2OfPrefixes(runs.get(run), transmission.output(), j, j + lengths.get(run))[lengths.get(run)];
        }
        return sum;
    }
}
