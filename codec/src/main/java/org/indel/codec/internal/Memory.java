package org.indel.codec.internal;

import java.util.Locale;
import org.indel.channel.internal.BadInputException;

/** Refuses a job that cannot fit in the heap before it starts. */
public final class Memory {
    // The rest is for the collector to work in.
    private static final double USABLE_FRACTION = 0.85;
    // What the program holds before any job starts.
    private static final double PROGRAM_BYTES = 6e6;

    private Memory() {}

    /** Throws an {@code IllegalArgumentException} that names the job and its need, unless it fits. */
    public static void require(double bytes, String job) {
        double needed = (bytes + PROGRAM_BYTES) / USABLE_FRACTION;
        double available = (double) Runtime.getRuntime().maxMemory();
        if (needed > available) {
            throw new BadInputException(
                    job + " needs about " + describe(needed) + " of memory, and Java has " + describe(available));
        }
    }

    private static String describe(double bytes) {
        if (bytes < 1e9) {
            return String.format(Locale.ROOT, "%.0f MB", bytes / 1e6);
        }
        return String.format(Locale.ROOT, bytes < 1e15 ? "%.1f GB" : "%.1e GB", bytes / 1e9);
    }
}
