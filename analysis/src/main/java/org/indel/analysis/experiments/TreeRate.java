package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Ordering;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.Searches;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
import org.indel.codec.TreeCode;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.tree.ListDecoder;
import org.indel.codec.internal.tree.Tree;

/**
 * Finds the k at which a {@link TreeCode} loses a given share of its frames, without decoding any.
 *
 * <p>Noise makes the weight of the true path dip below its earlier peak. A frame is lost if the searches from its two
 * ends cannot meet, because each is stopped by a dip too deep for its list. It is also lost if a dip is so deep that a
 * wrong path wins. One simulated frame gives the weight at every letter, for every k at once.
 */
public final class TreeRate {
    // A wrong path is taken to win where a dip is this many bits deeper than the code's memory. The number was fitted
    // to the frames that the decoder really loses.
    private static final double DIP_BEYOND_THE_MEMORY = 13;
    private static final int LOSSES_AT_THE_TARGET = 10;

    private TreeRate() {}

    /**
     * The largest k that is predicted to lose at most this share of its frames, with the default list; empty if not even 1 bit does.
     * The true share is typically within a factor of 2 of it.
     *
     * @param progress hears the share that is done, on the calling thread
     */
    public static OptionalInt largestK(
            MarkovSource source,
            int n,
            InDelChannel channel,
            double lossRate,
            long seed,
            int threads,
            DoubleConsumer progress) {
        checkInput(
                lossRate >= 1e-4 && lossRate < 1,
                "the share of lost frames must be from 0.0001 to below 1, but is %s",
                lossRate);
        TreeCode smallest = TreeCode.of(source, n, 1, seed);
        var law = new JointLaw(channel, source);
        Seed streams =
                Seed.of(seed).child("tree rate").child(channel).child(source).child(n);
        int largest = TreeCode.largestK(source.alphabet(), n);
        int frames = (int) Math.ceil(LOSSES_AT_THE_TARGET / lossRate);
        boolean fromBothEnds = new Tree(source, n, 1 + smallest.checkBits(), smallest.memory(), seed).isReversible();
        // For each frame, the largest k at which it would be decoded.
        List<Integer> limits = Parallel.map(frames, threads, progress, frame -> {
            Transmission sent = law.send(n, streams.child(frame).generator());
            double[] weights = law.receive(sent.y())
                    .log2PrefixWeights(
                            sent.x(), Band.diagonal(channel, n, sent.y().length()));
            return Searches.largest(largest, k -> isDecoded(weights, TreeCode.of(source, n, k, seed), fromBothEnds));
        });
        int k = Ordering.<Integer>natural()
                .leastOf(limits, LOSSES_AT_THE_TARGET)
                .get(LOSSES_AT_THE_TARGET - 1);
        return k == 0 ? OptionalInt.empty() : OptionalInt.of(k);
    }

    private static boolean isDecoded(double[] log2Weights, TreeCode code, boolean fromBothEnds) {
        int n = code.length();
        double bitsPerLetter = (double) (code.messageLength() + code.checkBits() + code.memory()) / n;
        IntToDoubleFunction fromTheFront = t -> log2Weights[t] - bitsPerLetter * t;
        IntToDoubleFunction fromTheBack = t -> -fromTheFront.applyAsDouble(n - t);
        double depth = Bits.log2(code.listSize()) + ListDecoder.DEPTH_BEYOND_THE_LIST;
        int covered = reach(fromTheFront, n, depth) + (fromBothEnds ? reach(fromTheBack, n, depth) : 0);
        return covered >= n && reach(fromTheFront, n, code.memory() + DIP_BEYOND_THE_MEMORY) == n;
    }

    /** For how many letters the weight stays within this depth of its peak so far. */
    private static int reach(IntToDoubleFunction weightAfter, int n, double depth) {
        double peak = Double.NEGATIVE_INFINITY;
        for (int t = 0; t <= n; t++) {
            double weight = weightAfter.applyAsDouble(t);
            peak = Math.max(peak, weight);
            if (weight < peak - depth) {
                return t - 1;
            }
        }
        return n;
    }
}
