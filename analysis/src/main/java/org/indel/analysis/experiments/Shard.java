package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

/**
 * One of {@code count} parts of a run. It has the trials whose number, divided by the count, leaves the remainder
 * {@code index}.
 */
public record Shard(int index, int count) {
    /** The most parts that a run may have. */
    private static final int MAX_COUNT = 100_000;

    /** All the trials. */
    public static final Shard WHOLE = new Shard(0, 1);

    public Shard {
        checkInput(count >= 1 && count <= MAX_COUNT, "a run must have from 1 to %s shards, not %s", MAX_COUNT, count);
        checkInput(index >= 0 && index < count, "shards count from 0 to %s, so %s is none", count - 1, index);
    }

    /** How many of a run's trials fall to this part. */
    public long share(long trials) {
        return (trials + count - 1 - index) / count;
    }
}
