package org.indel.channel;

import static com.google.common.base.Preconditions.checkState;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.indel.channel.internal.Bits;
import org.indel.channel.internal.Fingerprints;
import org.jspecify.annotations.Nullable;

/**
 * A finite-state source. In state s it repeats the last letter with probability {@code repeat(s)}, and otherwise changes
 * to one of the other letters. Either choice fixes the next state. The first letter is uniform, and the state that it is
 * in follows the stationary law.
 *
 * <p>The paper's source is the binary one with a single state, which repeats with probability γ.
 */
public final class MarkovSource implements Source {
    private static final double SUM_TOLERANCE = 1.001e-3;

    private final StateTable table;
    private final Alphabet alphabet;
    private final String fingerprint;
    private final @Nullable String name;

    private MarkovSource(StateTable table, Alphabet alphabet, @Nullable String name) {
        this.table = table;
        this.alphabet = alphabet;
        this.name = name;
        Hasher hasher = Hashing.sha256().newHasher();
        for (int state = 0; state < states(); state++) {
            hasher.putDouble(Math.abs(repeat(state))).putInt(afterRepeat(state)).putInt(afterChange(state));
        }
        this.fingerprint = Fingerprints.of(hasher.hash());
    }

    /** The paper's source, with 0 &lt; γ &lt; 1. Its runs have mean length 1/(1 − γ). */
    public static MarkovSource of(double gamma) {
        checkInput(gamma > 0 && gamma < 1, "gamma must lie strictly between 0 and 1, but is %s", gamma);
        return ofStates(new double[] {gamma}, new int[1], new int[1]);
    }

    /** The binary source with these states, up to 65,536 of them. Each must be able to reach every other. */
    public static MarkovSource ofStates(double[] repeat, int[] afterRepeat, int[] afterChange) {
        return new MarkovSource(new StateTable(repeat, afterRepeat, afterChange), Alphabet.BINARY, null);
    }

    /**
     * The binary source whose runs are independent. Its state is the length of the run so far, less 1.
     *
     * @param probabilities those of the lengths 1, 2 and so on; they are rescaled if their sum misses 1 by up to 0.001
     */
    public static MarkovSource ofRunLengths(double... probabilities) {
        checkInput(
                DoubleStream.of(probabilities).allMatch(p -> p >= 0),
                "a run length cannot have a negative probability");
        double sum = DoubleStream.of(probabilities).sum();
        checkInput(
                Math.abs(sum - 1) <= SUM_TOLERANCE, "the probabilities of the run lengths add up to %s, not 1", (float)
                        sum);
        int longest = probabilities.length;
        while (probabilities[longest - 1] == 0) {
            longest--;
        }
        double[] repeat = new double[longest];
        int[] afterRepeat = new int[longest];
        double longer = probabilities[longest - 1];
        for (int state = longest - 2; state >= 0; state--) {
            repeat[state] = longer / (longer + probabilities[state]);
            afterRepeat[state] = state + 1;
            longer += probabilities[state];
        }
        return ofStates(repeat, afterRepeat, new int[longest]);
    }

    /** The source with the same states on another alphabet. One state with γ = 1/q gives uniform letters. */
    public MarkovSource over(Alphabet alphabet) {
        return new MarkovSource(table, alphabet, name);
    }

