package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Shard;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * The result file of a {@link Campaign} or of another sweep, locked against other runs while it is open. Each save replaces it atomically, and
 * keeps the rows, columns and comments that the run does not touch. When the JVM is shut down, as by Ctrl-C, it saves once more.
 */
public final class CampaignFile implements Closeable {
    private static final long NANOS_BETWEEN_SAVES = TimeUnit.SECONDS.toNanos(2);

    private final OutputFile file;
    private final Format format;
    private final Function<Row, Key> keys;
    private final Map<Key, Row> rows = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();
    private @Nullable Supplier<Row> unsettled;
    private boolean changed;
    private boolean running;
    private long lastSave = System.nanoTime();

    /** @param duplicateAlpha empty, unless an earlier row has the same trials, and an α that differs but has no effect */
    private record Key(Map<Column, String> identity, Shard shard, String duplicateAlpha) {
        static Key ofPoint(Row row) {
            return new Key(PointRows.identity(row), PointRows.shard(row), "");
        }

        static Key ofSweep(Row row) {
            return new Key(ResultRows.settings(row), Shard.WHOLE, "");
        }
    }

    private CampaignFile(OutputFile file, Format format, Function<Row, Key> keys) {
        this.file = file;
        this.format = format;
        this.keys = keys;
    }

    /**
     * Opens or creates a CSV, TSV or JSON file of error rates.
     *
     * @param force whether a file that holds anything other than such results may be replaced
     * @throws IllegalArgumentException if the file is not ours, cannot be written, or is in use
     */
    public static CampaignFile open(Path path, Format format, boolean force) throws IOException {
        return open(path, format, force, Key::ofPoint, PointRows::check);
    }

    /**
     * The same for the rows of {@link ResultRows#ofRate}, {@link ResultRows#ofCapacity} or {@link ResultRows#ofMaxRate}.
     *
     * @param mark a column that only that kind of row fills
     */
    public static CampaignFile openSweep(Path path, Format format, boolean force, Column mark) throws IOException {
        return open(
                path,
                format,
                force,
                Key::ofSweep,
                row -> checkInput(
                        Stream.of(mark, Column.D, Column.I, Column.ALPHA).allMatch(row::has),
                        "this row is no result of this command, which would have d, i, alpha and %s",
                        mark.label()));
    }

    private static CampaignFile open(
            Path path, Format format, boolean force, Function<Row, Key> keys, Consumer<Row> check) throws IOException {
        checkInput(format != Format.TABLE, "only a CSV, TSV or JSON file can be resumed");
        var opened = new CampaignFile(OutputFile.claim(path), format, keys);
        try {
            opened.load(path, force, check);
        } catch (IOException | RuntimeException e) {
            opened.file.close();
            throw e;
        }
        opened.file.beforeShutdown(opened);
        return opened;
    }

    /** Names who hears where the rows were left, if a run ends early. */
    public CampaignFile withNotes(Consumer<String> listener) {
        file.withNotes(listener);
        return this;
    }

    private void load(Path path, boolean force, Consumer<Row> check) throws IOException {
        try {
            for (Row row : file.hasContent() ? ResultFile.read(path, comments::add, check) : List.<Row>of()) {
                checkInput(
                        rows.put(keyOfStored(row), row) == null,
                        "%s: holds two rows for %s",
                        path,
                        PointRows.describe(row));
            }
            file.resume();
        } catch (BadInputException e) {
            if (!force) {
                throw new BadInputException(
                        e.getMessage() + "; it cannot be resumed as it is", BadInputException.Remedy.REPLACE_THE_FILE);
            }
            rows.clear();
            comments.clear();
        }
    }

    /** Release 0.1 wrote a row for each α at i = 0. The first of them is resumed, and the others are only kept. */
    private Key keyOfStored(Row row) {
        Key key = keys.apply(row);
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

    /** The row of a sweep that has this channel, this source and these further settings, if the file holds it. */
    public Optional<Row> resume(InDelChannel channel, MarkovSource source, Row settings) {
        return resume(ResultRows.start(channel, source).putAll(settings).build());
    }

    /** Refuses at once a run whose rows the file could not tell apart, or could not hold. */
    synchronized void checkRoomFor(List<Row> blanks) {
        checkInput(
                blanks.stream().map(keys).distinct().count() == blanks.size(),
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
        return Optional.ofNullable(rows.get(keys.apply(like)));
    }

    /** Notes the latest state of the current row, which is computed only if it comes to be saved. The run ends with {@link #save}. */
    public synchronized void update(Supplier<Row> latest) {
        running = true;
        unsettled = latest;
        if (System.nanoTime() - lastSave > NANOS_BETWEEN_SAVES) {
            Unchecked.run(this::saveSoFar);
        }
    }

    private void settle() {
        if (unsettled != null) {
            put(unsettled.get());
            unsettled = null;
        }
    }

    /** Drops all rows but these, and puts them in this order. */
    public synchronized void keepOnly(List<Row> finished) {
        settle();
        List<Row> before = List.copyOf(rows.values());
        List<Row> kept = finished.stream().map(row -> find(row).orElse(row)).toList();
        rows.clear();
        kept.forEach(row -> rows.put(keys.apply(row), row));
        changed |= !before.equals(List.copyOf(rows.values()));
    }

    /** Saves as a run that has succeeded, if anything has changed. */
    public synchronized void save() throws IOException {
        settle();
        if (changed) {
            file.replaceText(this::write);
            changed = false;
        }
        running = false;
    }

    private void saveSoFar() throws IOException {
        settle();
        if (changed) {
            file.saveSoFar("the rows so far, which can be resumed, are", this::write);
        }
        lastSave = System.nanoTime();
    }

    private void write(Writer out) throws IOException {
        for (String comment : comments) {
            out.write(comment + "\n");
        }
        format.write(List.copyOf(rows.values()), out);
    }

    /** How many rows the file holds. */
    public synchronized int size() {
        settle();
        return rows.size();
    }

    /** A row keeps the α that it was stored with, or it could become a copy of another row of release 0.1. */
    private void put(Row row) {
        Row merged = find(row)
                .map(known -> known.toBuilder()
                        .putAll(row)
                        .put(Column.ALPHA, known.number(Column.ALPHA))
                        .build())
                .orElse(row);
        changed |= !merged.equals(rows.put(keys.apply(row), merged));
    }

    /** Saves, and releases the lock. */
    @Override
    public synchronized void close() throws IOException {
        try (file) {
            if (running) {
                saveSoFar();
            } else {
                save();
            }
        }
    }
}
