package org.indel.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An exclusive lock between processes, on a small file of its own. The system releases it when its process dies, so a
 * file that {@code kill -9} leaves behind blocks nobody.
 */
final class PathLock implements Closeable {
    // Closing any channel to a file drops all of a process's locks on it, so this JVM must never open one twice.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private PathLock(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Takes the lock, unless another run has it. */
    static Optional<PathLock> tryAcquire(Path path) throws IOException {
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                    .close();
            Object identity = identity(path);
            channel = FileChannel.open(path, StandardOpenOption.WRITE);
            // The last holder deletes the file, so the one that we locked may no longer be the one at this path.
            locked = channel.tryLock() != null && Objects.equals(identity, identity(path));
            return locked ? Optional.of(new PathLock(path, channel)) : Optional.empty();
        } catch (NoSuchFileException deletedByItsHolder) {
            return Optional.empty();
        } finally {
            if (!locked) {
                HELD.remove(path);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    private static @Nullable Object identity(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            HELD.remove(path);
        }
    }
}
