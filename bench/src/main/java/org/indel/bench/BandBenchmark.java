package org.indel.bench;

import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.LongWord;
import org.indel.analysis.internal.band.OutputWeights;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.codec.internal.lattice.RowKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The likelihood of a long word in the narrowest band that {@code indel rate} uses, on the best kernel or the scalar one. */
@State(Scope.Benchmark)
public class BandBenchmark {
    static final int LENGTH = 32_768;

    @Param("false")
    public boolean plain;

    @Param("64")
    public int halfBand;

    private LongWord word;

    @Setup
    public void prepare() {
        var workload = Workload.ofParameter(Workload.DEFAULT);
        var law = new JointLaw(workload.channel(), workload.source());
        Transmission sent = law.send(LENGTH, Seed.of(1).generator());
        word = new LongWord(
                sent, new OutputWeights(law, sent.y(), plain ? RowKernel.SCALAR : RowKernel.BEST), halfBand);
    }

    @Benchmark
    public double likelihood() {
        return word.log2Likelihood();
    }
}
