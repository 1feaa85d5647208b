package org.indel.bench;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark at a time, on one thread, in JVMs of its own. */
record Jmh(boolean quick, List<String> jvmArguments) {
    static final List<String> SCALAR_KERNEL = List.of("-Dindel.kernel=scalar");

    Jmh withScalarKernel() {
        return new Jmh(quick, SCALAR_KERNEL);
    }

    /** Measures a class's one benchmark. */
    Throughput measure(Class<?> benchmark, Map<String, ?> parameters) throws IOException {
        note(benchmark.getSimpleName() + " " + new TreeMap<>(parameters));
        TimeValue iteration = TimeValue.milliseconds(quick ? 250 : 1000);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .forks(quick ? 1 : 2)
                .warmupIterations(quick ? 6 : 3)
                .warmupTime(iteration)
                .measurementIterations(4)
                .measurementTime(iteration)
                .jvmArgsAppend(jvmArguments.toArray(String[]::new))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        try {
            return throughput(new Runner(options.build()).runSingle());
        } catch (RunnerException e) {
            Throwable cause = Throwables.getRootCause(e);
            throw new IOException(
                    benchmark.getSimpleName() + " failed: "
                            + (cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause).getMessage(),
                    e);
        }
    }

    private static Throughput throughput(RunResult run) {
        Result<?> invocations = run.getPrimaryResult();
        Result<?> items = run.getSecondaryResults().getOrDefault(Cycle.COUNTER, invocations);
        Result<?> allocation = run.getSecondaryResults().get("gc.alloc.rate.norm");
        double bytes =
                allocation == null ? Double.NaN : allocation.getScore() * invocations.getScore() / items.getScore();
        return new Throughput(items.getScore(), items.getStatistics().getMeanErrorAt(0.95) / items.getScore(), bytes);
    }

    /** Tells the user something that is no part of the table. */
    static void note(String note) {
        System.err.println("indel: " + note);
    }
}
