package org.indel.bench;

import java.util.List;
import org.indel.channel.Word;
import org.indel.codec.BlockCode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decodes frames of a tree code. A few frames take most of the time, so an invocation always decodes all of them. */
@State(Scope.Benchmark)
public class TreeBenchmark {
    static final int FRAMES = 40;

    @Param("tree-indel-0.05")
    public String workload;

    private BlockCode.MessageDecoder decoder;
    private List<Word> received;

    @Setup
    public void prepare() {
        var chosen = TreeWorkload.named(workload).orElseThrow();
        decoder = chosen.code().decoder(chosen.channel());
        received = chosen.received(FRAMES);
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public long decode() {
        return received.stream().filter(y -> decoder.decode(y).isPresent()).count();
    }
}
