package org.indel.analysis.fit;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;

/** Climbs the likelihood of some observations in the parameters d, i, α, sub and the share of foreign reads, in that order. */
final class ExpectationMaximisation {
    static final int D = 0;
    static final int I = 1;
    static final int ALPHA = 2;
    static final int SUB = 3;
    static final int FOREIGN = 4;

    // Parameters stay this far inside their ranges, where every logarithm is finite.
    private static final double EDGE = 1e-9;
    // A gain of this many bits is a step of about a twentieth of a standard error.
    private static final double SETTLED = 0.002;
    private static final int MOST_CYCLES = 200;

    private final List<Observation> observations;
    private final Alphabet alphabet;
    private final int threads;
    private final Runnable afterEachPass;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Step(double log2Likelihood, double[] next) {}

    ExpectationMaximisation(List<Observation> observations, Alphabet alphabet, int threads, Runnable afterEachPass) {
        this.afterEachPass = afterEachPass;
        this.observations = observations;
        this.alphabet = alphabet;
        this.threads = threads;
    }

    static InDelChannel channel(Alphabet alphabet, double[] parameters) {
        return InDelChannel.of(parameters[D], parameters[I], parameters[ALPHA])
                .over(alphabet)
                .withSubstitutions(parameters[SUB]);
    }

    List<Observation> observations() {
        return observations;
    }

    List<Observation.Expectation> expect(double[] parameters) {
        InDelChannel channel = channel(alphabet, parameters);
        List<Observation.Expectation> expectations = Parallel.map(
                observations.size(), threads, index -> observations.get(index).expect(channel, parameters[FOREIGN]));
        afterEachPass.run();
        return expectations;
    }

    static EditTally total(List<Observation.Expectation> expectations) {
        var total = new EditTally();
        expectations.forEach(expectation -> total.add(expectation.tally(), 1));
        return total;
    }

    /** Plain steps are slow near the top, so each two are extrapolated, as in Varadhan and Roland's SQUAREM. */
    double[] climb(double[] start) {
        double[] at = start;
        double height = Double.NEGATIVE_INFINITY;
        for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
            Step first = step(at);
            if (first.log2Likelihood() < height + SETTLED) {
                return first.next();
            }
            height = first.log2Likelihood();
            Step second = step(first.next());
            Step leap = step(extrapolate(at, first.next(), second.next()));
            at = leap.log2Likelihood() >= second.log2Likelihood() ? leap.next() : second.next();
        }
        return at;
    }

    private Step step(double[] parameters) {
        List<Observation.Expectation> expectations = expect(parameters);
        EditTally total = total(expectations);
        checkInput(total.letters() > 0, "no read fits any word, so there is nothing to estimate from");
        double[] next = Arrays.copyOf(total.likeliestParameters(), FOREIGN + 1);
        next[FOREIGN] = observations.get(0).mayBeForeign()
                ? expectations.stream()
                        .mapToDouble(Observation.Expectation::foreign)
                        .average()
                        .orElseThrow()
                : 0;
        return new Step(
                expectations.stream()
                        .mapToDouble(Observation.Expectation::log2Likelihood)
                        .sum(),
                withinRange(next));
    }

    /** On the logit scale, where a parameter that heads for 0 can get there quickly. Each parameter has its own speed. */
    private static double[] extrapolate(double[] start, double[] once, double[] twice) {
        double[] ahead = new double[start.length];
        for (int index = 0; index < ahead.length; index++) {
            double step = Logit.of(once[index]) - Logit.of(start[index]);
            double bend = Logit.of(twice[index]) - Logit.of(once[index]) - step;
            double reach = Doubles.constrainToRange(Math.abs(step) / (Math.abs(bend) + Double.MIN_NORMAL), 1, 8);
            ahead[index] = Logit.inverse(Logit.of(start[index]) + 2 * reach * step + reach * reach * bend);
        }
        return withinRange(ahead);
    }

    static double[] withinRange(double[] parameters) {
        double[] held = DoubleStream.of(parameters)
                .map(value -> Doubles.constrainToRange(value, EDGE, 1 - EDGE))
                .toArray();
        double excess = Math.max(1, (held[D] + held[I]) / (1 - EDGE));
        held[D] /= excess;
        held[I] /= excess;
        return held;
    }
}
