package org.indel.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.indel.channel.internal.BadInputException;

/**
 * A folder whose files are all written at once, by one run. Records wait in memory, and only one file is open at a time, so
 * there may be any number of files.
 *
 * <p>It follows the rule of {@link OutputFile}. An empty folder is filled directly. In any other, the new files are made in a
 * folder of their own, and move up only when the run has succeeded. A failed run keeps its whole records, and says where.
 */
public final class SplitFolder implements Closeable {
    private static final String LOCK = ".indel.lock";
    private static final long MOST_BYTES_WAITING =
            Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16);

    private final Path folder;
    private final Path drafts;
    private final PathLock lock;
    private final Consumer<String> notes;
    private final Thread shutdownHook = new Thread(() -> Unchecked.run(this::close));
    private final Map<String, ByteArrayOutputStream> waiting = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();
    private long bytesWaiting;
    private boolean committed;
    private boolean closed;

    private SplitFolder(Path folder, Path drafts, PathLock lock, Consumer<String> notes) {
        this.folder = folder;
        this.drafts = drafts;
        this.lock = lock;
        this.notes = notes;
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /**
     * Makes the folder if need be, and locks it. Without force it must be empty.
     *
     * @param notes hears where unfinished work was left, perhaps while the JVM shuts down
     */
    public static SplitFolder claim(Path folder, boolean force, Consumer<String> notes) throws IOException {
        checkInput(!Files.exists(folder) || Files.isDirectory(folder), "cannot write into %s: it is no folder", folder);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException("cannot make the folder " + folder);
        }
        checkInput(Files.isWritable(folder), "cannot write into %s: no permission", folder);
        boolean empty;
        try (Stream<Path> files = Files.list(folder)) {
            empty = files.allMatch(file -> file.endsWith(LOCK));
        }
        checkInput(
                empty || force,
                "%s is not empty; with --force, the files of these barcodes in it are replaced",
                folder);
        PathLock lock = PathLock.tryAcquire(folder.toRealPath().resolve(LOCK))
                .orElseThrow(
                        () -> new BadInputException("cannot write into " + folder + ": another run is writing it"));
        Path drafts = empty ? folder : folder.resolve("partial");
        for (int count = 2; !empty && Files.exists(drafts, LinkOption.NOFOLLOW_LINKS); count++) {
            drafts = folder.resolve("partial-" + count);
        }
        return new SplitFolder(folder, drafts, lock, notes);
    }

    /** Adds a record to the file of this name, which should come from {@link SafeNames}. */
    public synchronized void append(String file, String record) throws IOException {
        if (closed) {
            throw new CancellationException("shutting down");
        }
        byte[] bytes = record.getBytes(UTF_8);
        waiting.computeIfAbsent(file, name -> new ByteArrayOutputStream()).writeBytes(bytes);
        bytesWaiting += bytes.length;
        if (bytesWaiting > MOST_BYTES_WAITING) {
            writeWaiting();
        }
    }

    private void writeWaiting() throws IOException {
        try {
            for (var file : waiting.entrySet()) {
                write(file.getKey(), file.getValue());
            }
        } finally {
            waiting.clear();
            bytesWaiting = 0;
        }
    }

    private void write(String name, ByteArrayOutputStream records) throws IOException {
        if (written.isEmpty()) {
            Files.createDirectories(drafts.equals(folder) ? folder.toRealPath() : drafts);
        }
        Path path = drafts.resolve(name);
        try (var out = new FileOutputStream(path.toFile(), true)) {
            written.add(name);
            long whole = out.getChannel().size();
            try {
                records.writeTo(out);
            } catch (IOException full) {
                out.getChannel().truncate(whole);
                throw full;
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + path + ": " + e.getMessage(), e);
        }
    }

    /** Ends a run that has succeeded. Of all the files that it might have written, none is left over from an earlier run. */
    public synchronized void commit(Iterable<String> possibleFiles) throws IOException {
        if (closed) {
            throw new CancellationException("shutting down");
        }
        writeWaiting();
        if (!drafts.equals(folder)) {
            for (String name : possibleFiles) {
                if (written.contains(name)) {
                    Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                } else if (Files.isRegularFile(folder.resolve(name))) {
                    Files.delete(folder.resolve(name));
                }
            }
            Files.deleteIfExists(drafts);
        }
        committed = true;
    }

    public synchronized int files() {
        return written.size();
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            writeWaiting();
        } finally {
            if (!committed && !written.isEmpty()) {
                notes.accept((drafts.equals(folder) ? "" : "the files of " + folder + " are as they were; ")
                        + "the reads that were split so far are in " + drafts);
            }
            try {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            } catch (IllegalStateException alreadyShuttingDown) {
                // The hook finds the folder closed.
            }
        }
    }
}
