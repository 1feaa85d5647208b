package org.indel.analysis.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import org.indel.analysis.Sources;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Test;

/** What a seed produces. Stored runs resume from these streams, so a change here breaks every user's files. */
class SeedPinsTest {
    private static final InDelChannel CHANNEL = InDelChannel.of(0.05, 0.05, 0.8);
    private static final MarkovSource SOURCE = MarkovSource.of(0.56);

    @Test
    void theCodebook() {
        var codebook = Codebook.draw(SOURCE, 70, 6, 1);
        assertThat(codebook.encode(5))
                .hasToString("1001001010100010001101111001001111111011011000001101001101010110010001");
        assertThat(codebook.fingerprint()).isEqualTo("sha256:de873ebc5c06ddc0");
    }

    @Test
    void theChannelsOutput() {
        assertThat(InDelChannel.of(0.2, 0.2, 0.5)
                        .transmit(
                                BitWord.parse("000111000110100101100000"),
                                Seed.of(1).generator())
                        .output())
                .hasToString("0001111000111011001100110100000");
    }

    @Test
    void theCountsOfAStoredCodebook() {
        assertThat(Experiment.of(Codebook.draw(SOURCE, 24, 9, 1), CHANNEL, Metric.JOINT, 1)
                        .run(StoppingRule.DEFAULT))
                .isEqualTo(new Tally(4481, 100, 0));
    }

    @Test
    void theCountsOfAnEnsemble() {
        assertThat(Experiment.of(Ensemble.of(SOURCE, 128), 64, CHANNEL, Metric.ML, 1)
                        .run(StoppingRule.DEFAULT))
                .isEqualTo(new Tally(1732, 100, 0));
    }

    @Test
    void dnaFromSeveralStatesWithSubstitutions() {
        var channel = CHANNEL.over(Alphabet.DNA).withSubstitutions(0.1);
        var source = Sources.FOUR_STATES.over(Alphabet.DNA);
        var codebook = Codebook.draw(source, 20, 8, 1);
        assertThat(codebook.fingerprint() + " "
                        + Experiment.of(codebook, channel, Metric.ML, 1)
                                .run(StoppingRule.DEFAULT)
                                .trials() + " "
                        + Experiment.of(Ensemble.of(source, 20), 8, channel, Metric.ML, 1)
                                .run(StoppingRule.DEFAULT)
                                .trials())
                .isEqualTo("sha256:66ee0c237d813da6 12278 12760");
    }
}
