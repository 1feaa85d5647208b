package org.indel.analysis.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.Sources;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InformationSpectrumTest {
    /** In the last three, the threshold is so low that hardly any block reaches it. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1, 6, 3",
        "0.3, 0, 9, 3",
        "0.3, 0, 6, 6",
        "0.001, 0, 10, 0.01",
        "0.0001, 0.0001, 6, 0.001",
        "0.01, 0, 10, 0.001"
    })
    void theDtBoundMatchesEnumeration(double d, double i, int n, double k) {
        assertMatchesEnumeration(InDelChannel.of(d, i, 0.8), MarkovSource.of(0.6), n, k);
    }

    @Test
    void theDtBoundMatchesEnumerationBeyondThePaper() {
        var channel = InDelChannel.of(0.02, 0.01, 0.8).withSubstitutions(0.01);
        assertMatchesEnumeration(channel, Sources.FOUR_STATES, 6, 0.1);
        assertMatchesEnumeration(
                channel.over(Alphabet.DNA), MarkovSource.of(0.4).over(Alphabet.DNA), 3, 0.5);
    }

    private static void assertMatchesEnumeration(InDelChannel channel, MarkovSource source, int n, double k) {
        var marginal = new LongDoubleHashMap();
        var laws = new HashMap<Word, LongDoubleHashMap>();
        LongStream.range(0, 1 << (n * source.alphabet().bitsPerLetter()))
                .mapToObj(x -> Word.ofBlocks(source.alphabet(), new long[] {Long.reverse(x)}, 0, n))
                .forEach(x -> laws.put(x, OutputDistribution.of(channel, x)));
        laws.forEach((x, law) ->
                law.forEachKeyValue((y, p) -> marginal.addToValue(y, p * Bits.exp2(source.log2Probability(x)))));
        double exact = laws.entrySet().stream()
                .mapToDouble(law -> Bits.exp2(source.log2Probability(law.getKey()))
                        * law.getValue()
                                .keysView()
                                .collectDouble(
                                        y -> Math.min(law.getValue().get(y), (Bits.exp2(k) - 1) / 2 * marginal.get(y)))
                                .sum())
                .sum();
        Estimate bound = InformationSpectrum.sample(channel, source, n, 1, 2).dtBound(k);
        assertThat(bound.value()).isCloseTo(exact, within(4 * bound.standardError()));
        assertThat(bound.standardError()).isLessThan(exact / 20);
    }

    /** Without noise the bound is a sum over the number of runs. Here the words that decide it are too rare for a plain simulation. */
    @Test
    void aTinyDtBoundIsFound() {
        int n = 200;
        int k = 85;
        var runs = BinomialDistribution.of(n - 1, 0.2);
        double exact = IntStream.range(0, n)
                .mapToDouble(changes -> runs.probability(changes)
                        * Math.min(1, Math.pow(2, k - 2) * Math.pow(0.2, changes) * Math.pow(0.8, n - 1 - changes)))
                .sum();
        Estimate bound = InformationSpectrum.sample(InDelChannel.of(0, 0, 1), MarkovSource.of(0.8), n, 1, 2)
                .dtBound(k);
        assertThat(bound.value()).isCloseTo(exact, within(4 * bound.standardError()));
        assertThat(bound.standardError()).isLessThan(exact / 10);
    }

    @Test
    void onANoiselessChannelTheDensityIsTheSurprisalOfTheWord() {
        // It is then 1 plus a linear function of a binomial count, whose mean and variance are known.
        int n = 400;
        var spectrum = InformationSpectrum.sample(InDelChannel.of(0, 0, 1), MarkovSource.of(0.8), n, 1, 2);
        double mean = 1 + (n - 1) * Bits.binaryEntropy(0.8);
        double deviation = 2 * Math.sqrt((n - 1) * 0.8 * 0.2);
        assertThat(spectrum.normalErrorRate(mean - deviation)).isCloseTo(0.1587, within(0.012));
        assertThat(spectrum.normalRate(0.1587)).isCloseTo((mean - deviation) / n, within(0.002));
        int k = (int) Math.round(spectrum.dtRate(0.01) * n);
        assertThat(0.01)
                .isBetween(spectrum.dtBound(k).value(), spectrum.dtBound(k + 1).value());
    }
}
