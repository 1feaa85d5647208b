package org.indel.codec.internal.flanks;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PackedWords;

/**
 * Lists the {@link Site}s of a strand. It weighs each start by the ratio that the construct has there with a random word.
 * That is also the mean ratio of the listed words, so a start of little weight is seldom the true one. Threads share it.
 */
public final class SiteFinder {
    // A start is left out if it has less than this ratio, or less than this share of the weight of a start nearby.
    // The same share limits a site's ends.
    private static final double LEAST_RATIO = 0x1p-6;
    private static final double LEAST_SHARE = 0x1p-14;

    // A wider window makes the search slower, and a narrower one needs more searches.
    private static final int MOST_STARTS_IN_A_SITE = 24;
    private static final int MOST_STARTS_AT_ONCE = 512;

    // Flanks with less than this ratio make up for no edit in the word. Where they leave so many such starts, it pays
    // to look for the words themselves first.
    private static final double WEAK_RATIO = 16;
    private static final int MANY_WEAK_STARTS = 24;

    // Real reads hold long runs of one letter far more often than uniform ones do. So once a run has this length, each
    // further letter is taken to follow by chance with this probability, and says little about a flank.
    private static final int LONG_RUN = 4;
    private static final double RUN_GOES_ON = 0.8;

    private static final int[] COMPLEMENTS = {3, 2, 1, 0, 4};

    private final Construct construct;
    private final boolean anchored;
    private final boolean plain;
    private final FlankScan scan;
    private final Supplier<WordScan> words;

    /** Hears what a read holds. */
    public interface Listener {
        void site(Site site);

        /** Starts near which no listed word lies: their ratio for a random word, and the share of that which the listed words may have. */
        void passedOver(boolean reversed, double log2Unlisted, double listedShare);
    }

    /**
     * Prepares the scans.
     *
     * @param anchored whether a construct can only start where the strand does
     * @param plain whether to weigh every start, with no scan by edit distance
     */
    public SiteFinder(Construct construct, PackedWords listed, boolean anchored, boolean plain) {
        this.construct = construct;
        this.anchored = anchored;
        this.plain = plain;
        this.scan = new FlankScan(construct);
        this.words = Suppliers.memoize(() -> new WordScan(construct.channel, listed));
    }

    /** Hands over each site at which at least half of the word is in the read, those of the forward strand first. */
    public void forEach(Word read, boolean bothStrands, Listener action) {
        int[] letters = construct.withMargins(read);
        forEach(letters, false, action);
        if (bothStrands) {
            forEach(reverseComplement(letters), true, action);
        }
    }

    private static int[] reverseComplement(int[] letters) {
        int[] other = new int[letters.length];
        for (int j = 0; j < letters.length; j++) {
            other[j] = COMPLEMENTS[letters[letters.length - 1 - j]];
        }
        return other;
    }

    private void forEach(int[] letters, boolean reversed, Listener action) {
        int first = construct.margin;
        int last = letters.length - construct.margin - (construct.n + 1) / 2;
        if (last < first) {
            return;
        }
        if (anchored) {
            int reach = first + construct.reach(construct.before.length);
            new Stretch(letters, reversed, first, Math.min(last, reach), 0).forEach(action);
            return;
        }
        double log2Prior = -Bits.log2(last - first + 1);
        BitSet starts = scan.starts(letters, first, last);
        if (plain) {
            starts.set(first, last + 1);
        }
        for (int from = starts.nextSetBit(0), to; from >= 0; from = starts.nextSetBit(to)) {
            to = Math.min(starts.nextClearBit(from), from + MOST_STARTS_AT_ONCE);
            new Stretch(letters, reversed, from, to - 1, log2Prior).forEach(action);
        }
    }

    /** Some neighbouring starts. All its arrays count from the first of them. */
    private final class Stretch {
        private final int[] letters;
        private final boolean reversed;
        private final int first;
        private final double log2Prior;
        private final double[] starts;
        private final double[] ends;
        /** The ratio of a random word at each start that no site has taken yet. */
        private final double[] ratios;

        Stretch(int[] letters, boolean reversed, int first, int last, double log2Prior) {
            this.letters = letters;
            this.reversed = reversed;
            this.first = first;
            this.log2Prior = log2Prior;
            this.starts = construct.startWeights(letters, first, last, anchored);
            this.ends = construct.endWeights(letters, first, last + construct.longest);
            this.ratios = new double[starts.length];
            for (int start = 0; start < ratios.length; start++) {
                for (int length = construct.shortest; length <= construct.longest; length++) {
                    ratios[start] += starts[start] * construct.probabilityOfLength(length) * ends[start + length];
                }
            }
        }

