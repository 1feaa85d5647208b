package org.indel.io.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file that this run alone may write. This class decides what becomes of every output when a run fails or is interrupted.
 *
 * <p>Content is written to a hidden draft, which is renamed over the file only when the run has succeeded. What a failed run did
 * finish goes to the file itself if that is new, and otherwise to a new file beside it, such as {@code calls.partial.csv}. A
 * note then says where it is.
 */
public final class OutputFile implements Closeable {
    private static final int HEAD_BYTES = 2048;

    private final Path name;
    private final Path target;
    // Null for a device or a pipe, which is written directly.
    private final @Nullable PathLock lock;
    private final Thread shutdownHook = new Thread(this::shutDown);
    private volatile Closeable onShutdown = this;
    private volatile Consumer<String> notes = note -> {};
    private @Nullable Draft draft;
    // What makes the draft whole after any of its rows; null if it is of no use until it is complete.
    private volatile @Nullable String endOfRows;
    // Where unfinished work goes, once that is decided, and what to tell the user of it, once some is there.
    private @Nullable Path refuge;
    private @Nullable String whereabouts;
    private boolean replaced;
    private boolean closed;

    /** Something that writes a file's whole content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    /** Something that writes a file as well as it can, and says whether that is right or only a guess. */
    @FunctionalInterface
    public interface Attempt {
        boolean writeTo(OutputStream out) throws IOException;
    }

    /** Tells from the start of a file whether an earlier run of the same command wrote it. One that it cannot read is not. */
    @FunctionalInterface
    public interface Recogniser {
        boolean isOurs(String start) throws IOException;
    }

    private OutputFile(Path name, Path target, @Nullable PathLock lock) {
        this.name = name;
        this.target = target;
        this.lock = lock;
        if (lock != null) {
            Runtime.getRuntime().addShutdownHook(shutdownHook);
        }
    }

