package org.indel.cli.internal.commands;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.bounds.Theorem;
import org.indel.analysis.bounds.UpperBound;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.options.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bounds",
        description = {"Computes proven bounds on the capacity, in bits per channel use.", SweepCommand.LISTS},
        footer = {"  indel bounds -d 0.05:0.7:0.05", "  indel bounds -d 0.1 -i 0.1 --alpha 0.8 --theorem all --upper 8"
        })
final class BoundsCommand extends SweepCommand {
    @Option(
            names = "--theorem",
            paramLabel = "NAME",
            description = "insertion-1, insertion-2, deletion, indel, indel-i, or all that apply (default: the best).")
    private @Nullable String theorems;

    @Option(
            names = "--upper",
            paramLabel = "L",
            description = "Add the Blahut-Arimoto upper bound for blocks of L bits.")
    private @Nullable String upper;

    @Override
    List<Row> results() throws IOException {
        List<InDelChannel> all = channels.all();
        List<Integer> blocks = upper == null ? List.of() : Sweep.ints("--upper", upper);
        Sweep.checkSize(all.size(), sources.count(), Math.max(1, blocks.size()));
        var jobs = new ArrayList<Supplier<Row>>();
        for (InDelChannel channel : all) {
            List<Supplier<LowerBound>> lowers = lowerBounds(channel);
            if (upper == null) {
                lowers.forEach(lower -> jobs.add(() -> ResultRows.ofBounds(channel, lower.get(), null)));
            }
            for (int block : blocks) {
                UpperBound.checkFits(channel, block, options.threads());
                Supplier<UpperBound> bound =
                        Suppliers.memoize(() -> UpperBound.of(channel, block, options.threads(), this::progressed));
                lowers.forEach(lower -> jobs.add(() -> ResultRows.ofBounds(channel, lower.get(), bound.get())));
            }
        }
        // One upper bound uses all the threads, and may use all the memory.
        return write(jobs, upper == null ? options.threads() : 1, Column.THEOREM, Column.GAMMA);
    }

    private List<Supplier<LowerBound>> lowerBounds(InDelChannel channel) throws IOException {
        Theorem.INDEL.checkAppliesTo(channel);
        var bounds = new ArrayList<Supplier<LowerBound>>();
        List<MarkovSource> given = sources.isGiven() ? sources.all(channel) : List.of();
        given.forEach(Theorem::checkSource);
        if (theorems == null) {
            given.forEach(source -> bounds.add(() -> LowerBound.best(channel, source)));
            return given.isEmpty() ? List.of(() -> LowerBound.best(channel)) : bounds;
        }
        List<Theorem> chosen = theorems.equals("all")
                ? Stream.of(Theorem.values())
                        .filter(theorem -> theorem.appliesTo(channel))
                        .toList()
                : Sweep.AT_COMMAS.splitToStream(theorems).map(Theorem::parse).toList();
        for (Theorem theorem : chosen) {
            theorem.checkAppliesTo(channel);
            given.forEach(source -> bounds.add(() -> theorem.at(channel, source)));
            if (given.isEmpty()) {
                bounds.add(() -> theorem.maximise(channel));
            }
        }
        return bounds;
    }
}
