package org.indel.analysis.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Noise;
import org.indel.analysis.internal.Searches;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;

/**
 * Importance sampling for the blocks that decide a small DT bound, and that plain simulation would miss: those with
 * unusually many edits or substitutions, or an unusually common input. Half the blocks come from the true source and channel, and the rest
 * from laws that are tilted in one or both of those ways. A source is tilted only if it has a γ.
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
        for (double divergence : DIVERGENCES) {
            for (double share : SHARES_FROM_EDITS) {
                MarkovSource predictable = source.hasGamma() ? tilt(source, (1 - share) * divergence / n) : source;
                tilted.add(new Law(predictable, tilt(channel, share * divergence / n)));
            }
        }
    }

    /** A more predictable source, whose divergence from the given one is this many bits for each letter. */
    private static MarkovSource tilt(MarkovSource source, double divergence) {
        double gamma = source.gamma();
        double extreme = gamma >= 1.0 / source.alphabet().size()
                ? Math.max(gamma, MOST_PREDICTABLE)
                : Math.min(gamma, 1 - MOST_PREDICTABLE);
        return MarkovSource.of(tilt(gamma, extreme, divergence)).over(source.alphabet());
    }

    /**
     * A noisier channel. The divergence is divided between edits and substitutions in proportion to their
     * probabilities.
     */
    private static InDelChannel tilt(InDelChannel channel, double divergence) {
        double edits = channel.d() + channel.i();
        double sub = channel.sub();
        double editShare = sub == 0 ? 1 : edits / (edits + sub);
        double factor = edits == 0 ? 1 : tilt(edits, Math.max(edits, MOST_EDITS), editShare * divergence) / edits;
        double useless = 1 - 1.0 / channel.alphabet().size();
        return InDelChannel.of(factor * channel.d(), factor * channel.i(), channel.alpha())
                .over(channel.alphabet())
                .withSubstitutions(sub == 0 ? 0 : tilt(sub, useless, (1 - editShare) * divergence));
    }

    Law pick(UniformRandomProvider random) {
        return random.nextBoolean() ? truth : tilted.get(random.nextInt(tilted.size()));
    }

    boolean isTrue(Law law) {
        return law.equals(truth);
    }

    /** The true probability of a block and its edits, over their probability under {@link #pick}. */
    double weight(Transmission sent) {
        int n = sent.x().length();
        int untouched = Collections.frequency(sent.edits(), Edit.NONE);
        int changes = sent.x().runLengths().size() - 1;
        int replaced = Noise.substitutions(truth.channel(), sent);
        double ratios = 0;
        for (Law law : tilted) {
            ratios += Bits.exp2(log2Ratio(law.editRate(), truth.editRate(), n - untouched, untouched)
                    + log2Ratio(law.source().repeat(0), truth.source().repeat(0), n - 1 - changes, changes)
                    + log2Ratio(
                            law.channel().sub(),
                            truth.channel().sub(),
                            replaced,
                            sent.y().length() - replaced));
        }
        return 2 / (1 + ratios / tilted.size());
    }

    /**
     * Moves a probability from its real value towards a limit, until its divergence from the real one is as large as
     * given.
     */
    private static double tilt(double real, double limit, double divergence) {
        return divergence > 0
                ? Searches.furthest(real, limit, 30, p -> log2Ratio(p, real, p, 1 - p) < divergence)
                : real;
    }

    /** log₂ of how much likelier so many hits and misses are for a coin that hits with p than for the real one. */
    private static double log2Ratio(double p, double real, double hits, double misses) {
        return p == real ? 0 : hits * Bits.log2(p / real) + misses * Bits.log2((1 - p) / (1 - real));
    }
}
