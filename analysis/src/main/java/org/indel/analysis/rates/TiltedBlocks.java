package org.indel.analysis.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;

/**
 * Importance sampling for the blocks that decide a small DT bound, and that plain simulation would miss: those with
 * unusually many edits, or an unusually common input. Half the blocks come from the true source and channel, and the rest
 * from laws that are tilted in one or both of those ways.
 */
final class TiltedBlocks {
    /** The tilts do not reach events much rarer than this. */
    static final double RESOLUTION = 1e-12;

    // A block from a tilted law is about this many bits less likely under the true one.
    private static final double[] DIVERGENCES = {3, 9, 18, 32};
    private static final double[] SHARES_FROM_EDITS = {1, 0.6, 0.1};
    private static final double MOST_EDITS = 0.75;
    private static final double MOST_PREDICTABLE = 0.999;

    private final Law truth;
    private final List<Law> tilted = new ArrayList<>();

    record Law(MarkovSource source, InDelChannel channel) {
        double editRate() {
            return channel.d() + channel.i();
        }
    }

    TiltedBlocks(MarkovSource source, InDelChannel channel, int n) {
        this.truth = new Law(source, channel);
        double edits = truth.editRate();
        double gamma = source.gamma();
        double extremeGamma = gamma >= 0.5 ? Math.max(gamma, MOST_PREDICTABLE) : Math.min(gamma, 1 - MOST_PREDICTABLE);
        for (double divergence : DIVERGENCES) {
            for (double share : SHARES_FROM_EDITS) {
                double factor =
                        edits == 0 ? 1 : tilt(edits, Math.max(edits, MOST_EDITS), share * divergence / n) / edits;
                tilted.add(new Law(
                        MarkovSource.of(tilt(gamma, extremeGamma, (1 - share) * divergence / n)),
                        InDelChannel.of(factor * channel.d(), factor * channel.i(), channel.alpha())));
            }
        }
    }

    Law pick(UniformRandomProvider random) {
        return random.nextBoolean() ? truth : tilted.get(random.nextInt(tilted.size()));
    }

    boolean isTrue(Law law) {
        return law.equals(truth);
    }

    /** The true probability of a block and its edits, over their probability under {@link #pick}. */
    double weight(Transmission sent) {
        int n = sent.input().length();
        int untouched = Collections.frequency(sent.edits(), Edit.NONE);
        int changes = sent.input().runLengths().size() - 1;
        double ratios = 0;
        for (Law law : tilted) {
            ratios += Bits.exp2(log2Ratio(law.editRate(), truth.editRate(), n - untouched, untouched)
                    + log2Ratio(law.source().gamma(), truth.source().gamma(), n - 1 - changes, changes));
        }
        return 2 / (1 + ratios / tilted.size());
    }

    /** The probability, on the way from the true one to a limit, that lies at this divergence from it. */
    private static double tilt(double real, double limit, double divergence) {
        double near = real;
        double far = limit;
        for (int halving = 0; halving < 30 && divergence > 0; halving++) {
            double middle = (near + far) / 2;
            if (log2Ratio(middle, real, middle, 1 - middle) < divergence) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }

    /** Of two coins: how much likelier the first makes so many hits and misses. */
    private static double log2Ratio(double p, double real, double hits, double misses) {
        return p == real ? 0 : hits * Bits.log2(p / real) + misses * Bits.log2((1 - p) / (1 - real));
    }
}
