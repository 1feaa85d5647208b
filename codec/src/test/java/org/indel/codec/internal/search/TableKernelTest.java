package org.indel.codec.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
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

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64, 256})
    void theKernelsGiveTheSameBits(int count) {
        assertThat(results(TableKernel.BEST, count)).containsExactly(results(TableKernel.SCALAR, count));
    }
}
