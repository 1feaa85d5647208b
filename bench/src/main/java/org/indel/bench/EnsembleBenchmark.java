package org.indel.bench;

import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.ensemble.EnsembleTrials;
import org.indel.codec.Metric;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Maximum-likelihood ensemble trials against 2^256 words of 512 bits, on the banded recursion or the plain one. */
@State(Scope.Benchmark)
public class EnsembleBenchmark {
    static final int N = 512;
    static final int K = 256;

    private static final int TRIALS = 512;

    @Param("false")
    public boolean plain;

    private EnsembleTrials trials;

    @Setup
    public void prepare() {
        var workload = Workload.ofParameter(Workload.DEFAULT);
        trials = plain
                ? EnsembleTrials.plain(workload.source(), N, Long.MAX_VALUE, workload.channel(), Metric.ML, 1)
                : EnsembleTrials.fast(workload.source(), N, Long.MAX_VALUE, workload.channel(), Metric.ML, 1);
    }

    @Benchmark
    public long trials(Cycle cycle) {
        return cycle.through(TRIALS, number -> trials.run(number, K).outcome() == Outcome.ERROR ? 1 : 0);
    }
}
