package org.indel.bench;

import org.indel.channel.InDelChannel;
import org.indel.codec.Codebook;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What the first decoder of a codebook costs to make. */
@State(Scope.Benchmark)
public class IndexBenchmark {
    @Param(Workload.DEFAULT)
    public String workload;

    private Codebook codebook;
    private InDelChannel channel;

    /** A codebook keeps its index, so each invocation needs a fresh one. */
    @Setup(Level.Invocation)
    public void prepare() {
        codebook = Workload.ofParameter(workload).codebook();
        channel = Workload.ofParameter(workload).channel();
    }

    @Benchmark
    public Decoder index() {
        return Decoder.of(Metric.ML, codebook, channel);
    }
}
