package org.indel.analysis.internal.design;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.pairs.Weights;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;

/** The words of one length that meet some limits: how many there are, a uniform draw, and a step from one to another. */
public final class AllowedWords {
    private final Alphabet alphabet;
    private final int n;
    private final double minGc;
    private final double maxGc;
    private final int longestRun;
    // The ways to finish a word, by its letters so far, how many of those are G or C,
    // and the letter whose run has just ended.
    private final double[][][] endings;

    public AllowedWords(Alphabet alphabet, int n, int maxRun, double minGc, double maxGc) {
        checkInput(maxRun >= 1, "the longest run must be at least 1, not %s", maxRun);
        checkInput(
                minGc >= 0 && minGc <= maxGc && maxGc <= 1,
                "the limits on G and C are shares from 0 to 1, the least first, unlike %s and %s",
                minGc,
                maxGc);
        checkInput(alphabet == Alphabet.DNA || (minGc == 0 && maxGc == 1), "only dna has a share of G and C");
        this.alphabet = alphabet;
        this.n = n;
        this.minGc = minGc;
        this.maxGc = maxGc;
        longestRun = Math.min(n, maxRun);
        endings = new double[n + 1][n + 1][alphabet.size()];
        for (int length = n; length > 0; length--) {
            for (int gc = 0; gc <= length; gc++) {
                for (int last = 0; last < alphabet.size(); last++) {
                    endings[length][gc][last] =
                            length < n ? Weights.sum(nextRuns(length, gc, last)) : allowsGc(gc) ? 1 : 0;
                }
            }
        }
    }

    /** The ways to finish a word, for each length and letter of its next run. */
    private double[] nextRuns(int length, int gc, int last) {
        double[] ways = new double[Math.min(longestRun, n - length) * alphabet.size()];
        for (int choice = 0; choice < ways.length; choice++) {
            int run = choice / alphabet.size() + 1;
            int letter = choice % alphabet.size();
            ways[choice] = letter == last ? 0 : endings[length + run][gc + run * gcIn(letter)][letter];
        }
        return ways;
    }

    public int length() {
        return n;
    }

    public double count() {
        return Weights.sum(nextRuns(0, 0, -1));
    }

    int[] draw(UniformRandomProvider random) {
        int[] word = new int[n];
        for (int length = 0, gc = 0; length < n; ) {
            int choice = Weights.draw(random, nextRuns(length, gc, length == 0 ? -1 : word[length - 1]));
            int run = choice / alphabet.size() + 1;
            Arrays.fill(word, length, length + run, choice % alphabet.size());
            gc += run * gcIn(word[length]);
            length += run;
        }
        return word;
    }

    /** A word near this one, which may break the limits: a letter is deleted, and one is inserted in its place or elsewhere. */
    int[] neighbour(int[] word, UniformRandomProvider random) {
        int[] moved = word.clone();
        int from = random.nextInt(n);
        int to = random.nextInt(3) == 0 ? from : random.nextInt(n);
        if (from < to) {
            System.arraycopy(word, from + 1, moved, from, to - from);
        } else {
            System.arraycopy(word, to, moved, to + 1, from - to);
        }
        moved[to] = from == to ? word[to] ^ random.nextInt(1, alphabet.size()) : random.nextInt(alphabet.size());
        return moved;
    }

    public boolean contains(int[] word) {
        int gc = 0;
        for (int k = 0, run = 0; k < n; k++) {
            run = k > 0 && word[k] == word[k - 1] ? run + 1 : 1;
            gc += gcIn(word[k]);
            if (run > longestRun) {
                return false;
            }
        }
        return allowsGc(gc);
    }

    Word toWord(int[] letters) {
        return Word.of(alphabet, n, k -> letters[k]);
    }

    private boolean allowsGc(int gc) {
        return (double) gc / n >= minGc && (double) gc / n <= maxGc;
    }

    /** The letters are numbered in the order ACGT. */
    private static int gcIn(int letter) {
        return letter == 1 || letter == 2 ? 1 : 0;
    }
}
