package org.indel.codec.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel")
class TableKernelTest {
    private static final InDelChannel CHANNEL =
            InDelChannel.of(0.1, 0.05, 0.3).over(Alphabet.DNA).withSubstitutions(0.02);

    /** What a kernel makes of random rows, through each of its loops. */
    private static float[] results(TableKernel kernel, int count) {
        var random = Seed.of(count).generator();
        Supplier<float[]> rows =
                () -> Floats.toArray(random.doubles(4096).boxed().toList());
        float[] in = rows.get();

        ReceivedWord.FloatTable weights =
                ReceivedWord.closed(CHANNEL, random.ints(12, 0, 5).toArray()).floats();
        float[] forward = new float[48 * count];
        float[] backward = new float[48 * count];
        kernel.branchRows(in, forward, count, weights, 1, -2, 0, 7);
        kernel.branchRows(in, backward, count, weights, -1, 1, 3, 9);
        float[] table = new float[8 * count];
        float[] lineMaxima = new float[8];
        kernel.multiply(rows.get(), in, 2, 6, 1e-3f, table, lineMaxima);
        float[] maximaBefore = lineMaxima.clone();
        int[] above = new int[table.length + 1];
        int[] listed = Arrays.copyOf(above, kernel.listAbove(table, count, lineMaxima, 1.2f, above));
        assertThat(listed)
                .isNotEmpty()
                .containsExactlyInAnyOrder(IntStream.range(0, table.length)
                        .filter(index -> table[index] > 1.2f)
                        .toArray());
        return Floats.concat(
                forward, backward, table, maximaBefore, lineMaxima, new float[] {Arrays.hashCode(listed) >> 8});
    }

    /** The rows that a kernel reaches from random ones, in a band that moves on, for letters that include unknown ones. */
    private static float[] laneRows(TableKernel kernel, int from, int to) {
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
        float[] rows = laneRows(TableKernel.BEST, from, to);
        assertThat(Floats.max(rows)).isGreaterThan(1e3f * TableKernel.FLOOR);
        assertThat(rows).containsExactly(laneRows(TableKernel.SCALAR, from, to));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64, 256})
    void theKernelsGiveTheSameBits(int count) {
        assertThat(results(TableKernel.BEST, count)).containsExactly(results(TableKernel.SCALAR, count));
    }
}
