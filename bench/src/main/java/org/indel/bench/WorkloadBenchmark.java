package org.indel.bench;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A benchmark of a {@link Workload}, which JMH passes to its forked JVMs as text. */
@State(Scope.Benchmark)
public abstract class WorkloadBenchmark {
    @Param(Workload.DEFAULT)
    public String workload;

    Workload chosen() {
        return Workload.ofParameter(workload);
    }
}
