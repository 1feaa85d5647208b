package org.indel.codec;

import com.google.common.hash.HashCode;
import java.nio.ByteBuffer;

/** What follows a file that is sent: its length in eight bytes, and eight bytes of its SHA-256. */
final class Trailer {
    static final int BYTES = 2 * Long.BYTES;

    private Trailer() {}

    static byte[] of(long length, HashCode sha256) {
        return ByteBuffer.allocate(BYTES)
                .putLong(length)
                .putLong(sha256.asLong())
                .array();
    }
}
