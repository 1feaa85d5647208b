package org.indel.analysis.fit;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.rates.Estimate;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.ReadDecoder;

/** The channel under which some reads are likeliest, found by expectation-maximisation. Threads never change it. */
public final class ChannelFit {
    private static final int LONGEST_WORD = 32_768;
    // The first rounds, on few reads, only have to bring the decoder's channel near the truth.
    private static final int[] READS_IN_EARLY_ROUNDS = {300, 300, 2000};
    private static final double FIRST_GUESS = 0.04;

    private final Alphabet alphabet;
    private final double[] values;
    private final double[] errors;
    private final List<String> misfits;

    private ChannelFit(ExpectationMaximisation fit, Alphabet alphabet, double[] start) {
        double[] top = fit.climb(start);
        List<Observation.Expectation> atTop = fit.expect(top);
        this.alphabet = alphabet;
        this.errors = StandardErrors.of(fit, alphabet, top, atTop);
        this.misfits = Misfits.of(
                ExpectationMaximisation.channel(alphabet, top), Lists.transform(atTop, Observation.Expectation::tally));
        this.values = IntStream.range(0, top.length)
                .mapToDouble(index -> rounded(index, top[index]))
                .toArray();
        if (values[ExpectationMaximisation.I] == 0) {
            values[ExpectationMaximisation.ALPHA] = 1.0 / alphabet.size();
        }
    }

    /** The climb only approaches the end of a range, so an estimate within a tenth of a standard error of it is rounded to it. */
    private double rounded(int index, double value) {
        boolean mayBeOne = index == ExpectationMaximisation.ALPHA || index == ExpectationMaximisation.FOREIGN;
        double end = mayBeOne ? Math.rint(value) : 0;
        return Double.isFinite(errors[index]) && Math.abs(value - end) < errors[index] / 10 ? end : value;
    }

    /**
     * From words that were sent, of 1 to 32,768 letters, and what each gave.
     *
     * @param afterEachPass runs after each pass over the data, of which there are usually some dozens
     */
    public static ChannelFit ofPairs(
            List<? extends Word> sent, List<? extends Word> received, int threads, Runnable afterEachPass) {
        checkInput(sent.size() == received.size(), "each word that was sent needs one that was received");
        checkInput(!sent.isEmpty(), "there are no pairs to estimate from");
        Alphabet alphabet = sent.get(0).alphabet();
        var observations = new ArrayList<Observation>();
        for (int index = 0; index < sent.size(); index++) {
            checkPair(alphabet, sent.get(index), received.get(index));
            observations.add(Observation.ofPair(sent.get(index), received.get(index)));
        }
        return new ChannelFit(
                new ExpectationMaximisation(observations, alphabet, threads, afterEachPass),
                alphabet,
                firstGuess(alphabet));
    }

    /** Throws an {@code IllegalArgumentException} unless {@link #ofPairs} takes this pair. */
    public static void checkPair(Alphabet alphabet, Word x, Word y) {
        InDelChannel any = InDelChannel.deletion(0).over(alphabet);
        any.checkSendable(x);
        any.checkOutput(y);
        checkInput(x.length() >= 1 && x.length() <= LONGEST_WORD, "x must have from 1 to %s letters", LONGEST_WORD);
        checkInput(y.length() <= 2 * x.length(), "y is more than twice as long as x, which the channel cannot do");
    }

    /**
     * From reads of unknown codewords, some of which may come from none. It decodes them, fits, and decodes again.
     *
     * @param openEnd see {@link ReadDecoder#withOpenEnd}
     * @param reverseComplement see {@link ReadDecoder#withReverseComplement}
     * @param afterEachPass see {@link #ofPairs}
     */
    public static ChannelFit ofReads(
            Codebook codebook,
            List<? extends Word> reads,
            boolean openEnd,
            boolean reverseComplement,
            int threads,
            Runnable afterEachPass) {
        checkInput(!reads.isEmpty(), "there are no reads to estimate from");
        Alphabet alphabet = codebook.alphabet();
        BiFunction<double[], Integer, ExpectationMaximisation> decode = (parameters, count) -> {
            InDelChannel channel = ExpectationMaximisation.channel(alphabet, parameters);
            ReadDecoder closed = ReadDecoder.of(codebook, channel).withQuickSearch();
            ReadDecoder oneWay = openEnd ? closed.withOpenEnd() : closed;
            ReadDecoder decoder = reverseComplement ? oneWay.withReverseComplement() : oneWay;
            int taken = Math.min(count, reads.size());
            List<Observation> observations = Parallel.map(taken, threads, index -> {
                Word read = reads.get((int) ((long) index * reads.size() / taken));
                return Observation.ofRead(read, decoder.decode(read), codebook, channel, openEnd);
            });
            return new ExpectationMaximisation(observations, alphabet, threads, afterEachPass);
        };
        double[] parameters = firstGuess(alphabet);
        for (int count : READS_IN_EARLY_ROUNDS) {
            parameters = offTheEdges(
                    decode.apply(parameters, count).climb(parameters),
                    (double) Math.min(count, reads.size()) * codebook.length());
        }
        return new ChannelFit(decode.apply(parameters, reads.size()), alphabet, parameters);
    }

    private static double[] firstGuess(Alphabet alphabet) {
        return new double[] {FIRST_GUESS, FIRST_GUESS, 1.0 / alphabet.size(), FIRST_GUESS, FIRST_GUESS};
    }

    /** An edit that a few reads lack may still occur in more, and a climb cannot leave 0. */
    private static double[] offTheEdges(double[] parameters, double letters) {
        double[] moved = DoubleStream.of(parameters)
                .map(value -> Math.max(value, 1 / (letters + 100)))
                .toArray();
        moved[ExpectationMaximisation.ALPHA] =
                Doubles.constrainToRange(moved[ExpectationMaximisation.ALPHA], 0.02, 0.98);
        moved[ExpectationMaximisation.FOREIGN] =
                Doubles.constrainToRange(moved[ExpectationMaximisation.FOREIGN], 0.005, 0.995);
        return ExpectationMaximisation.withinRange(moved);
    }

    public InDelChannel channel() {
        return ExpectationMaximisation.channel(alphabet, values);
    }

    public Estimate d() {
        return estimate(ExpectationMaximisation.D);
    }

    public Estimate i() {
        return estimate(ExpectationMaximisation.I);
    }

    /** Where nothing was inserted it is 1/q, with an infinite standard error. */
    public Estimate alpha() {
        return estimate(ExpectationMaximisation.ALPHA);
    }

    public Estimate sub() {
        return estimate(ExpectationMaximisation.SUB);
    }

    /** The share of the reads that come from no codeword; 0 for pairs. */
    public Estimate foreignShare() {
        return estimate(ExpectationMaximisation.FOREIGN);
    }

    /** Sentences that say where the model fits badly: bursts, or the ends of the words. */
    public List<String> misfits() {
        return misfits;
    }

    private Estimate estimate(int index) {
        return new Estimate(values[index], errors[index]);
    }
}
