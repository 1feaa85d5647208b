package org.indel.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.rates.Estimate;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Comparisons allow 4 standard errors, so each raises a false alarm for one seed in 16,000. */
class ChannelFitTest {
    private static InDelChannel channel(Alphabet alphabet) {
        return InDelChannel.of(0.05, 0.04, 0.6).over(alphabet).withSubstitutions(0.03);
    }

    private static List<Word> words(Alphabet alphabet, int n, int count, UniformRandomProvider random) {
        return Stream.generate(() ->
                        MarkovSource.of(1.0 / alphabet.size()).over(alphabet).drawWord(n, random))
                .limit(count)
                .toList();
    }

    private static ChannelFit fitPairs(InDelChannel channel, int count, long seed) {
        var random = Seed.of(seed).generator();
        List<Word> sent = words(channel.alphabet(), 40, count, random);
        return ChannelFit.ofPairs(
                sent, sent.stream().map(x -> channel.transmit(x, random).y()).toList(), 2, () -> {});
    }

    /** By how many standard errors each parameter is off. */
    private static double[] scores(ChannelFit fit, InDelChannel truth) {
        double[] values = {truth.d(), truth.i(), truth.alpha(), truth.sub()};
        List<Estimate> estimates = List.of(fit.d(), fit.i(), fit.alpha(), fit.sub());
        return IntStream.range(0, 4)
                .mapToDouble(index -> (estimates.get(index).value() - values[index])
                        / estimates.get(index).standardError())
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void pairsGiveTheirChannel(Alphabet alphabet) {
        ChannelFit fit = fitPairs(channel(alphabet), 1500, 1);
        assertThat(scores(fit, channel(alphabet))).containsExactly(new double[4], within(4.0));
        assertThat(fit.d().standardError()).isLessThan(0.003);
        assertThat(fit.misfits()).isEmpty();
    }

    /** With 160 scores their spread is known to 6%. */
    @Test
    @Tag("slow")
    void errorsAreAsLargeAsReported() {
        InDelChannel truth = channel(Alphabet.DNA);
        Stats scores = Stats.of(LongStream.range(0, 40)
                .mapToObj(seed -> scores(fitPairs(truth, 200, seed), truth))
                .flatMapToDouble(DoubleStream::of));
        assertThat(scores.sampleStandardDeviation()).isCloseTo(1, within(0.24));
    }

    /** The codebooks are so dense that about one read in ten is decoded wrongly, and a tenth of the reads are foreign. */
    @ParameterizedTest
    @CsvSource({"DNA, 14, true", "BINARY, 36, false"})
    @Tag("slow")
    void readsGiveTheirChannel(Alphabet alphabet, int n, boolean openEnd) {
        var random = Seed.of(1).generator();
        InDelChannel truth = channel(alphabet);
        var codebook = Codebook.of(words(alphabet, n, 1024, random));
        var reads = new ArrayList<Word>();
        for (int read = 0; read < 8000; read++) {
            Word x = read % 10 == 0
                    ? words(alphabet, n, 1, random).get(0)
                    : codebook.word(random.nextInt(codebook.size()));
            Word y = truth.transmit(x, random).y();
            reads.add(
                    openEnd
                            ? Word.of(
                                    alphabet,
                                    n + 4,
                                    j -> j < y.length() ? y.letter(j) : random.nextInt(alphabet.size()))
                            : y);
        }
        ChannelFit fit = ChannelFit.ofReads(codebook, reads, openEnd, false, 2, () -> {});
        assertThat(scores(fit, truth)).containsExactly(new double[4], within(4.0));
        assertThat(fit.foreignShare().value())
                .isCloseTo(0.1, within(4 * fit.foreignShare().standardError()));
    }

    @Test
    void anEditThatNeverHappensIsExactlyZero() {
        ChannelFit fit = fitPairs(InDelChannel.deletion(0.1), 300, 1);
        assertThat(fit.channel()).isEqualTo(InDelChannel.of(fit.d().value(), 0, 0.5));
        assertThat(fit.alpha().standardError()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"20, deletions come in bursts", "37, the last 3 letters", "0, the first 3 letters"})
    void threeLettersLostTogetherAreReported(int from, String misfit) {
        var random = Seed.of(1).generator();
        List<Word> sent = words(Alphabet.DNA, 40, 400, random);
        List<Word> received = sent.stream()
                .map(x -> random.nextInt(4) > 0 ? x : Word.of(Alphabet.DNA, 37, k -> x.letter(k < from ? k : k + 3)))
                .map(x -> InDelChannel.deletion(0.01)
                        .over(Alphabet.DNA)
                        .transmit(x, random)
                        .y())
                .toList();
        assertThat(ChannelFit.ofPairs(sent, received, 2, () -> {}).misfits())
                .anyMatch(sentence -> sentence.contains(misfit));
    }

    @Test
    void outputsThatAreAllEmptyStillGiveAChannel() {
        List<Word> sent = Collections.nCopies(20, BitWord.parse("0110"));
        ChannelFit fit = ChannelFit.ofPairs(sent, Collections.nCopies(20, BitWord.EMPTY), 1, () -> {});
        assertThat(fit.channel().d()).isGreaterThan(0.99).isLessThan(1);
    }
}
