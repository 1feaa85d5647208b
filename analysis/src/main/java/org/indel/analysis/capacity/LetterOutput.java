package org.indel.analysis.capacity;

import java.util.ArrayList;
import java.util.List;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/**
 * Something that one input letter may give.
 *
 * @param letters the output's letters as the digits of one number, with the first as the highest
 */
record LetterOutput(int length, int letters, double probability) {
    /** Every output that the letter can give, the shortest first. */
    static List<LetterOutput> all(InDelChannel channel, int sent) {
        int q = channel.alphabet().size();
        var all = new ArrayList<LetterOutput>();
        all.add(new LetterOutput(0, 0, channel.d()));
        for (int letter = 0; letter < q; letter++) {
            all.add(new LetterOutput(1, letter, channel.probability(sent, letter)));
        }
        for (int pair = 0; pair < q * q; pair++) {
            all.add(new LetterOutput(2, pair, channel.probability(sent, pair / q, pair % q)));
        }
        return all.stream().filter(output -> output.probability > 0).toList();
    }

    /** H(e), which is the same for every input letter. */
    static double entropy(InDelChannel channel) {
        return all(channel, 0).stream()
                .mapToDouble(output -> Bits.entropyTerm(output.probability))
                .sum();
    }

    /**
     * The function φ of docs/capacity.md: the entropy of a choice among three weights, times their total. The weights
     * are those of the lengths 0, 1 and 2. Both bounds rest on two facts: φ never falls when a weight rises, and
     * splitting the weights into parts never raises the sum of φ.
     */
    static double ambiguity(double none, double one, double two) {
        double total = none + one + two;
        return surprise(none, total) + surprise(one, total) + surprise(two, total);
    }

    /** One term of φ: weight·log₂(total/weight). */
    static double surprise(double weight, double total) {
        return weight >= Double.MIN_NORMAL && weight < total ? weight * Math.log(total / weight) * (1 / Bits.LN_2) : 0;
    }
}
