package org.indel.codec.internal.reads;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.function.Supplier;
import org.indel.channel.Seed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel")
class TableKernelTest {
    /** What a kernel makes of random rows, through each of its loops. */
    private static float[] results(TableKernel kernel, int count) {
        var random = Seed.of(count).generator();
        Supplier<float[]> rows =
                () -> Floats.toArray(random.doubles(1024).boxed().toList());
        float[] in = rows.get();
        float[] out = new float[2048];
        kernel.mixRows(out, 3, in, 700, -count, 0.1f, 3, 0.25f, count);
        out[0] = kernel.sumRows(out, 300, in, new int[] {0, 256, 513}, new float[] {0.5f, 2, 7}, 3, 1e-3f, count);
        out[1] = kernel.largest(in, 5, count);
        int[] above = new int[count + 2];
        out[2] = Arrays.hashCode(Arrays.copyOf(above, kernel.listAbove(in, 7, count, 0.8f, above, 1)));
        float[] alone = rows.get();
        kernel.matchLetters(alone, random.ints(40, 0, 4).toArray(), 16, 4, 3.2f, 0.1f);
        kernel.stepWords(
                in,
                random.ints(30, 0, 5).map(letter -> letter * TableKernel.WORDS).toArray(),
                0.1f,
                alone,
                rows.get(),
                2,
                20,
                TableKernel.WORDS);
        return Floats.concat(out, in);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 16, 64, 256})
    void theKernelsGiveTheSameBits(int count) {
        assertThat(results(TableKernel.BEST, count)).containsExactly(results(TableKernel.SCALAR, count));
    }
}
