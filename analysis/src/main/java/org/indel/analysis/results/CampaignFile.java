package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.indel.analysis.experiments.Shard;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * The result file of a {@link Campaign}, locked against other runs while it is open. Each save replaces it atomically, and
 * keeps the rows, columns and comments that the run does not touch. When the JVM is shut down, as by Ctrl-C, it saves once more.
 */
public final class CampaignFile implements Closeable {
    private static final long NANOS_BETWEEN_SAVES = TimeUnit.SECONDS.toNanos(2);

    private final OutputFile file;
    private final Format format;
    private final Map<Key, Row> rows = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();
    private @Nullable Supplier<Row> unsettled;
    private boolean changed;
    private long lastSave = System.nanoTime();

    /** @param duplicateAlpha empty, unless an earlier row of the file has the same trials under another idle α */
    private record Key(Map<Column, String> identity, Shard shard, String duplicateAlpha) {
        static Key of(Row row) {
            return new Key(PointRows.identity(row), PointRows.shard(row), "");
        }
    }

    private CampaignFile(OutputFile file, Format format) {
        this.file = file;
        this.format = format;
    }

    /**
     * Opens or creates a CSV or JSON file.
     *
     * @param force whether a file that holds anything other than such results may be replaced
     * @throws IllegalArgumentException if the file is not ours, cannot be written, or is in use
     */
    public static CampaignFile open(Path path, Format format, boolean force) throws IOException {
        checkInput(format != Format.TABLE, "only a CSV or JSON file can be resumed");
        var opened = new CampaignFile(OutputFile.claim(path), format);
        try {
            opened.load(path, force);
        } catch (IOException | RuntimeException e) {
            opened.file.close();
            throw e;
        }
        opened.file.beforeShutdown(opened);
        return opened;
    }

    private void load(Path path, boolean force) throws IOException {
        try {
            for (Row row : file.hasContent() ? PointRows.read(path, comments::add) : List.<Row>of()) {
                checkInput(
                        rows.put(keyOfStored(row), row) == null,
                        "%s: holds two rows for %s",
                        path,
                        PointRows.describe(row));
            }
        } catch (BadInputException e) {
            if (!force) {
                throw new BadInputException(
                        e.getMessage() + "; it cannot be resumed as it is", BadInputException.Remedy.REPLACE_THE_FILE);
            }
            rows.clear();
            comments.clear();
        }
    }

    /** Release 0.1 wrote a row for each α at i = 0. The first of such twins is resumed, and the others are only kept. */
    private Key keyOfStored(Row row) {
        Key key = Key.of(row);
        boolean twin = PointRows.alphaHasNoEffect(row)
                && find(row)
                        .filter(first -> first.number(Column.ALPHA) != row.number(Column.ALPHA))
                        .isPresent();
        return twin ? new Key(key.identity(), key.shard(), row.text(Column.ALPHA)) : key;
    }

    /** Adds finished rows, such as merged shards. A row that the file has with more trials stays as it is. */
    public synchronized void addAll(List<Row> finished) {
        for (Row row : finished) {
            if (find(row)
                    .filter(known -> known.whole(Column.TRIALS) > row.whole(Column.TRIALS))
                    .isEmpty()) {
                put(row);
            }
        }
    }

    /** Refuses at once a run whose rows the file could not tell apart, or could not hold. */
    synchronized void checkRoomFor(List<Row> blanks) {
        checkInput(
                blanks.stream().map(Key::of).distinct().count() == blanks.size(),
                "two points are too alike for a result file, which tells parameters apart to 9 digits");
        checkInput(
                rows.size() + blanks.stream().filter(row -> find(row).isEmpty()).count() <= ResultFile.MAX_ROWS,
                "a result file may have at most %s rows",
                ResultFile.MAX_ROWS);
    }

    /** Turns to the next row of a run, and gives what the file has of it. */
    synchronized Optional<Row> resume(Row blank) {
        settle();
        return find(blank);
    }

    private Optional<Row> find(Row like) {
        return Optional.ofNullable(rows.get(Key.of(like)));
    }

    /** Notes the latest state of a row, which is computed only if it comes to be saved. */
    synchronized void update(Supplier<Row> latest) {
        unsettled = latest;
        if (System.nanoTime() - lastSave > NANOS_BETWEEN_SAVES) {
            Unchecked.run(this::save);
        }
    }

    private void settle() {
        if (unsettled != null) {
            put(unsettled.get());
            unsettled = null;
        }
    }

    /** Saves, if anything has changed. */
    public synchronized void save() throws IOException {
        settle();
        if (changed) {
            file.replaceText(out -> {
                for (String comment : comments) {
                    out.write(comment + "\n");
                }
                format.write(List.copyOf(rows.values()), out);
            });
            changed = false;
        }
        lastSave = System.nanoTime();
    }

    /** A row keeps the α that it was stored with, so that it never becomes equal to a twin. */
    private void put(Row row) {
        Row merged = find(row)
                .map(known -> known.toBuilder()
                        .putAll(row)
                        .put(Column.ALPHA, known.number(Column.ALPHA))
                        .build())
                .orElse(row);
        changed |= !merged.equals(rows.put(Key.of(row), merged));
    }

    /** Saves, and releases the lock. */
    @Override
    public synchronized void close() throws IOException {
        try (file) {
            save();
        }
    }
}
