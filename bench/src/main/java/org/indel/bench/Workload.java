package org.indel.bench;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.Codebook;

/** A channel and a Markov codebook of 2^k words, to be decoded. */
record Workload(String name, InDelChannel channel, MarkovSource source, int n, int k) {
    static final ImmutableList<Workload> STANDARD = ImmutableList.of(
            new Workload("indel-48", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 48, 20),
            new Workload("deletion-48", InDelChannel.deletion(0.1), MarkovSource.of(0.575), 48, 20),
            new Workload("noisy-64", InDelChannel.of(0.1, 0.1, 0.8), MarkovSource.of(0.64), 64, 20),
            new Workload("small-32", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 32, 14),
            new Workload("words-256", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 32, 8),
            new Workload("words-16", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 32, 4),
            new Workload("words-16-short", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 16, 4));

    /** What JMH's own command line runs by default. */
    static final String DEFAULT = "indel-48/0.05/0.05/0.8/0.56/48/20";

    private static final int RECEIVED_WORDS = 256;
    // A scan takes the same time for each codeword, so it is timed on 2^10 of them and scaled up.
    private static final int LOG2_SLICE = 10;

    Workload {
        Codebook.checkFits(n, k);
    }

    static Workload named(String name) {
        return STANDARD.stream()
                .filter(workload -> workload.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no workload is called " + BadInputException.quote(name)
                        + ": choose from " + String.join(", ", Lists.transform(STANDARD, Workload::name))));
    }

    /** Reads what {@link #toParameter} wrote. */
    static Workload ofParameter(String parameter) {
        List<String> parts = Splitter.on('/').splitToList(parameter);
        double[] numbers =
                parts.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
        return new Workload(
                parts.get(0),
                InDelChannel.of(numbers[0], numbers[1], numbers[2]),
                MarkovSource.of(numbers[3]),
                (int) numbers[4],
                (int) numbers[5]);
    }

    String toParameter() {
        return Joiner.on('/').join(name, channel.d(), channel.i(), channel.alpha(), source.gamma(), n, k);
    }

    Codebook codebook() {
        return Codebook.draw(source, n, k, 1);
    }

    /** The first words of the codebook, for methods that are linear in its size and would take seconds on all of it. */
    Codebook slice() {
        return Codebook.draw(source, n, Math.min(k, LOG2_SLICE), 1);
    }

    /** How many slices make the codebook. */
    int slices() {
        return 1 << Math.max(0, k - LOG2_SLICE);
    }

    /** Real outputs of the channel, for uniformly drawn messages. */
    List<BitWord> receivedWords() {
        Codebook codebook = codebook();
        var random = Seed.of(1).generator();
        return random.ints(RECEIVED_WORDS, 0, codebook.size())
                .mapToObj(message ->
                        channel.transmit(codebook.encode(message), random).output())
                .toList();
    }
}
