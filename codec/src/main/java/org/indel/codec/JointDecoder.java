package org.indel.codec;

import org.indel.channel.InDelChannel;

/** The paper's decoder, which finds the codeword together with S, the deleted runs, and T, the complementary insertions. */
public final class JointDecoder {
    private JointDecoder() {}

    /** Short for {@code Decoder.of(Metric.JOINT, codebook, channel)}. */
    public static Decoder of(Codebook codebook, InDelChannel channel) {
        return Decoder.of(Metric.JOINT, codebook, channel);
    }
}
