package org.indel.analysis.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.ensemble.EnsembleTrials;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.RowKernel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("kernel")
class BandedRecursionTest {
    private static final MarkovSource SOURCE = MarkovSource.of(0.7);

    static Stream<InDelChannel> channels() {
        return Stream.of(
                InDelChannel.of(0.05, 0.05, 0.8),
                InDelChannel.of(0.3, 0.3, 0),
                InDelChannel.deletion(0.6),
                InDelChannel.sticky(0.4),
                InDelChannel.of(0, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void bandsGiveThePlainLikelihoodOnBothKernels(InDelChannel channel) {
        var random = Seed.of(1).generator();
        for (int n : new int[] {1, 7, 65, 700, 2048}) {
            var sent = channel.transmit(SOURCE.draw(n, random), random);
            var best = new OutputWeights(new JointLaw(channel, SOURCE), sent.output(), RowKernel.BEST);
            var scalar = new OutputWeights(new JointLaw(channel, SOURCE), sent.output(), RowKernel.SCALAR);
            double plain = channel.log2Likelihood(sent.input(), sent.output());
            Band band = Band.diagonal(channel, n, sent.output().length());
            assertThat(best.log2Likelihood(sent.input(), band))
                    .isEqualTo(scalar.log2Likelihood(sent.input(), band))
                    .isCloseTo(plain - best.log2Scale(), within(1e-10));
            assertThat(new LongWord(sent, best, 128).log2Likelihood())
                    .isEqualTo(new LongWord(sent, scalar, 128).log2Likelihood())
                    .isCloseTo(plain - best.log2Scale(), within(n * LongWord.ROUNDING));
            assertThat(new Posterior(best, n, band).log2Marginal())
                    .isCloseTo(
                            new Posterior(scalar, n, Band.full(n, sent.output().length())).log2Marginal(),
                            within(1e-10));
        }
    }

    /** 320 comparisons at 4.5 standard errors: a false alarm for one seed in 400. */
    @ParameterizedTest
    @MethodSource("channels")
    void theMarginalAndTheDrawsAgreeWithEnumeration(InDelChannel channel) {
        var random = Seed.of(2).generator();
        int n = 6;
        var y = channel.transmit(BitWord.parse("001101"), random).output();
        double[] joint = IntStream.range(0, 1 << n)
                .mapToObj(x -> BitWord.ofNumber(x, n))
                .mapToDouble(x -> Bits.exp2(SOURCE.log2Probability(x) + channel.log2Likelihood(x, y)))
                .toArray();
        double marginal = DoubleStream.of(joint).sum();
        var received = new OutputWeights(new JointLaw(channel, SOURCE), y, RowKernel.BEST);
        var posterior = new Posterior(received, n, Band.diagonal(channel, n, y.length()));
        assertThat(posterior.log2Marginal() + received.log2Scale()).isCloseTo(Bits.log2(marginal), within(1e-12));
        int draws = 200_000;
        var counts = Stream.generate(() -> posterior.draw(random))
                .limit(draws)
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        for (int x = 0; x < joint.length; x++) {
            double expected = draws * joint[x] / marginal;
            assertThat((double) counts.getOrDefault(BitWord.ofNumber(x, n), 0L))
                    .isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        }
    }

    @Test
    void fastEnsembleTrialsEndAsPlainOnesDo() {
        var channel = InDelChannel.of(0.05, 0.05, 0.8);
        var fast = EnsembleTrials.fast(SOURCE, 200, 10_000, channel, Metric.ML, 1);
        var plain = EnsembleTrials.plain(SOURCE, 200, 10_000, channel, Metric.ML, 1);
        var outcomes = LongStream.range(0, 100)
                .mapToObj(trial -> fast.run(trial, 105).outcome())
                .toList();
        assertThat(outcomes)
                .contains(Outcome.CORRECT, Outcome.ERROR)
                .isEqualTo(LongStream.range(0, 100)
                        .mapToObj(trial -> plain.run(trial, 105).outcome())
                        .toList());
    }
}
