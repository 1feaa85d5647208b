package org.indel.codec;

import java.util.function.IntConsumer;

/** Cuts a stream of bit groups into groups of another size. */
final class Regrouper {
    private final int bitsIn;
    private final int bitsOut;
    private final IntConsumer out;
    private long buffer;
    private int buffered;

    Regrouper(int bitsIn, int bitsOut, IntConsumer out) {
        this.bitsIn = bitsIn;
        this.bitsOut = bitsOut;
        this.out = out;
    }

    void put(int group) {
        append(group, bitsIn);
    }

    void putBytes(byte[] bytes) {
        for (byte b : bytes) {
            append(Byte.toUnsignedInt(b), Byte.SIZE);
        }
    }

    /** Completes the last group with zeros. */
    void flush() {
        append(0, Math.floorMod(-buffered, bitsOut));
    }

    private void append(int group, int bits) {
        buffer = buffer << bits | group;
        for (buffered += bits; buffered >= bitsOut; buffered -= bitsOut) {
            out.accept((int) (buffer >>> (buffered - bitsOut)) & ((1 << bitsOut) - 1));
        }
    }
}
