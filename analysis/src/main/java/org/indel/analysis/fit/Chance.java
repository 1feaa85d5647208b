package org.indel.analysis.fit;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;
import org.indel.codec.internal.lattice.ReceivedWord;

/** Tells whether a fit to reads has only found chance matches. A noisy enough channel lets any word explain a little of any read. */
final class Chance {
    // On uniform reads, twice the natural logarithm that five free parameters gain follows about the chi-squared law.
    // That passes so many bits once in 10,000 fits.
    private static final double BITS_BY_CHANCE = 18.5;
    // Real errors depend on their letters, so true reads may agree with each other a little better than the model
    // allows.
    private static final double MOST_AGREEMENT = 1.25;

    private Chance() {}

    /** Why the codewords explain the reads no better than chance at these parameters, if that is so. */
    static Optional<String> reason(
            Codebook codebook, List<Observation> reads, double[] parameters, List<Observation.Expectation> fitted) {
        if (fitted.stream().mapToDouble(Observation.Expectation::log2Likelihood).sum() < BITS_BY_CHANCE) {
            return Optional.of("random letters explain them about as well");
        }
        // Many reads of one foreign sequence repeat one chance match, and so pass the test above. But they agree with
        // each other far better than with their codeword, which its true reads cannot do.
        InDelChannel channel = ExpectationMaximisation.channel(codebook.alphabet(), parameters);
        double log2PriorOfWord = Bits.log2((1 - parameters[ExpectationMaximisation.FOREIGN]) / codebook.size());
        double byCodewords = 0;
        Map<Word, Profile> profiles = new LinkedHashMap<>();
        for (int index = 0; index < reads.size(); index++) {
            if (fitted.get(index).foreign() < 0.5) {
                Observation.Origin origin = reads.get(index).origins().get(0);
                byCodewords += fitted.get(index).log2Likelihood() - log2PriorOfWord;
                profiles.computeIfAbsent(origin.x(), x -> new Profile(x.alphabet(), x.length()))
                        .add(origin.y().apply(channel));
            }
        }
        double byEachOther = profiles.values().stream()
                .mapToDouble(profile -> profile.log2Ratio)
                .sum();
        return byEachOther < MOST_AGREEMENT * byCodewords + BITS_BY_CHANCE
                ? Optional.empty()
                : profiles.values().stream()
                        .max(Comparator.comparingDouble(profile -> profile.log2Ratio))
                        .map(profile -> "many share letters that are no codeword, such as " + profile.consensus());
    }

    /** How often each letter stands at each position. Each word is predicted from those before it, so nothing is overfitted. */
    private static final class Profile {
        private final Alphabet alphabet;
        private final int[][] counts;
        double log2Ratio;

        Profile(Alphabet alphabet, int n) {
            this.alphabet = alphabet;
            this.counts = new int[n][alphabet.size()];
        }

        /** Adds the letters from the likeliest start on. */
        void add(ReceivedWord y) {
            double[] starts = y.start().weights();
            int[] letters = Arrays.copyOfRange(
                    y.letters(), y.start().first() + Doubles.indexOf(starts, Doubles.max(starts)), y.length());
            int q = alphabet.size();
            for (int j = 0; j < Math.min(counts.length, letters.length); j++) {
                if (letters[j] < q) {
                    double seen = IntStream.of(counts[j]).sum();
                    log2Ratio += Bits.log2(q * (counts[j][letters[j]]++ + 1) / (seen + q));
                }
            }
        }

        Word consensus() {
            return Word.of(alphabet, counts.length, j -> Ints.indexOf(counts[j], Ints.max(counts[j])));
        }
    }
}
