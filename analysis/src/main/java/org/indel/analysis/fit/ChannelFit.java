package org.indel.analysis.fit;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.rates.Estimate;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.BarcodeEvidence;
import org.indel.codec.BarcodeFinder;
import org.indel.codec.Codebook;
import org.indel.codec.Flanks;
import org.indel.codec.ReadDecoder;
import org.jspecify.annotations.Nullable;

/** The channel under which some reads are likeliest, found by expectation-maximisation. Threads never change it. */
public final class ChannelFit {
    private static final int LONGEST_WORD = 32_768;
    // The first rounds, on few reads, only have to bring the decoder's channel near the truth.
    private static final int[] READS_IN_EARLY_ROUNDS = {300, 300, 2000};
    private static final double FIRST_GUESS = 0.04;
    private static final double USUAL_RATE = 0.01;
    private static final double USUAL_LETTERS = 100;

    private final Alphabet alphabet;
    private final double[] values;
    private final double[] errors;
    private final List<String> misfits;
    private final Optional<String> whyChance;
    private final EditTally edits;

    /** Turns some reads into observations, by decoding them on a channel. */
    private interface Observer {
        List<Observation> observe(List<? extends Word> reads, InDelChannel channel);
    }

    /** The codebook is null for pairs. */
    private ChannelFit(ExpectationMaximisation fit, Alphabet alphabet, double[] start, @Nullable Codebook codebook) {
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
        this.edits = ExpectationMaximisation.total(atTop);
        this.whyChance = codebook == null ? Optional.empty() : Chance.reason(codebook, fit.observations(), top, atTop);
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
                firstGuess(alphabet),
                null);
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
        return ofReads(codebook, reads, false, threads, afterEachPass, (some, channel) -> {
            ReadDecoder closed = decoder(codebook, channel, reverseComplement);
            ReadDecoder decoder = openEnd ? closed.withOpenEnd() : closed;
            return Parallel.map(
                    some.size(),
                    threads,
                    index -> Observation.ofRead(
                            some.get(index), decoder.decode(some.get(index)), codebook, channel, openEnd));
        });
    }

    /** As {@link #ofReads}, for DNA barcodes between flanks; see {@link ReadDecoder#between}. */
    public static ChannelFit ofFlankedReads(
            Codebook codebook,
            List<? extends Word> reads,
            Flanks flanks,
            boolean reverseComplement,
            int threads,
            Runnable afterEachPass) {
        return ofReads(codebook, reads, true, threads, afterEachPass, (some, channel) -> {
            BarcodeFinder finder = decoder(codebook, channel, reverseComplement).between(flanks);
            List<BarcodeEvidence> found = Parallel.map(some.size(), threads, index -> finder.find(some.get(index)));
            var shares = new BarcodeCaller(0, found);
            return Parallel.map(
                    some.size(),
                    threads,
                    index -> Observation.ofFlankedRead(found.get(index), shares, codebook, channel));
        });
    }

    private static ReadDecoder decoder(Codebook codebook, InDelChannel channel, boolean reverseComplement) {
        ReadDecoder oneWay = ReadDecoder.of(codebook, channel).withQuickSearch();
        return reverseComplement ? oneWay.withReverseComplement() : oneWay;
    }

    private static ChannelFit ofReads(
            Codebook codebook,
            List<? extends Word> reads,
            boolean flanked,
            int threads,
            Runnable afterEachPass,
            Observer observer) {
        checkInput(!reads.isEmpty(), "there are no reads to estimate from");
        Alphabet alphabet = codebook.alphabet();
        BiFunction<double[], Integer, ExpectationMaximisation> decode = (parameters, count) -> {
            int taken = Math.min(count, reads.size());
            List<? extends Word> some = IntStream.range(0, taken)
                    .mapToObj(index -> reads.get((int) ((long) index * reads.size() / taken)))
                    .toList();
            return new ExpectationMaximisation(
                    observer.observe(some, ExpectationMaximisation.channel(alphabet, parameters)),
                    alphabet,
                    threads,
                    afterEachPass);
        };
        double[] parameters = firstGuess(alphabet);
        for (int count : READS_IN_EARLY_ROUNDS) {
            ExpectationMaximisation round = decode.apply(parameters, count);
            double[] top = round.climb(parameters);
            // Chance matches suggest a channel so noisy that the next round would no longer find the flanks.
            if (!flanked
                    || Chance.reason(codebook, round.observations(), top, round.expect(top))
                            .isEmpty()) {
                parameters = offTheEdges(top, (double) Math.min(count, reads.size()) * codebook.length());
            }
        }
        return new ChannelFit(decode.apply(parameters, reads.size()), alphabet, parameters, codebook);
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

    /**
     * The channel to decode with. It adds 100 letters of {@link #usualChannel} to what was seen, so that a few clean reads do
     * not rule out an edit.
     */
    public InDelChannel cautiousChannel() {
        InDelChannel usual = usualChannel(alphabet);
        double seen = edits.letters() / (edits.letters() + USUAL_LETTERS);
        double insertions = edits.get(EditTally.Count.INSERTIONS);
        return InDelChannel.of(
                        mix(seen, d(), usual.d()),
                        mix(seen, i(), usual.i()),
                        mix(insertions / (insertions + USUAL_LETTERS * usual.i()), alpha(), usual.alpha()))
                .over(alphabet)
                .withSubstitutions(mix(seen, sub(), usual.sub()));
    }

    private static double mix(double weight, Estimate fitted, double usual) {
        return weight * fitted.value() + (1 - weight) * usual;
    }

    /** A channel for reads of which nothing is known: d = i = sub = 0.01, with uniform insertions. */
    public static InDelChannel usualChannel(Alphabet alphabet) {
        return InDelChannel.of(USUAL_RATE, USUAL_RATE, 1.0 / alphabet.size())
                .over(alphabet)
                .withSubstitutions(USUAL_RATE);
    }

    /** Where the codewords explain the reads no better than chance, a clause that says why. The estimates then mean nothing. */
    public Optional<String> whyOnlyChance() {
        return whyChance;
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
