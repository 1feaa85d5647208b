package org.indel.analysis.results;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Tally;
import org.indel.channel.internal.BadInputException;

/** Adds up the result files of a run's shards. */
public final class ShardMerge {
    private static final int MOST_NAMED = 10;

    /** One shard's rows, and the file that they were first seen in. */
    private record Part(Path file, Map<Map<Column, String>, Row> rows) {}

    private ShardMerge() {}

    /**
     * The rows that one unbroken run would have given. A shard that is given twice counts once.
     *
     * @throws IllegalArgumentException naming the shards that are missing or unfinished, or two files that do not belong together
     */
    public static List<Row> of(List<Path> files) throws IOException {
        checkInput(!files.isEmpty(), "there are no files to merge");
        var parts = new TreeMap<Integer, Part>();
        Row first = null;
        for (Path file : files) {
            for (Row row : PointRows.read(file, comment -> {})) {
                first = first == null ? row : first;
                checkInput(row.has(Column.TRIAL_LIMIT), "%s: an exact error rate has no shards", file);
                checkSame(Column.SHARDS, files.get(0), first, file, row);
                Part part = parts.computeIfAbsent(
                        PointRows.shard(row).index(), index -> new Part(file, new LinkedHashMap<>()));
                checkInput(
                        part.file().equals(file) || part.rows().containsKey(PointRows.identity(row)),
                        "%s and %s do not belong together: they hold different points, and both are shard %s/%s",
                        part.file(),
                        file,
                        row.text(Column.SHARD),
                        row.text(Column.SHARDS));
                part.rows()
                        .merge(
                                PointRows.identity(row),
                                row,
                                (known, again) -> further(part.file(), known, file, again));
            }
        }
        int count = PointRows.shard(requireNonNull(first)).count();
        Part fullest = Collections.max(
                parts.values(), Comparator.comparingInt(part -> part.rows().size()));
        parts.values().forEach(part -> checkBelongs(part, fullest));
        checkNone(IntStream.range(0, count).filter(index -> !parts.containsKey(index)), count, "missing");
        checkNone(
                IntStream.range(0, count).filter(index -> !isFinished(requireNonNull(parts.get(index)), fullest)),
                count,
                "unfinished");
        return fullest.rows().entrySet().stream()
                .map(point -> sum(
                        point.getValue(),
                        parts.values().stream()
                                .map(part -> requireNonNull(part.rows().get(point.getKey())))))
                .toList();
    }

    /** Of two copies of a shard's row, the one that has come further: its trials include the other's. */
    private static Row further(Path file, Row row, Path otherFile, Row other) {
        if (row.whole(Column.TRIALS) == other.whole(Column.TRIALS)) {
            checkSame(Column.ERRORS, file, row, otherFile, other);
        }
        return row.whole(Column.TRIALS) >= other.whole(Column.TRIALS) ? row : other;
    }

    private static void checkBelongs(Part part, Part fullest) {
        Iterator<Row> counterparts = fullest.rows().values().iterator();
        part.rows().forEach((identity, row) -> {
            Row counterpart = counterparts.next();
            Row same = fullest.rows().get(identity);
            if (same == null) {
                identity.keySet().forEach(column -> checkSame(column, fullest.file(), counterpart, part.file(), row));
            } else {
                checkSame(Column.TRIAL_LIMIT, fullest.file(), same, part.file(), row);
            }
        });
    }

    private static void checkSame(Column column, Path file, Row row, Path otherFile, Row other) {
        checkInput(
                row.text(column).equals(other.text(column)),
                "%s and %s do not belong together: one has %s %s, and the other %s",
                file,
                otherFile,
                column.label(),
                BadInputException.quote(row.text(column)),
                BadInputException.quote(other.text(column)));
    }

    private static boolean isFinished(Part part, Part fullest) {
        return part.rows().size() == fullest.rows().size()
                && part.rows().values().stream()
                        .allMatch(row -> PointRows.rule(row).isMetBy(PointRows.tally(row), PointRows.shard(row)));
    }

    private static void checkNone(IntStream indices, int count, String state) {
        List<String> shards = indices.mapToObj(index -> index + "/" + count).toList();
        String named = String.join(", ", Iterables.limit(shards, MOST_NAMED))
                + (shards.size() > MOST_NAMED ? " and " + (shards.size() - MOST_NAMED) + " more" : "");
        checkInput(shards.isEmpty(), shards.size() == 1 ? "shard %s is %s" : "shards %s are %s", named, state);
    }

    private static Row sum(Row model, Stream<Row> shards) {
        Tally total = shards.map(PointRows::tally).reduce(Tally.EMPTY, Tally::plus);
        return ResultRows.putTally(PointRows.emptyCells().putAll(model), total)
                .put(Column.SHARD, 0)
                .put(Column.SHARDS, 1)
                .build();
    }
}
