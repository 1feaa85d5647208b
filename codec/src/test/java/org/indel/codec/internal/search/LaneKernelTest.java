package org.indel.codec.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PackedWords;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("kernel")
class LaneKernelTest {
    private static final InDelChannel CHANNEL =
            InDelChannel.of(0.1, 0.05, 0.3).over(Alphabet.DNA).withSubstitutions(0.02);

    /** The rows that a kernel reaches from random ones, in a band that moves on, for letters that include unknown ones. */
    private static float[] laneRows(LaneKernel kernel, int from, int to) {
        var random = Seed.of(from).generator();
        var lanes = new WordLanes(CHANNEL);
        lanes.receive(ReceivedWord.closed(CHANNEL, random.ints(19, 0, 5).toArray()));
        Arrays.setAll(lanes.letters, lane -> random.nextInt());
        Band band = Band.straight(16, 19, 19, 7);
        float[][] weights = new float[4][];
        Arrays.setAll(
                weights, letter -> Floats.toArray(random.doubles(7).boxed().toList()));
        kernel.startLanes(lanes, weights, band.first(from));
        kernel.stepLanes(lanes, band, from, to);
        return lanes.rows;
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "16, 0", "5, 9", "9, 5"})
    void theKernelsStepLanesToTheSameBits(int from, int to) {
        float[] rows = laneRows(LaneKernel.BEST, from, to);
        assertThat(Floats.max(rows)).isGreaterThan(1e3f * TableKernel.FLOOR);
        assertThat(rows).containsExactly(laneRows(LaneKernel.SCALAR, from, to));
    }

    /** On these channels much of a likelihood lies outside the eight diagonals, and only the leaks can make up for it. */
    @ParameterizedTest
    @CsvSource({"binary, 0.45, 0.45", "binary, 0.05, 0.05", "binary, 0.5, 0", "dna, 0.3, 0.4"})
    void aNarrowScanBoundsEveryLikelihood(String letters, double d, double i) {
        int n = 24;
        Alphabet alphabet = Alphabet.parse(letters);
        var channel = InDelChannel.of(d, i, 0.8).over(alphabet);
        var source = MarkovSource.of(0.85).over(alphabet);
        var random = Seed.of(1).generator();
        Word[] words = new Word[20];
        Arrays.setAll(words, message -> source.drawWord(n, random));
        var packed = new PackedWords(
                alphabet, Arrays.stream(words).mapToLong(word -> word.block(0)).toArray(), n);
        var scan = new NarrowScan(
                channel, packed, IntStream.range(0, words.length).toArray(), new Bands(channel, n, false));
        float[] bounds = new float[2 * LaneKernel.WORDS];
        for (int trial = 0; trial < 150; trial++) {
            Word y = source.drawWord(n - 7 + trial % (i > 0 ? 15 : 8), random);
            scan.run(ReceivedWord.closed(channel, y.letters()), scan.newReceived(), bounds);
            for (int message = 0; message < words.length; message++) {
                assertThat(Bits.log2(bounds[message]) - NarrowScan.LOG2_START)
                        .isGreaterThanOrEqualTo(channel.likelihood(y).log2(words[message]) - 1e-4);
            }
        }
    }
}
