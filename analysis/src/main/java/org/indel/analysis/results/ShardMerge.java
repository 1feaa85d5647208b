package org.indel.analysis.results;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.Tally;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.table.Cells;

/** Adds up the result files of a run's shards. */
public final class ShardMerge {
    private static final int MOST_NAMED = 10;

    /** What one file holds of one shard, by the identity of each point. */
    private record Part(Path file, Shard shard, Map<Map<Column, String>, Row> rows) {}

    private ShardMerge() {}

    /**
     * The rows that one unbroken run would have given, whatever the order of the files. A shard that is given twice counts
     * once, as far as it has come.
     *
     * @throws IllegalArgumentException naming the shards that are missing or unfinished, or two files that do not belong together
     */
    public static List<Row> of(List<Path> files) throws IOException {
        checkInput(!files.isEmpty(), "there are no files to merge");
        var parts = new ArrayList<Part>();
        for (Path file : ImmutableSortedSet.copyOf(files)) {
            parts.addAll(read(file));
        }
        parts.sort(Comparator.comparingInt((Part part) -> -part.rows().size())
                .thenComparingInt(part -> part.shard().index()));
        Part fullest = parts.get(0);
        parts.forEach(part -> checkBelongs(part, fullest));
        Map<Integer, List<Part>> copies = parts.stream()
                .collect(Collectors.groupingBy(part -> part.shard().index()));
        int count = fullest.shard().count();
        checkNone(IntStream.range(0, count).filter(index -> !copies.containsKey(index)), count, "missing");
        List<Part> shards = IntStream.range(0, count)
                .mapToObj(index -> furthest(requireNonNull(copies.get(index))))
                .toList();
        Part model = shards.get(fullest.shard().index());
        shards.forEach(shard -> shard.rows()
                .forEach((point, row) -> checkSame(
                        Column.TRIAL_LIMIT,
                        model.file(),
                        requireNonNull(model.rows().get(point)),
                        shard.file(),
                        row)));
        checkNone(
                IntStream.range(0, count).filter(index -> !isFinished(shards.get(index), model)), count, "unfinished");
        return model.rows().entrySet().stream()
                .map(point -> sum(
                        point.getValue(),
                        Lists.transform(
                                shards, shard -> requireNonNull(shard.rows().get(point.getKey())))))
                .toList();
    }

    private static Collection<Part> read(Path file) throws IOException {
        var parts = new LinkedHashMap<Shard, Part>();
        for (Row row : ResultFile.read(file, comment -> {}, PointRows::check)) {
            checkInput(row.has(Column.TRIAL_LIMIT), "%s: an exact error rate has no shards", file);
            checkInput(row.has(Column.ERRORS), "%s: a measure of rare errors has no shards", file);
            parts.computeIfAbsent(PointRows.shard(row), shard -> new Part(file, shard, new LinkedHashMap<>()))
                    .rows()
                    .merge(PointRows.identity(row), row, (known, again) -> further(file, known, file, again));
        }
        return parts.values();
    }

    /** A part belongs if it is a shard of as many, and the fullest part has each of its points. */
    private static void checkBelongs(Part part, Part fullest) {
        Iterator<Row> counterparts = fullest.rows().values().iterator();
        part.rows().forEach((identity, row) -> {
            Row counterpart = counterparts.next();
            checkSame(Column.SHARDS, fullest.file(), counterpart, part.file(), row);
            if (!fullest.rows().containsKey(identity)) {
                identity.keySet().stream()
                        .filter(column -> column != Column.ALPHA || !PointRows.alphaHasNoEffect(row))
                        .forEach(column -> checkSame(column, fullest.file(), counterpart, part.file(), row));
            }
        });
    }

    /** One shard from its copies, with each point as far as any of them has come. */
    private static Part furthest(List<Part> copies) {
        Part first = copies.get(0);
        var rows = new LinkedHashMap<>(first.rows());
        for (Part copy : copies) {
            copy.rows()
                    .forEach((point, row) ->
                            rows.merge(point, row, (known, again) -> further(first.file(), known, copy.file(), again)));
        }
        return new Part(first.file(), first.shard(), rows);
    }

    /** Of two copies of a shard's row, the one that has come further: its trials include the other's. */
    private static Row further(Path file, Row row, Path otherFile, Row other) {
        if (row.whole(Column.TRIALS) != other.whole(Column.TRIALS)) {
            return row.whole(Column.TRIALS) > other.whole(Column.TRIALS) ? row : other;
        }
        checkSame(Column.ERRORS, file, row, otherFile, other);
        return row.whole(Column.TRIAL_LIMIT) >= other.whole(Column.TRIAL_LIMIT) ? row : other;
    }

    private static void checkSame(Column column, Path file, Row row, Path otherFile, Row other) {
        String one = Cells.exact(column.field().in(row.cells()));
        String another = Cells.exact(column.field().in(other.cells()));
        checkInput(
                one.equals(another),
                "%s and %s do not belong together: one has %s %s, and the other %s",
                file,
                otherFile,
                column.label(),
                BadInputException.quote(one),
                BadInputException.quote(another));
    }

    private static boolean isFinished(Part part, Part model) {
        return part.rows().size() == model.rows().size()
                && part.rows().values().stream()
                        .allMatch(row -> PointRows.rule(row).isMetBy(PointRows.tally(row), part.shard()));
    }

    private static void checkNone(IntStream indices, int count, String state) {
        List<String> shards = indices.mapToObj(index -> index + "/" + count).toList();
        String named = String.join(", ", Iterables.limit(shards, MOST_NAMED))
                + (shards.size() > MOST_NAMED ? " and " + (shards.size() - MOST_NAMED) + " more" : "");
        checkInput(shards.isEmpty(), shards.size() == 1 ? "shard %s is %s" : "shards %s are %s", named, state);
    }

    private static Row sum(Row model, List<Row> shards) {
        Tally total = shards.stream().map(PointRows::tally).reduce(Tally.EMPTY, Tally::plus);
        long undetected = shards.stream().mapToLong(PointRows::undetected).sum();
        Row whole = ResultRows.finish(
                PointRows.emptyCells().putAll(model).put(Column.SHARD, 0).put(Column.SHARDS, 1));
        return PointRows.withCounts(whole, total, undetected);
    }
}
