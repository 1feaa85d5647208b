package org.indel.codec.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;

/** Refuses a job that cannot fit in the heap before it starts. */
public final class Memory {
    // The rest is for the program, and for the collector to work in.
    private static final double USABLE_FRACTION = 0.85;

    private Memory() {}

    public static boolean fits(double bytes) {
        return bytes <= USABLE_FRACTION * Runtime.getRuntime().maxMemory();
    }

    /** Throws an {@code IllegalArgumentException} that names the job and its need, unless it fits. */
    public static void require(double bytes, String job) {
        checkArgument(
                fits(bytes),
                "%s needs about %s of memory, and Java has %s",
                job,
                describe(bytes / USABLE_FRACTION),
                describe((double) Runtime.getRuntime().maxMemory()));
    }

    private static String describe(double bytes) {
        if (bytes < 1e9) {
            return String.format(Locale.ROOT, "%.0f MB", bytes / 1e6);
        }
        return String.format(Locale.ROOT, bytes < 1e15 ? "%.1f GB" : "%.1e GB", bytes / 1e9);
    }
}
