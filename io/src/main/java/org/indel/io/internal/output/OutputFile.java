package org.indel.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file that this run alone may write, and whose content is only ever replaced whole. */
public final class OutputFile implements Closeable {
    private static final int HEAD_BYTES = 2048;

    private final Path name;
    private final Path target;
    // Null for a device or a pipe, which is written directly.
    private final @Nullable PathLock lock;
    private final Thread shutdownHook = new Thread(this::shutDown);
    private volatile Closeable onShutdown = this;
    private boolean closed;

    /** Something that writes a file's whole content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private OutputFile(Path name, Path target, @Nullable PathLock lock) {
        this.name = name;
        this.target = target;
        this.lock = lock;
        Runtime.getRuntime().addShutdownHook(shutdownHook);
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
            throw new BadInputException("cannot write " + path + ": " + reason(e));
        }
    }

    /**
     * As {@link #claim(Path)}, for a file that is to be replaced.
     *
     * @param isOurs says from the start of a file whether an earlier run of the same command wrote it
     */
    public static OutputFile claim(Path path, boolean force, Predicate<String> isOurs) throws IOException {
        OutputFile file = claim(path);
        if (!force && file.hasContent() && !isOurs.test(file.head())) {
            file.close();
            throw new BadInputException(
                    path + " exists and is not known to be an earlier output of this command",
                    BadInputException.Remedy.REPLACE_THE_FILE);
        }
        return file;
    }

    public boolean hasContent() throws IOException {
        return Files.isRegularFile(target) && Files.size(target) > 0;
    }

    /** Writes beside the file and then renames, so that a crash or a full disk leaves the last good content. */
    public void replace(Content<OutputStream> content) throws IOException {
        Path draft = lock == null ? target : beside(target, "tmp");
        try {
            try (var stream = new FileOutputStream(draft.toFile())) {
                var buffered = new BufferedOutputStream(stream);
                content.writeTo(buffered);
                buffered.flush();
                if (lock != null) {
                    stream.getFD().sync();
                }
            }
            if (lock != null) {
                commit(draft);
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(e.getCause());
        }
    }

    /** As {@link #replace}, for text in UTF-8. */
    public void replaceText(Content<Writer> content) throws IOException {
        replace(asBytes(content));
    }

    public static Content<OutputStream> asBytes(Content<Writer> text) {
        return stream -> {
            var writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }

    /** Names what to close, in place of this file alone, if the JVM is shut down first. */
    public void beforeShutdown(Closeable owner) {
        onShutdown = owner;
    }

    private synchronized void commit(Path draft) throws IOException {
        if (closed) {
            Files.delete(draft);
            throw new CancellationException("shutting down");
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        if (lock != null) {
            try (lock) {
                Files.deleteIfExists(beside(target, "tmp"));
            }
        }
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook finds the file closed.
        }
    }

    private void shutDown() {
        try {
            onShutdown.close();
        } catch (IOException e) {
            // Nobody is left to catch it, and the user should know that the last save failed.
            System.err.println(e.getMessage());
        }
    }

    private String head() throws IOException {
        try (var stream = Files.newInputStream(target)) {
            return new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private IOException failure(@Nullable IOException cause) {
        return new IOException(
                "cannot write " + name + ": " + reason(cause)
                        + (Files.isRegularFile(target) ? "; it keeps its last good content" : ""),
                cause);
    }

    private static Path beside(Path target, String ending) {
        return target.resolveSibling("." + target.getFileName() + "." + ending);
    }

    private static String reason(@Nullable IOException e) {
        if (e instanceof FileSystemException failure) {
            return requireNonNullElse(failure.getReason(), "no permission to make files in its folder");
        }
        return e == null ? "unknown error" : String.valueOf(e.getMessage());
    }
}
