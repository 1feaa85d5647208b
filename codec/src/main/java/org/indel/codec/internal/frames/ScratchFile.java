package org.indel.codec.internal.frames;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.Arrays;

/** Numbered slots of one size, in a temporary file. Its faults are {@link UncheckedIOException}s that name the folder. */
public final class ScratchFile implements Closeable {
    private final FileChannel file;
    private final int slotBytes;

    public ScratchFile(int slotBytes) {
        this.slotBytes = slotBytes;
        try {
            this.file = FileChannel.open(Files.createTempFile("indel", ".frames"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Fills a slot with these bytes, and then zeros. */
    public void put(long slot, byte[] bytes) {
        try {
            for (var buffer = ByteBuffer.wrap(Arrays.copyOf(bytes, slotBytes)); buffer.hasRemaining(); ) {
                file.write(buffer, slot * slotBytes + buffer.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public ByteBuffer get(long slot) {
        var buffer = ByteBuffer.allocate(slotBytes);
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, slot * slotBytes + buffer.position()) < 0) {
                    throw new IOException("our file there was cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return buffer.flip();
    }

    private static UncheckedIOException failure(IOException e) {
        String cause = e instanceof FileSystemException ? "it is missing, full or not writable" : e.getMessage();
        return new UncheckedIOException(new IOException(
                "cannot use the temporary folder " + System.getProperty("java.io.tmpdir") + " (java.io.tmpdir): "
                        + cause,
                e));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
