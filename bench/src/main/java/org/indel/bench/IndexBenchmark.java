package org.indel.bench;

import org.indel.channel.InDelChannel;
import org.indel.codec.Codebook;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Makes the first decoder of a codebook, which builds the index that later decoders share. */
public class IndexBenchmark extends WorkloadBenchmark {
    private Codebook codebook;
    private InDelChannel channel;

    /** A codebook keeps its index, so each invocation needs a fresh one. */
    @Setup(Level.Invocation)
    public void prepare() {
        codebook = chosen().codebook();
        channel = chosen().channel();
    }

    @Benchmark
    public Decoder index() {
        return Decoder.of(Metric.ML, codebook, channel);
    }
}
