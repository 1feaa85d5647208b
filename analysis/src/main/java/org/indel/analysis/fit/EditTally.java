package org.indel.analysis.fit;

import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;

/** Expected counts of what the channel did, given what it was sent and what it gave. Tallies add up as vectors. */
final class EditTally {
    enum Count {
        DELETIONS,
        SINGLES,
        INSERTIONS,
        /** Inserted letters that are known, and those of them that were duplicates before any substitution. */
        KNOWN_INSERTIONS,
        DUPLICATIONS,
        /** Output letters that are known, and those of them that were replaced. */
        KNOWN_LETTERS,
        SUBSTITUTIONS,
        /** Letters with a neighbour after them, and such neighbours that were both deleted, or both followed by an insertion. */
        NEIGHBOURS,
        DOUBLE_DELETIONS,
        DOUBLE_INSERTIONS,
        /** Letters near each end of a word, and their deletions and insertions. */
        START_LETTERS,
        START_EDITS,
        END_LETTERS,
        END_EDITS
    }

    private static final int COUNTS = Count.values().length;

    private final double[] counts = new double[COUNTS];

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class, and a map would box every cell's count.
    double get(Count count) {
        return counts[count.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    void add(Count count, double amount) {
        counts[count.ordinal()] += amount;
    }

    void add(EditTally other, double weight) {
        for (int count = 0; count < COUNTS; count++) {
            counts[count] += weight * other.counts[count];
        }
    }

    double letters() {
        return get(Count.DELETIONS) + get(Count.SINGLES) + get(Count.INSERTIONS);
    }

    /** The d, i, α and sub under which these counts are likeliest: the maximisation step. */
    double[] likeliestParameters() {
        return new double[] {
            get(Count.DELETIONS) / letters(),
            get(Count.INSERTIONS) / letters(),
            get(Count.DUPLICATIONS) / Math.max(get(Count.KNOWN_INSERTIONS), Double.MIN_NORMAL),
            get(Count.SUBSTITUTIONS) / Math.max(get(Count.KNOWN_LETTERS), Double.MIN_NORMAL)
        };
    }

    /** The gradient of the natural log-likelihood in d, i, α and sub, which by Fisher's identity is that of the counts. */
    double[] gradient(InDelChannel channel) {
        double single = get(Count.SINGLES) / channel.probability(Edit.NONE);
        return new double[] {
            get(Count.DELETIONS) / channel.d() - single,
            get(Count.INSERTIONS) / channel.i() - single,
            coinGradient(get(Count.DUPLICATIONS), get(Count.KNOWN_INSERTIONS), channel.alpha()),
            coinGradient(get(Count.SUBSTITUTIONS), get(Count.KNOWN_LETTERS), channel.sub())
        };
    }

    private static double coinGradient(double hits, double tosses, double p) {
        return hits / p - (tosses - hits) / (1 - p);
    }
}
