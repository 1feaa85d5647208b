package org.indel.analysis.design;

import org.indel.analysis.design.DesignedCode.ErrorRate;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.experiments.RareTally;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Method;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;

/**
 * Finds a code's error rate in whichever of the three ways is quickest. It shares no samples with the search.
 *
 * @param work as for a search, of which this takes a small part
 */
record CodeMeter(InDelChannel channel, double work, long seed, int threads) {
    // An exact sum may take some seconds. Decoding an output takes about as long as listing 30.
    private static final double MOST_EXACT_WORK = 7e7;
    private static final double WORK_OF_A_DECODE = 30;
    // Where a few trials show this many errors, counting is as quick as drawing pairs.
    private static final StoppingRule PILOT = new StoppingRule(40, 1000);
    // In units of M²n², and of trials times n². Words below 32 letters are hardly quicker than those of 32.
    private static final double PAIR_WORK_IN_A_UNIT = 1e10;
    private static final double TRIAL_WORK_IN_A_UNIT = 2e7;
    private static final int SHORT_WORD = 32;
    private static final int ERRORS_IN_A_UNIT = 400;

    ErrorRate measure(Codebook code) {
        int n = code.length();
        if (OutputDistribution.fits(channel, n)) {
            var size = OutputDistribution.estimateSize(channel, code);
            if (size.pairs() + WORK_OF_A_DECODE * size.outputs() <= MOST_EXACT_WORK) {
                double rate = ExactErrorRate.of(code, channel, Metric.ML, threads);
                return new ErrorRate(Method.EXACT.label(), 0, rate, rate, rate);
            }
        }
        Experiment plain = Experiment.of(code, channel, Metric.ML, seed).withThreads(threads);
        Tally pilot = plain.run(PILOT);
        if (pilot.errors() < PILOT.errors() && Math.pow((double) code.size() * n, 2) <= work * PAIR_WORK_IN_A_UNIT) {
            RareTally rare = ConfusablePairs.of(code, channel, threads).measure(Metric.ML, seed, rule(n, work));
            return new ErrorRate(Method.RARE.label(), rare.trials(), rare.errorRate(), rare.low(), rare.high());
        }
        Tally counted = plain.resume(pilot, rule(n, work), tally -> {});
        return new ErrorRate(
                Method.SIMULATED.label(), counted.trials(), counted.errorRate(), counted.low(), counted.high());
    }

    /** Trials of the average random code. It is only a reference, so it gets less work. */
    Tally measureRandom(MarkovSource source, int n, int words) {
        return Experiment.ofWords(Ensemble.of(source, n), words, channel, Metric.ML, seed)
                .withThreads(threads)
                .run(rule(n, work / 3));
    }

    private static StoppingRule rule(int n, double work) {
        return new StoppingRule(
                Math.round(ERRORS_IN_A_UNIT * work),
                Math.max(
                        PILOT.trials(),
                        Math.round(work * TRIAL_WORK_IN_A_UNIT / Math.pow(Math.max(n, SHORT_WORD), 2))));
    }
}