    /** This source with a name for result files to show. The name plays no part in equality, or in seeds. */
    public MarkovSource named(String name) {
        return new MarkovSource(table, alphabet, name);
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** A short name for this table of states, whatever file it came from. */
    public String fingerprint() {
        return fingerprint;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Whether one number, {@link #gamma}, describes the source: it has one state, which may repeat. */
    public boolean hasGamma() {
        return states() == 1 && repeat(0) > 0;
    }

    /** Whether this is the paper's source: binary, with a γ. */
    public boolean isBinaryFirstOrder() {
        return alphabet == Alphabet.BINARY && hasGamma();
    }

    /** γ. It throws an {@code IllegalStateException} unless the source {@link #hasGamma}. */
    public double gamma() {
        checkState(hasGamma(), "%s has no one gamma", this);
        return repeat(0);
    }

    /** The number of states, which count from 0. */
    public int states() {
        return table.repeat.length;
    }

    /** The probability that the letter after one in this state is the same. */
    public double repeat(int state) {
        return table.repeat[state];
    }

    public int afterRepeat(int state) {
        return table.afterRepeat[state];
    }

    public int afterChange(int state) {
        return table.afterChange[state];
    }

    /** The share of letters that are in this state. */
    public double stationary(int state) {
        return table.stationary[state];
    }

    public double meanRunLength() {
        return 1 / meanOverStates(repeat -> 1 - repeat);
    }

    /** The entropy in bits for each letter. For the paper's source it is h(γ). */
    public double entropyRate() {
        return meanOverStates(repeat -> Bits.binaryEntropy(repeat) + (1 - repeat) * Bits.log2(alphabet.size() - 1));
    }

    private double meanOverStates(DoubleUnaryOperator ofRepeat) {
        return IntStream.range(0, states())
                .mapToDouble(state -> stationary(state) * ofRepeat.applyAsDouble(repeat(state)))
                .sum();
    }

    /** {@link #drawWord} as a {@link BitWord}, for a binary source. */
    @Override
    public BitWord draw(int n, UniformRandomProvider random) {
        return drawWord(n, random).asBits();
    }

    /** Draws a word of n letters. */
    public Word drawWord(int n, UniformRandomProvider random) {
        if (isBinaryFirstOrder()) {
            return MarkovBits.draw(gamma(), n, random);
        }
        int[] letters = new int[n];
        int state = table.drawStationary(random);
        int letter = random.nextInt(alphabet.size());
        for (int k = 0; k < n; k++) {
            letters[k] = letter;
            boolean repeats = random.nextDouble() < repeat(state);
            letter = repeats ? letter : alphabet.drawAnother(letter, random);
            state = repeats ? afterRepeat(state) : afterChange(state);
        }
        return Word.of(alphabet, n, k -> letters[k]);
    }

    @Override
    public double log2Probability(BitWord word) {
        return log2Probability((Word) word);
    }

    /** log₂ of the probability of a word among those of its length. */
    public double log2Probability(Word word) {
        if (word.length() == 0) {
            return 0;
        }
        checkInput(word.alphabet() == alphabet && word.unknownLetters() == 0, "this word is not one of %s", this);
        int runs = word.runLengths().size();
        double letters = -alphabet.bitsPerLetter() - (runs - 1) * Bits.log2(alphabet.size() - 1);
        return hasGamma()
                ? letters + (runs - 1) * Bits.log2(1 - gamma()) + (word.length() - runs) * Bits.log2(gamma())
                : letters + log2OfRuns(word);
    }

    /**
     * log₂ of the probability of the word's repeats and changes. The first state is not known, so this follows every
     * state that the source could be in. Most sources soon forget where they began, and then only one is left.
     */
    private double log2OfRuns(Word word) {
        var law = new IntDoubleHashMap();
        IntStream.range(0, states()).forEach(state -> law.put(state, stationary(state)));
        IntDoubleHashMap current = law;
        double sum = 0;
        for (int k = 1; k < word.length() && !current.isEmpty(); k++) {
            boolean repeats = word.letter(k) == word.letter(k - 1);
            double total = current.sum();
            var next = new IntDoubleHashMap();
            current.forEachKeyValue((state, weight) -> {
                double step = weight / total * (repeats ? repeat(state) : 1 - repeat(state));
                if (step > 0) {
                    next.addToValue(repeats ? afterRepeat(state) : afterChange(state), step);
                }
            });
            sum += Bits.log2(next.sum());
            current = next;
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkovSource source
                && alphabet == source.alphabet
                && fingerprint.equals(source.fingerprint);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fingerprint, alphabet.size());
    }

    @Override
    public String toString() {
        return "MarkovSource(" + (hasGamma() ? "gamma=" + gamma() : "states=" + states())
                + (alphabet == Alphabet.BINARY ? "" : ", " + alphabet.label()) + ")";
    }
}