    /** Locks a path. If it cannot be written, the {@code IllegalArgumentException} comes now, before any work is done. */
    public static OutputFile claim(Path path) throws IOException {
        checkInput(!Files.isDirectory(path), "cannot write %s: it is a folder", path);
        checkInput(!Files.exists(path) || Files.isWritable(path), "cannot write %s: no permission", path);
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return new OutputFile(path, path, null);
        }
        Path absolute = Files.isSymbolicLink(path)
                ? path.toAbsolutePath().resolveSibling(Files.readSymbolicLink(path))
                : path.toAbsolutePath();
        Path folder = requireNonNull(absolute.getParent());
        checkInput(Files.isDirectory(folder), "cannot write %s: there is no folder %s", path, folder);
        Path target =
                Files.exists(path) ? path.toRealPath() : folder.toRealPath().resolve(absolute.getFileName());
        try {
            Files.deleteIfExists(Files.createTempFile(target.getParent(), ".indel", ".tmp"));
            PathLock lock = PathLock.tryAcquire(beside(target, "lock"))
                    .orElseThrow(() -> new BadInputException("cannot write " + path + ": another run is writing it"));
            return new OutputFile(path, target, lock);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new BadInputException("cannot write " + path + ": "
                    + requireNonNullElse(reason, "no permission to make files in its folder"));
        }
    }

    /** As {@link #claim(Path)}, for a file that is to be replaced. Without force, it must be our own earlier output. */
    public static OutputFile claim(Path path, boolean force, Recogniser recogniser) throws IOException {
        OutputFile file = claim(path);
        if (!force && file.hasContent() && !file.isRecognisedBy(recogniser)) {
            file.close();
            throw new BadInputException(
                    path + " exists and is not known to be an earlier output of this command",
                    BadInputException.Remedy.REPLACE_THE_FILE);
        }
        return file;
    }

    /** Names who hears where unfinished work was left. It may be called while the JVM shuts down. */
    public OutputFile withNotes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    /** Names what to close, in place of this file alone, if the JVM is shut down first. */
    public void beforeShutdown(Closeable owner) {
        onShutdown = owner;
    }

    public boolean hasContent() throws IOException {
        return Files.isRegularFile(target) && Files.size(target) > 0;
    }

    /** Writes bytes as they are, whatever the name says. A guess counts as the work of a failed run. */
    public void replace(Attempt content) throws IOException {
        Draft out = begin(false);
        boolean right = content.writeTo(out);
        out.flush();
        if (right) {
            commit();
        } else if (lock != null && Files.size(beside(target, "tmp")) > 0) {
            keep("the best guess is");
        }
    }

    /** Writes text that is of no use until it is whole. Text is in UTF-8, and is gzipped if the name says so. */
    public void replaceText(Content<Writer> content) throws IOException {
        writeText(begin(FileName.of(name).isGzip()), content);
        commit();
    }

    /**
     * Writes text in which all that has been flushed is finished rows, which a failure does not lose.
     *
     * @param ending what must follow the last row, if the content does not get that far
     */
    public void replaceRows(String ending, Content<Writer> content) throws IOException {
        replaceText(out -> {
            endOfRows = ending;
            content.writeTo(out);
            endOfRows = "";
        });
    }

    /** Declares that every later content holds all that the file has now, so that unfinished work may go to the file itself. */
    public synchronized void resume() {
        refuge = target;
    }

    /**
     * Saves the work of a run that is still going. A device or a pipe gets only the final work.
     *
     * @param what starts the note on where that is, should the run end early, such as "the rows so far are"
     */
    public void saveSoFar(String what, Content<Writer> content) throws IOException {
        if (lock != null) {
            writeText(begin(FileName.of(name).isGzip()), content);
            keep(what);
        }
    }

    /** Writes text to any stream, in UTF-8. */
    public static void writeText(OutputStream stream, Content<Writer> text) throws IOException {
        var writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        text.writeTo(writer);
        writer.flush();
    }

    private synchronized Draft begin(boolean gzip) throws IOException {
        stopIfClosed();
        if (draft != null) {
            draft.close();
        }
        draft = new Draft(lock == null ? target : beside(target, "tmp"), name, gzip);
        return draft;
    }

    private synchronized void commit() throws IOException {
        if (lock != null) {
            moveDraftTo(target);
            if (refuge != null && !refuge.equals(target)) {
                Files.deleteIfExists(refuge);
            }
        }
        refuge = target;
        whereabouts = null;
        replaced = true;
    }

    private synchronized void keep(String what) throws IOException {
        FileName parts = FileName.of(name);
        Path place = refuge == null ? target : refuge;
        for (int count = 1; refuge == null && Files.exists(place, LinkOption.NOFOLLOW_LINKS); count++) {
            place = target.resolveSibling(
                    parts.stem() + ".partial" + (count == 1 ? "" : "-" + count) + parts.ending() + parts.compression());
        }
        moveDraftTo(place);
        refuge = place;
        whereabouts = place.equals(target) ? what + " in " + name : name + " is as it was; " + what + " in " + place;
    }

    private void moveDraftTo(Path place) throws IOException {
        stopIfClosed();
        requireNonNull(draft).sync();
        draft.close();
        draft = null;
        Path written = beside(target, "tmp");
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(written, Files.getPosixFilePermissions(target));
        }
        Files.move(written, place, StandardCopyOption.ATOMIC_MOVE);
    }

    private void stopIfClosed() {
        if (closed) {
            throw new CancellationException("shutting down");
        }
    }

    /** Keeps the finished rows of a run that has not ended well, says where they are, and releases the lock. */
    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        try (Draft last = draft) {
            String ending = endOfRows;
            if (lock != null && last != null && ending != null && last.cutBack(ending)) {
                keep("the finished rows are");
            }
        } finally {
            closed = true;
            if (whereabouts != null) {
                notes.accept(whereabouts);
            } else if (!replaced && Thread.currentThread() == shutdownHook) {
                notes.accept("interrupted, and nothing was written to " + name);
            }
            release();
        }
    }

    private void release() throws IOException {
        if (lock != null) {
            try (lock) {
                Files.deleteIfExists(beside(target, "tmp"));
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            } catch (IllegalStateException alreadyShuttingDown) {
                // The hook finds the file closed.
            }
        }
    }

    private void shutDown() {
        try {
            onShutdown.close();
        } catch (IOException | UncheckedIOException e) {
            // Nobody is left to catch it, and the user should know that the last save failed.
            System.err.println(e.getMessage());
        }
    }

    private boolean isRecognisedBy(Recogniser recogniser) {
        try (var stored = new BufferedInputStream(Files.newInputStream(target))) {
            stored.mark(2);
            boolean gzipped = (stored.read() | stored.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
            stored.reset();
            return recogniser.isOurs(
                    new String((gzipped ? new GZIPInputStream(stored) : stored).readNBytes(HEAD_BYTES), ISO_8859_1));
        } catch (IOException | BadInputException damaged) {
            return false;
        }
    }

    private static Path beside(Path target, String ending) {
        return target.resolveSibling("." + target.getFileName() + "." + ending);
    }
}
