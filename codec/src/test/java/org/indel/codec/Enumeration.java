package org.indel.codec;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.junit.jupiter.params.provider.Arguments;

/** The metrics by their definitions: every edit pattern, grouped by what each decoder decodes. */
final class Enumeration {
    private Enumeration() {}

    /** For each possible y, P(y, what the decoder decodes | x) for each value of that. */
    static Map<BitWord, Map<Object, Double>> terms(Metric metric, InDelChannel channel, BitWord x) {
        var terms = new HashMap<BitWord, Map<Object, Double>>();
        for (Transmission sent : transmissions(channel, x)) {
            double probability =
                    sent.edits().stream().mapToDouble(channel::probability).reduce(1, (a, b) -> a * b);
            terms.computeIfAbsent(sent.output(), y -> new HashMap<>())
                    .merge(decoded(metric, sent), probability, Double::sum);
        }
        return terms;
    }

    static List<Transmission> transmissions(InDelChannel channel, BitWord x) {
        List<Edit> possible = Stream.of(Edit.values())
                .filter(edit -> channel.probability(edit) > 0)
                .toList();
        return Lists.cartesianProduct(Collections.nCopies(x.length(), possible)).stream()
                .map(edits -> Transmission.of(x, edits))
                .toList();
    }

    static Object decoded(Metric metric, Transmission sent) {
        return switch (metric) {
            case ML -> "nothing more";
            case JOINT -> sAndT(sent.alignment());
            case JOINT_I -> List.of(sent.alignment().deletedRuns(), sent.insertions());
            case JIGSAW -> runsThatStartOutputRuns(sent);
            case VITERBI -> sent.edits();
        };
    }

    static Object sAndT(Alignment alignment) {
        return List.of(alignment.deletedRuns(), alignment.complementaryInsertions());
    }

    private static List<Integer> runsThatStartOutputRuns(Transmission sent) {
        var starts = new ArrayList<Integer>();
        BitWord x = sent.input();
        for (int k = 0, run = 0, lastSent = -1; k < x.length(); k++) {
            run += k > 0 && x.bit(k) != x.bit(k - 1) ? 1 : 0;
            if (sent.edits().get(k) != Edit.DELETION && x.bit(k) != lastSent) {
                starts.add(run);
                lastSent = x.bit(k);
            }
        }
        return starts;
    }

    /** Every metric on every channel where it is defined, the edges of the parameters among them. */
    static Stream<Arguments> metricsAndChannels() {
        return Stream.of(
                        InDelChannel.of(0.1, 0.2, 0.7),
                        InDelChannel.of(0.2, 0.2, 0),
                        InDelChannel.of(0.3, 0.2, 1),
                        InDelChannel.deletion(0.3),
                        InDelChannel.insertion(0.3, 0.4),
                        InDelChannel.sticky(0.6),
                        InDelChannel.of(0, 0, 0.5))
                .flatMap(channel -> metricsOn(channel).stream().map(metric -> Arguments.of(metric, channel)));
    }

    static List<Metric> metricsOn(InDelChannel channel) {
        return Stream.of(Metric.values())
                .filter(metric -> metric.isDefinedOn(channel))
                .toList();
    }
}
