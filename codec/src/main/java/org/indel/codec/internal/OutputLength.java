package org.indel.codec.internal;

import org.indel.channel.InDelChannel;

/** How many letters a channel gives for one. */
public final class OutputLength {
    private OutputLength() {}

    public static int shortest(InDelChannel channel) {
        return channel.d() > 0 ? 0 : 1;
    }

    public static int longest(InDelChannel channel) {
        return channel.i() > 0 ? 2 : 1;
    }

    public static double mean(InDelChannel channel) {
        return 1 - channel.d() + channel.i();
    }

    public static double variance(InDelChannel channel) {
        double drift = channel.i() - channel.d();
        return channel.d() + channel.i() - drift * drift;
    }

    /** Whether n letters can give m. */
    public static boolean isPossible(InDelChannel channel, int n, int m) {
        return m >= shortest(channel) * n && m <= longest(channel) * n;
    }
}
