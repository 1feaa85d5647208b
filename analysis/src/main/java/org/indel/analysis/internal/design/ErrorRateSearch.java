package org.indel.analysis.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.indel.codec.internal.Memory;

/**
 * Anneals on the error rate itself, where every word's outputs can be listed. Many chains run apart, and the best code wins.
 *
 * <p>The first chain only warms the given code. Half of the others look among the codes that hold the complement of each of
 * their words. Those are far fewer, and often include the best.
 */
final class ErrorRateSearch {
    // These were tuned on the codes of docs/design.md. A change to any of them changes what a seed gives.
    private static final double STEPS_IN_A_UNIT = 5e9;
    private static final double SWEEPS = 500;
    private static final double MELTED = 0.6;
    private static final double WARM = 0.15;
    private static final int FEWEST_CHAINS = 8;
    private static final int MOST_CHAINS_IN_A_UNIT = 16;
    // The share of a chain's work that goes to a symmetric code once it is set free.
    private static final double POLISH = 0.1;

    private static final int MOST_ENTRIES = 12_000_000;
    private static final int LONGEST_ROW = 2500;
    // An error rate below this is lost in the rounding of a chain's running sums.
    private static final double SMALLEST_ERROR_RATE = 1e-9;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Result(int[] code, double errorRate, double steps) {}

    private final Search search;
    private final Alphabet alphabet;
    // In rising order, so that the complement of the first is the last, and so on inwards.
    private final long[] inputs;
    private final Cutoff cutoff;
    private final Rivals plain;
    private final Rivals symmetric;
    private Result best = new Result(new int[0], Double.POSITIVE_INFINITY, 0);
    private double stepsDone;
    private int chainsDone;

    private ErrorRateSearch(Search search, long[] inputs, Cutoff cutoff) {
        this.search = search;
        this.alphabet = search.channel().alphabet();
        this.inputs = inputs;
        this.cutoff = cutoff;
        // Rows and columns, for all inputs and for half of them.
        Memory.require(
                3.0 * inputs.length * cutoff.outputs() * OutputTable.BYTES_PER_ENTRY,
                "the list of every word's outputs");
        int threads = search.threads();
        plain = new Rivals(new OutputTable(search.channel(), inputs, cutoff, y -> y, threads), threads);
        long[] half = Arrays.copyOf(inputs, inputs.length / 2);
        symmetric = new Rivals(
                new OutputTable(search.channel(), half, cutoff, y -> Math.min(y, Symmetry.complement(y)), threads),
                threads);
    }

    /** The search, unless the words or their outputs are too many. */
    static Optional<ErrorRateSearch> of(Search search) {
        Alphabet alphabet = search.channel().alphabet();
        int n = search.allowed().length();
        if (n * alphabet.bitsPerLetter() > Cutoff.MOST_BITS) {
            return Optional.empty();
        }
        long[] inputs = OutputTable.allInputs(alphabet, n)
                .filter(x -> search.allowed()
                        .contains(OutputDistribution.word(alphabet, x).letters()))
                .toArray();
        return Cutoff.choose(search.channel(), n, Math.min(LONGEST_ROW, MOST_ENTRIES / inputs.length))
                .map(cutoff -> new ErrorRateSearch(search, inputs, cutoff));
    }

    List<Word> improve(List<Word> start) {
        search.improved().accept(start);
        int[] given = start.stream()
                .mapToInt(word -> Arrays.binarySearch(inputs, OutputDistribution.code(word)))
                .toArray();
        double allSteps = search.work() * STEPS_IN_A_UNIT;
        long chains = Math.round(search.work() * MOST_CHAINS_IN_A_UNIT);
        Parallel.forEachWhile(chains, search.threads(), chain -> run(chain, given), result -> {
            if (result.errorRate < best.errorRate) {
                best = result;
                search.improved().accept(words(best.code));
            }
            stepsDone += result.steps;
            chainsDone++;
            search.progress().accept(Math.min(1, Math.max(stepsDone / allSteps, (double) chainsDone / chains)));
            return stepsDone < allSteps && !isBlind();
        });
        return words(best.code);
    }

    /** Whether the best code errs so seldom that the outputs which are not listed may decide its error rate. */
    boolean isBlind() {
        return best.errorRate < cutoff.lost() + SMALLEST_ERROR_RATE;
    }

    private Result run(long number, int[] given) {
        UniformRandomProvider random = search.seed().child(number).generator();
        // The first two chains are short, so that an early interrupt finds a good code.
        double work = number < 2 ? Math.min(1, search.work()) : search.work();
        // More work goes partly to more chains, and partly to slower ones.
        double sweeps = SWEEPS * Math.sqrt(work);
        double steps = work * STEPS_IN_A_UNIT / FEWEST_CHAINS;
        if (number % 2 == 0) {
            var chain = new ExactChain(plain, given, random);
            chain.anneal(number == 0 ? WARM : MELTED, sweeps, steps);
            return new Result(chain.best(), chain.errorRate(), (double) chain.steps());
        }
        int[] drawn = new PermutationSampler(random, inputs.length / 2, (given.length + 1) / 2).sample();
        var half = new ExactChain(symmetric, drawn, random);
        half.anneal(MELTED, sweeps, steps * (1 - POLISH));
        int[] whole = IntStream.of(half.best())
                .flatMap(x -> IntStream.of(x, inputs.length - 1 - x))
                .limit(given.length)
                .toArray();
        var chain = new ExactChain(plain, whole, random);
        chain.anneal(WARM, sweeps * POLISH, steps * POLISH);
        return new Result(chain.best(), chain.errorRate(), (double) (half.steps() + chain.steps()));
    }

    private List<Word> words(int[] code) {
        return IntStream.of(code)
                .sorted()
                .mapToObj(x -> OutputDistribution.word(alphabet, inputs[x]))
                .toList();
    }
}
