package org.indel.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip stream of any number of members. Damage ends it like the end of a file, so that all before the damage
 * can be read first. The JDK's reader is not used, because it takes a damaged header of a later member for the end.
 */
final class Gunzip extends InputStream {
    private final BufferedInputStream compressed;
    private @Nullable GzipCompressorInputStream member;
    private boolean damaged;

    Gunzip(BufferedInputStream compressed) {
        this.compressed = compressed;
    }

    boolean isDamaged() {
        return damaged;
    }

    /** BGZF, the gzip of sequencing tools, ends in an empty member. Only its absence shows a cut between two members. */
    boolean lacksEndBlock() {
        var extra = member == null || member.getBytesRead() == 0
                ? null
                : member.getMetaData().getExtraField();
        return extra != null && extra.findFirstSubField("BC") != null;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        while (!damaged) {
            long before = member == null ? 0 : member.getBytesRead();
            try {
                int count = member == null ? -1 : member.read(bytes, offset, length);
                if (count >= 0 || !skipPadding()) {
                    return count;
                }
                member = new GzipCompressorInputStream(compressed);
            } catch (IOException e) {
                damaged = true;
                // The read that failed may have unpacked some bytes first.
                if (member != null && member.getBytesRead() > before) {
                    return (int) (member.getBytesRead() - before);
                }
            }
        }
        return -1;
    }

    /** Passes the zeros that tapes and archives pad a file with, and says whether anything follows them. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            compressed.mark(1);
            next = compressed.read();
        } while (next == 0);
        compressed.reset();
        return next > 0;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int available() throws IOException {
        return damaged ? 0 : Math.min(1, compressed.available());
    }

    @Override
    public void close() throws IOException {
        compressed.close();
    }
}
