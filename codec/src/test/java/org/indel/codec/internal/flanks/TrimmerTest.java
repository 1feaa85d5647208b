package org.indel.codec.internal.flanks;

import static org.assertj.core.api.Assertions.assertThat;

import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrimmerTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);
    private static final String BEFORE = "GTCAGGATCTTACGCATGAC";
    private static final String AFTER = "TGCCATAGGTCAACTGATCG";

    private static Word dna(String letters) {
        return Word.parse(Alphabet.DNA, letters.isEmpty() ? "-" : letters);
    }

    @ParameterizedTest
    @CsvSource({
        "true, true, CCA" + BEFORE + ", " + AFTER + "GGTT",
        "true, true, '', " + AFTER,
        "true, true, TACGCATGAC, TGCC",
        "true, false, " + BEFORE + ", ''",
        "false, true, '', " + AFTER,
        "false, true, " + BEFORE + ", " + AFTER,
        "false, false, '', ''"
    })
    void aCleanWordIsCutOutWhicheverFlanksAreKnownOrPresent(boolean before, boolean after, String front, String back) {
        Word word = UNIFORM.drawWord(120, Seed.of(1).generator());
        for (double noise : new double[] {0, 0.02}) {
            var channel = InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
            var trimmer = new Trimmer(channel, dna(before ? BEFORE : ""), 120, dna(after ? AFTER : ""));
            assertThat(trimmer.trim(dna(front + word + back)).word()).isEqualTo(word);
        }
    }

    @Test
    void noisyFlanksTellTheStrandAndNearlyTheEnds() {
        var random = Seed.of(1).generator();
        var channel = InDelChannel.of(0.03, 0.02, 0.25).over(Alphabet.DNA).withSubstitutions(0.02);
        var trimmer = new Trimmer(channel, dna(BEFORE), 1000, dna(AFTER));
        for (int trial = 0; trial < 50; trial++) {
            Word y = channel.transmit(UNIFORM.drawWord(1000, random), random).y();
            Word read = dna(channel.transmit(dna(BEFORE), random).y()
                    + y.toString()
                    + channel.transmit(dna(AFTER), random).y());
            Trimmer.Trimmed trimmed = trimmer.trim(read);
            assertThat(trimmed.word().length()).isBetween(y.length() - 4, y.length() + 4);
            assertThat(trimmed.word().toString())
                    .contains(y.slice(4, y.length() - 4).toString());
            assertThat(trimmed.log2Ratio())
                    .isGreaterThan(trimmer.trim(read.reverseComplement()).log2Ratio());
        }
    }
}
