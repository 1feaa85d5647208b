package org.indel.io.internal.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The content of a gzip stream. Damage ends it like the end of a file, so that all before the damage can be read first. */
final class Gunzip extends InputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream compressed;
    private @Nullable InputStream content;
    private boolean damaged;

    Gunzip(InputStream compressed) {
        // Unless bytes seem available, Java 17 takes a pause between two gzip members for the end.
        this.compressed = new FilterInputStream(compressed) {
            @Override
            public int available() {
                return 1;
            }
        };
    }

    /** Whether the stream, which must support marks, starts as gzip does. */
    static boolean isAtStartOf(InputStream stream) throws IOException {
        stream.mark(2);
        boolean gzip = stream.read() == 0x1F && stream.read() == 0x8B;
        stream.reset();
        return gzip;
    }

    boolean isDamaged() {
        return damaged;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            content = content == null ? new GZIPInputStream(compressed, BUFFER_BYTES) : content;
            return damaged ? -1 : content.read(bytes, offset, length);
        } catch (EOFException | ZipException e) {
            damaged = true;
            return -1;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int available() throws IOException {
        return content == null || damaged ? 0 : content.available();
    }

    @Override
    public void close() throws IOException {
        (content == null ? compressed : content).close();
    }
}
