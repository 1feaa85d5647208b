package org.indel.analysis.capacity;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleConsumer;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;

/**
 * For each window, the most that D(P(·|x) ‖ Q) can rise when the window's first letter is put in front of an input that starts
 * with the rest of it. The rise is E[−log₂ Q(e | what follows)] − H(e) + H(e | Y, x).
 */
final class WindowRewards {
    // Every reward is a sum of positive terms less H(e), each under 125 bits and with a relative error under 1e-12.
    private static final double ROUNDING = 1e-9;
    private static final double ROUNDING_OF_A_POTENTIAL = 0x1p-50;
    private static final double NEGLIGIBLE_AMBIGUITY = 2e-5;

    private final Alphabet alphabet;
    private final UpperPlan plan;
    private final double editEntropy;
    private final double[] ambiguities;
    private final OutputCost cost;

    WindowRewards(InDelChannel channel, UpperPlan plan, int threads, DoubleConsumer progress) {
        this.alphabet = channel.alphabet();
        this.plan = plan;
        this.editEntropy = LetterOutput.entropy(channel);
        this.ambiguities =
                AmbiguityCeiling.of(channel, plan.window(), plan.depth(), NEGLIGIBLE_AMBIGUITY, threads, progress);
        this.cost = new OutputCost(channel, plan.window(), plan.order(), threads);
    }

    int windows() {
        return ambiguities.length;
    }

    void evaluate(TestLaw law, double[] rewards) {
        checkArgument(law.order() == plan.order(), "the law has another order");
        cost.evaluate(law, rewards);
        for (int window = 0; window < rewards.length; window++) {
            rewards[window] += ambiguities[window] - editEntropy;
        }
    }

    /** See {@link OutputCost#usage}. */
    double[] usage(TestLaw law, double[] weights) {
        return cost.usage(law, weights);
    }

    /**
     * Computes the bound that a law and a potential prove. It holds for any law and any potential, so nothing in the
     * search for those two needs to be trusted.
     */
    double provenBound(TestLaw law, double[] potential) {
        double[] rewards = new double[windows()];
        evaluate(law, rewards);
        double bound = Double.NEGATIVE_INFINITY;
        for (int window = 0; window < rewards.length; window++) {
            double next = potential[window / alphabet.size()];
            double current = potential[window % potential.length];
            double allowance = ROUNDING + ROUNDING_OF_A_POTENTIAL * (Math.abs(next) + Math.abs(current));
            bound = Math.max(bound, rewards[window] + next - current + allowance);
        }
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }
}
