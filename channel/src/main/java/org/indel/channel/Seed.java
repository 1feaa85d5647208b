package org.indel.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * A node in a tree of independent random streams.
 *
 * <p>{@code Seed.of(1).child("trial").child(t).generator()} depends on that path and on nothing else, so work gives the
 * same result however it is split among threads, restarts and machines. Stored results rely on the two algorithms,
 * MurmurHash3 and xoroshiro128++, which therefore never change.
 */
public final class Seed {
    private final long high;
    private final long low;

    private Seed(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static Seed of(long seed) {
        return new Seed(0, 0).child(seed);
    }

    public Seed child(long key) {
        return finish(start().putLong(key));
    }

    public Seed child(String key) {
        return finish(start().putString(key, UTF_8));
    }

    /** The streams that belong to a channel's parameters. */
    public Seed child(InDelChannel channel) {
        // Without insertions alpha has no effect, and so must not change a result.
        double alpha = channel.i() == 0 ? 0 : channel.alpha();
        Seed edits =
                finish(start().putDouble(channel.d()).putDouble(channel.i()).putDouble(alpha));
        return channel.isBinaryWithoutSubstitutions()
                ? edits
                : edits.child(channel.alphabet().label()).child(Double.doubleToLongBits(channel.sub()));
    }

    /** The streams that belong to a source's parameters. */
    public Seed child(MarkovSource source) {
        return source.isBinaryFirstOrder()
                ? finish(start().putDouble(source.gamma()))
                : child(source.alphabet().label()).child(source.fingerprint());
    }

    /** A new generator at the start of this node's stream. */
    public UniformRandomProvider generator() {
        return new XoRoShiRo128PlusPlus(high, low | 1); // From a state of all zeros it would give only zeros.
    }

    private Hasher start() {
        return Hashing.murmur3_128().newHasher().putLong(high).putLong(low);
    }

    private static Seed finish(Hasher hasher) {
        var hash = ByteBuffer.wrap(hasher.hash().asBytes());
        return new Seed(hash.getLong(), hash.getLong());
    }
}
