package org.indel.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;

/**
 * The bytes of an output while they are written. Each {@link #flush} marks a place up to which they are complete, and another
 * thread may cut the file back to there at any time. Gzip is written as a series of members, so it is valid at each such place.
 */
final class Draft extends OutputStream {
    private static final int MOST_BYTES_WAITING = 1 << 20;

    private final Path name;
    private final boolean gzip;
    private final FileOutputStream file;
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private long written;
    private long complete;
    private long completeEarlier;
    private boolean stopped;

    /** @param name what the user calls the output, for messages */
    Draft(Path path, Path name, boolean gzip) throws IOException {
        this.name = name;
        this.gzip = gzip;
        this.file = new FileOutputStream(path.toFile());
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        waiting.write(bytes, from, length);
        if (waiting.size() >= MOST_BYTES_WAITING) {
            writeWaiting();
        }
    }

    @Override
    public synchronized void flush() throws IOException {
        // Even an empty gzip file needs one member.
        if (waiting.size() > 0 || written == 0) {
            writeWaiting();
        }
        completeEarlier = written > complete ? complete : completeEarlier;
        complete = written;
    }

    /** Drops what came after the last flush and writes an ending, unless nothing at all was complete. */
    synchronized boolean cutBack(String ending) throws IOException {
        try {
            endAt(complete, ending);
        } catch (IOException full) {
            // The last rows may have left no room for the ending.
            endAt(completeEarlier, ending);
        }
        // The thread that was writing may still be running.
        stopped = true;
        return written > 0;
    }

    private void endAt(long length, String ending) throws IOException {
        file.getChannel().truncate(length);
        written = length;
        waiting.reset();
        if (length > 0 && !ending.isEmpty()) {
            write(ending.getBytes(UTF_8));
            writeWaiting();
        }
    }

    /** Waits until the bytes are on the disk, where a full one may only now be noticed. */
    void sync() throws IOException {
        attempt(() -> file.getFD().sync());
    }

    private void writeWaiting() throws IOException {
        if (stopped) {
            throw new CancellationException("shutting down");
        }
        var bytes = gzip ? new ByteArrayOutputStream() : waiting;
        if (gzip) {
            try (var member = new GZIPOutputStream(bytes)) {
                waiting.writeTo(member);
            }
        }
        attempt(() -> bytes.writeTo(file));
        written += bytes.size();
        waiting.reset();
    }

    /** Only a fault in here is blamed on the output. Those of the input or of a temporary file keep their own messages. */
    private void attempt(Unchecked.Action writing) throws IOException {
        try {
            writing.run();
        } catch (IOException e) {
            throw new IOException("cannot write " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        stopped = true;
        file.close();
    }
}