        void forEach(Listener action) {
            takeSites(WEAK_RATIO, action);
            if (!plain && !anchored && startsLeft() >= MANY_WEAK_STARTS) {
                BitSet nearWords = words.get().starts(letters, first, first + ratios.length - 1);
                double passed = 0;
                for (int start = nearWords.nextClearBit(0);
                        start < ratios.length;
                        start = nearWords.nextClearBit(start + 1)) {
                    passed += ratios[start];
                    ratios[start] = 0;
                }
                action.passedOver(reversed, log2Prior + Bits.log2(passed), words.get().missed);
            }
            takeSites(LEAST_RATIO, action);
        }

        /** Takes the heaviest start with its neighbours, and so on with what is left, down to a ratio. */
        private void takeSites(double leastRatio, Listener action) {
            for (int peak = heaviest(ratios); ratios[peak] >= leastRatio; peak = heaviest(ratios)) {
                double least = LEAST_SHARE * ratios[peak];
                int low = peak;
                int high = peak;
                while (high - low + 1 < MOST_STARTS_IN_A_SITE
                        && Math.max(ratioAt(low - 1), ratioAt(high + 1)) >= least) {
                    if (ratioAt(low - 1) > ratioAt(high + 1)) {
                        low--;
                    } else {
                        high++;
                    }
                }
                if (2 * knownLetters(first + low, first + high + construct.n) >= construct.n) {
                    action.site(site(low, high, peak));
                }
                Arrays.fill(ratios, low, high + 1, 0);
                int near = construct.length() / 2;
                for (int start = Math.max(0, peak - near); start < Math.min(ratios.length, peak + near); start++) {
                    ratios[start] = ratios[start] < least ? 0 : ratios[start];
                }
            }
        }

        private int startsLeft() {
            int count = 0;
            for (double ratio : ratios) {
                count += ratio >= LEAST_RATIO ? 1 : 0;
            }
            return count;
        }

        private double ratioAt(int start) {
            return start >= 0 && start < ratios.length ? ratios[start] : 0;
        }

        private int knownLetters(int from, int to) {
            int known = 0;
            for (int j = from; j < to; j++) {
                known += letters[j] == construct.unknown ? 0 : 1;
            }
            return known;
        }

        private Site site(int low, int high, int peak) {
            double[] shares = new double[high + construct.longest + 1];
            for (int start = low; start <= high; start++) {
                for (int length = construct.shortest; length <= construct.longest; length++) {
                    shares[start + length] +=
                            starts[start] * construct.probabilityOfLength(length) * ends[start + length];
                }
            }
            double least = LEAST_SHARE * Doubles.max(shares);
            int firstEnd = 0;
            int lastEnd = shares.length - 1;
            while (shares[firstEnd] < least) {
                firstEnd++;
            }
            while (shares[lastEnd] < least) {
                lastEnd--;
            }
            double[] atStart = Arrays.copyOfRange(starts, low, Math.min(high, lastEnd) + 1);
            double[] atEnd = Arrays.copyOfRange(ends, firstEnd, lastEnd + 1);
            double log2Flanks = normalise(atStart) + normalise(atEnd) + log2ChanceOfRuns(first + peak);
            ReceivedWord window = construct.stretch(
                    letters,
                    first + low,
                    first + lastEnd,
                    new EndWeights(0, atStart),
                    new EndWeights(firstEnd - low, atEnd));
            return new Site(window, reversed, first + low - construct.margin, log2Prior + log2Flanks);
        }

        /** Takes back what long runs within the flanks of the word at this start have added to their ratio. */
        private double log2ChanceOfRuns(int start) {
            int letterCount = lettersInLongRuns(construct.before, start - construct.before.length)
                    + lettersInLongRuns(construct.after, start + construct.n);
            return -letterCount * Bits.log2(RUN_GOES_ON * construct.unknown);
        }

        private int lettersInLongRuns(int[] flank, int from) {
            int count = 0;
            for (int k = 0, run = 0; k < flank.length; k++) {
                int letter = letters[from + k];
                run = letter == letters[from + k - 1] ? run + 1 : 1;
                count += run > LONG_RUN && letter == flank[k] && letter != construct.unknown ? 1 : 0;
            }
            return count;
        }
    }

    /** Divides weights by the largest, and returns log₂ of that. */
    private static double normalise(double[] weights) {
        double largest = Doubles.max(weights);
        Arrays.setAll(weights, index -> weights[index] < largest * EndWeights.LEAST ? 0 : weights[index] / largest);
        return Bits.log2(largest);
    }

    private static int heaviest(double[] weights) {
        return Doubles.indexOf(weights, Doubles.max(weights));
    }
}
