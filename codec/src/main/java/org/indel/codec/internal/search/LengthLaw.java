package org.indel.codec.internal.search;

import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;

/** For each boundary between chunks, upper bounds on the law of the output's length before it and after it. */
final class LengthLaw {
    private static final double FLOOR = 0x1p-120;

    private final int n;
    private final int fewestPerBit;
    private final int mostPerBit;
    private final float[][] byInputLength;

    LengthLaw(InDelChannel channel, int n) {
        this.n = n;
        this.fewestPerBit = channel.d() > 0 ? 0 : 1;
        this.mostPerBit = channel.i() > 0 ? 2 : 1;
        this.byInputLength = new float[n + 1][];
        double[] law = new double[mostPerBit * n + 1];
        law[0] = 1;
        double kept = channel.probability(Edit.NONE);
        for (int k = 0; k <= n; k++) {
            if (k % PackedWords.CHUNK_BITS == 0 || (n - k) % PackedWords.CHUNK_BITS == 0) {
                byInputLength[k] = new float[mostPerBit * k + 1];
                for (int j = 0; j <= mostPerBit * k; j++) {
                    byInputLength[k][j] = (float) law[j];
                }
            }
            for (int j = mostPerBit * Math.min(k + 1, n); j >= 0; j--) {
                double p = channel.d() * law[j]
                        + (j >= 1 ? kept * law[j - 1] : 0)
                        + (j >= 2 ? channel.i() * law[j - 2] : 0);
                law[j] = p > 0 ? Math.max(p, FLOOR) : 0;
            }
        }
    }

    /** The fewest of m output bits that can lie before a boundary. */
    int first(int boundary, int m) {
        int k = bitsBefore(boundary);
        return Math.max(fewestPerBit * k, m - mostPerBit * (n - k));
    }

    /** The most of m output bits that can lie before a boundary. */
    int last(int boundary, int m) {
        int k = bitsBefore(boundary);
        return Math.min(mostPerBit * k, m - fewestPerBit * (n - k));
    }

    /** At least the probability that there are m output bits, j of them before the boundary. */
    double probability(int boundary, int j, int m) {
        int k = bitsBefore(boundary);
        return (double) byInputLength[k][j] * byInputLength[n - k][m - j];
    }

    private int bitsBefore(int boundary) {
        return Math.min(n, boundary * PackedWords.CHUNK_BITS);
    }
}
