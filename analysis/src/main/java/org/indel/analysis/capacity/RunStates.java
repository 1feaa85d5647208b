package org.indel.analysis.capacity;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Logit;
import org.indel.channel.Alphabet;
import org.indel.channel.MarkovSource;

/**
 * The states that the optimiser gives a source: the length of the current run so far, and a context. The context says into
 * which class of lengths each of the two runs before it fell. Both matter, since deleting one run joins its neighbours.
 */
final class RunStates {
    // Long runs are few but hold many letters. So each class of shorter runs gets this many times its equal share of
    // the runs.
    private static final double SHARE_OF_A_SHORT_CLASS = 1.4;

    // The class of each run length from 1 on. The last entry also serves all longer runs.
    private final int[] classOfLength;
    private final int classes;

    private RunStates(int[] classOfLength, int classes) {
        this.classOfLength = classOfLength;
        this.classes = classes;
    }

    /** States for independent runs. */
    static RunStates ofLengths(int lengths) {
        return new RunStates(new int[lengths], 1);
    }

    /**
     * States that sort earlier runs into this many classes. The array gives the probability that a run of each length
     * goes on.
     */
    static RunStates withClasses(double[] repeat, int classes) {
        int[] classOfLength = new int[repeat.length];
        double surviving = 1;
        double atStartOfClass = 1;
        for (int length = 1; length < repeat.length; length++) {
            int current = classOfLength[length - 1];
            int laterClasses = classes - 1 - current;
            surviving *= repeat[length - 1];
            double taken = atStartOfClass - surviving * (1 + repeat[length]) / 2;
            boolean full = laterClasses > 0
                    && (taken >= SHARE_OF_A_SHORT_CLASS * atStartOfClass / (laterClasses + 1)
                            || repeat.length - length <= laterClasses);
            classOfLength[length] = full ? current + 1 : current;
            atStartOfClass = full ? surviving : atStartOfClass;
        }
        return new RunStates(classOfLength, classes);
    }

    int lengths() {
        return classOfLength.length;
    }

    int contexts() {
        return classes * classes;
    }

    int count() {
        return lengths() * contexts();
    }

    /** The state after this many repeats in this context. */
    int state(int repeats, int context) {
        return repeats * contexts() + context;
    }

    int repeats(int state) {
        return state / contexts();
    }

    /** The source that repeats with these logits. Its probabilities have six decimals, so that its file is short. */
    MarkovSource source(double[] logits, Alphabet alphabet) {
        return MarkovSource.ofStates(
                        DoubleStream.of(logits)
                                .map(logit -> Math.rint(1e6 * Logit.inverse(logit)) / 1e6)
                                .toArray(),
                        IntStream.range(0, count())
                                .map(state -> repeats(state) == lengths() - 1 ? state : state + contexts())
                                .toArray(),
                        IntStream.range(0, count())
                                .map(state -> state % classes * classes + classOfLength[repeats(state)])
                                .toArray())
                .over(alphabet);
    }
}
