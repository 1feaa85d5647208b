package org.indel.channel;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.internal.BadInputException;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A channel that treats each input letter b independently. It deletes b with probability d, or follows it by an inserted
 * letter with probability i. The inserted letter is b with probability α, and else one of the other letters. Then it
 * replaces each output letter, with probability {@code sub}, by one of the others.
 *
 * <p>All of that is one table: for each input letter, the probability of each output of 0, 1 or 2 letters. Every recursion
 * reads it through {@link #d}, {@link #probability(int, int)} and {@link #probability(int, int, int)}.
 *
 * <p>The factories make the paper's channel (Section I), which is binary and has no substitutions:
 *
 * <pre>InDelChannel.of(0.03, 0.03, 0.25).over(Alphabet.DNA).withSubstitutions(0.03)</pre>
 */
public final class InDelChannel {
    // These two limits keep products of the table's entries within a double's range.
    private static final double RAREST_EDIT = 1e-30;
    private static final double RAREST_SUBSTITUTION = 1e-12;

    private final Alphabet alphabet;
    private final double d;
    private final double i;
    private final double alpha;
    private final double sub;
    // Indexed by the input letter and then by the output letters, where the number q stands for an unknown letter.
    private final double[][] single;
    private final double[][][] pair;
    private final double rarest;

    private InDelChannel(Alphabet alphabet, double d, double i, double alpha, double sub) {
        this.alphabet = alphabet;
        this.d = d;
        this.i = i;
        this.alpha = alpha;
        this.sub = sub;
        int q = alphabet.size();
        this.single = new double[q][q + 1];
        this.pair = new double[q][q + 1][q + 1];
        for (int sent = 0; sent < q; sent++) {
            for (int first = 0; first <= q; first++) {
                single[sent][first] = probability(Edit.NONE) * readAs(sent, first);
                for (int second = 0; second <= q; second++) {
                    pair[sent][first][second] = i * readAs(sent, first) * insertionReadAs(sent, second);
                }
            }
        }
        this.rarest = Stream.concat(Stream.of(new double[] {d}, single[0]), Stream.of(pair[0]))
                .flatMapToDouble(DoubleStream::of)
                .filter(probability -> probability > 0)
                .min()
                .orElseThrow();
    }

    /**
     * The probability that the substitutions turn a letter into the received one. An unknown one matches any letter.
     */
    private double readAs(int letter, int received) {
        return received == alphabet.size() ? 1 : letter == received ? 1 - sub : sub / (alphabet.size() - 1);
    }

    private double insertionReadAs(int sent, int received) {
        double sum = 0;
        for (int inserted = 0; inserted < alphabet.size(); inserted++) {
            sum += (inserted == sent ? alpha : (1 - alpha) / (alphabet.size() - 1)) * readAs(inserted, received);
        }
        return sum;
    }

    /** The channel with 0 ≤ d, 0 ≤ i, d + i &lt; 1 and 0 ≤ α ≤ 1. Each of d, iα and i(1 − α) must be 0 or at least 1e-30. */
    public static InDelChannel of(double d, double i, double alpha) {
        checkInput(d >= 0, "d must be a probability, but is %s", d);
        checkInput(i >= 0, "i must be a probability, but is %s", i);
        checkInput(d + i < 1, "d + i must be less than 1, but d = %s and i = %s", d, i);
        checkInput(alpha >= 0 && alpha <= 1, "alpha must lie between 0 and 1, but is %s", alpha);
        // The absolute value turns -0.0 into 0.
        var channel = new InDelChannel(Alphabet.BINARY, Math.abs(d), Math.abs(i), Math.abs(alpha), 0);
        checkInput(
                channel.rarest >= RAREST_EDIT,
                "each of d, i*alpha and i*(1-alpha) must be 0 or at least %s",
                RAREST_EDIT);
        return channel;
    }

    /** The channel that only deletes. */
    public static InDelChannel deletion(double d) {
        return of(d, 0, 1);
    }

    /** The channel that only inserts. */
    public static InDelChannel insertion(double i, double alpha) {
        return of(0, i, alpha);
    }

    /** The channel that only duplicates. */
    public static InDelChannel sticky(double i) {
        return of(0, i, 1);
    }

    /** The channel with the same parameters on another alphabet. An inserted letter is uniform where α = 1/q. */
    public InDelChannel over(Alphabet alphabet) {
        return new InDelChannel(alphabet, d, i, alpha, sub);
    }

    /** This channel with substitutions, whose probability is 0 or from 1e-12 up to, and not including, 1. */
    public InDelChannel withSubstitutions(double sub) {
        checkInput(sub >= 0 && sub < 1, "sub must be a probability below 1, but is %s", sub);
        checkInput(sub == 0 || sub >= RAREST_SUBSTITUTION, "sub must be 0 or at least %s", RAREST_SUBSTITUTION);
        return new InDelChannel(alphabet, d, i, alpha, Math.abs(sub));
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public double d() {
        return d;
    }

    public double i() {
        return i;
    }

    public double alpha() {
        return alpha;
    }

    public double sub() {
        return sub;
    }

    /** Whether this is the paper's channel: binary, and without substitutions. */
    public boolean isBinaryWithoutSubstitutions() {
        return alphabet == Alphabet.BINARY && sub == 0;
    }

    /** The probability that the sent letter gives just the received one. An unknown letter matches any. */
    public double probability(int sent, int received) {
        return single[sent][received];
    }

    /** The probability that a letter gives these two letters. */
    public double probability(int sent, int first, int second) {
        return pair[sent][first][second];
    }

    public double probability(Edit edit) {
        return switch (edit) {
            case DELETION -> d;
            case NONE -> 1 - (d + i);
            case DUPLICATION -> i * alpha;
            case COMPLEMENTARY_INSERTION -> i * (1 - alpha);
        };
    }

    /** log₂ of the probability of one pattern of edits, whichever letters are inserted and replaced. */
    public double log2Probability(List<Edit> pattern) {
        double sum = 0;
        for (Edit edit : Edit.values()) {
            sum += Bits.log2Power(Bits.log2(probability(edit)), Collections.frequency(pattern, edit));
        }
        return sum;
    }

    /** The smallest entry of the table other than 0. No possible output of n letters is rarer than its nth power. */
    public double rarestEditProbability() {
        return rarest;
    }

    /** Throws an {@code IllegalArgumentException} unless the word is of this channel's alphabet. */
    public void checkOutput(Word word) {
        if (word.alphabet() != alphabet && word.length() > 0) {
            throw new BadInputException(
                    "this word is " + word.alphabet().label() + ", but the channel is " + alphabet.label());
        }
    }

    /** Throws an {@code IllegalArgumentException} unless the word is of this channel's alphabet, with every letter known. */
    public void checkSendable(Word word) {
        checkOutput(word);
        checkInput(word.unknownLetters() == 0, "only a received word may have N, the unknown letter");
    }

    /** Sends a word. On the paper's channel that takes one uniform number for each bit. */
    public Transmission transmit(Word input, UniformRandomProvider random) {
        checkSendable(input);
        Edit[] edits = new Edit[input.length()];
        for (int k = 0; k < edits.length; k++) {
            double u = random.nextDouble();
            if (u >= d + i) {
                edits[k] = Edit.NONE;
            } else if (u < d) {
                edits[k] = Edit.DELETION;
            } else {
                edits[k] = u < d + i * alpha ? Edit.DUPLICATION : Edit.COMPLEMENTARY_INSERTION;
            }
        }
        IntUnaryOperator another = letter -> alphabet.drawAnother(letter, random);
        Transmission edited = Transmission.of(input, Arrays.asList(edits), another);
        return sub == 0
                ? edited
                : edited.replacing(letter -> random.nextDouble() < sub ? another.applyAsInt(letter) : letter);
    }

    /** {@link #transmit(Word, UniformRandomProvider)}, for bits. */
    public Transmission transmit(BitWord input, UniformRandomProvider random) {
        return transmit((Word) input, random);
    }

    /** log₂ P(output | input); negative infinity only where the channel cannot do it. */
    public double log2Likelihood(Word input, Word output) {
        return likelihood(output).log2(input);
    }

    /** {@link #log2Likelihood(Word, Word)}, for bits. */
    public double log2Likelihood(BitWord input, BitWord output) {
        return likelihood(output).log2(input);
    }

    /** Prepares one output, so that P(output | input) can be found for many inputs. */
    public Likelihood likelihood(Word output) {
        return new Likelihood(this, output);
    }

    /** {@link #likelihood(Word)}, for bits. */
    public Likelihood likelihood(BitWord output) {
        return new Likelihood(this, output);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InDelChannel channel
                && alphabet == channel.alphabet
                && d == channel.d
                && i == channel.i
                && alpha == channel.alpha
                && sub == channel.sub;
    }

    @Override
    public int hashCode() {
        return Objects.hash(d, i, alpha, sub, alphabet.size());
    }

    @Override
    public String toString() {
        return "InDelChannel(d=" + d + ", i=" + i + ", alpha=" + alpha
                + (isBinaryWithoutSubstitutions() ? "" : ", sub=" + sub + ", " + alphabet.label()) + ")";
    }
}
