package org.indel.analysis.capacity;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/** An oracle for short words: every output with its probability, by trying every output of every letter. */
final class Outputs {
    private Outputs() {}

    static List<List<Integer>> words(int q, int length) {
        return Lists.cartesianProduct(
                Collections.nCopies(length, IntStream.range(0, q).boxed().toList()));
    }

    static Map<List<Integer>, Double> of(InDelChannel channel, List<Integer> x) {
        int q = channel.alphabet().size();
        Map<List<Integer>, Double> law = Map.of(List.of(), 1.0);
        for (int sent : x) {
            var longer = new HashMap<List<Integer>, Double>();
            for (int length = 0; length <= 2; length++) {
                for (List<Integer> e : words(q, length)) {
                    double step = length == 0
                            ? channel.d()
                            : length == 1
                                    ? channel.probability(sent, e.get(0))
                                    : channel.probability(sent, e.get(0), e.get(1));
                    if (step > 0) {
                        law.forEach((y, probability) -> longer.merge(join(y, e), probability * step, Double::sum));
                    }
                }
            }
            law = longer;
        }
        return law;
    }

    static List<Integer> join(List<Integer> first, List<Integer> second) {
        return ImmutableList.copyOf(Iterables.concat(first, second));
    }

    static double entropy(Map<List<Integer>, Double> law) {
        return law.values().stream().mapToDouble(Bits::entropyTerm).sum();
    }
}
