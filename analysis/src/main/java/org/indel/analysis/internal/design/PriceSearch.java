package org.indel.analysis.internal.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.OutputTable.Line;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Memory;

/**
 * Looks for the {@link Prices} that give the highest converse. The bound is concave in them, so one price serves a whole orbit of
 * outputs under the channel's {@link Symmetry}, and one input stands for its orbit.
 *
 * <p>Each step picks the M inputs of the smallest overlap h, softly at first, and counts for each output how many of them give
 * it with more than its price. The bound's slope in that price is the count less 1, so the price rises where the count is above 1.
 */
public final class PriceSearch {
    // These were tuned on the codes of docs/design.md.
    private static final int STEPS = 500;
    private static final double FIRST_STRIDE = 0.3;
    private static final double LAST_STRIDE = 0.005;
    private static final double FIRST_SOFTNESS = 0.05;
    private static final double LAST_SOFTNESS = 0.002;
    private static final double MOMENTUM = 0.7;
    // An input this many widths above the edge of the choice has no say, and is looked at only every so many steps.
    private static final int WIDTHS = 9;
    private static final int STEPS_BETWEEN_LOOKS = 8;
    // A price cannot rise again from 0, and floats below about 1e-38 are slow.
    private static final double LOWEST_PRICE = 1e-30;

    private static final int MOST_ENTRIES = 16_000_000;
    private static final int LONGEST_ROW = 4000;
    private static final int PARTS = 8;
    // The proof stores no table, so it can afford a lower cutoff.
    private static final int FINER_IN_THE_PROOF = 4;

    private final InDelChannel channel;
    private final int n;
    private final Cutoff cutoff;
    private final Symmetry symmetry;
    private final OutputTable table;
    private final int threads;
    private final double[] inputOrbits;
    private final double[] outputOrbits;

    private PriceSearch(InDelChannel channel, int n, long[] inputs, Cutoff cutoff, int threads) {
        Memory.require(inputs.length * cutoff.outputs() * OutputTable.BYTES_PER_ENTRY, "the converse");
        this.channel = channel;
        this.n = n;
        this.cutoff = cutoff;
        this.threads = threads;
        symmetry = new Symmetry(channel);
        table = new OutputTable(channel, inputs, cutoff, symmetry::least, threads);
        inputOrbits = LongStream.of(inputs)
                .mapToDouble(x -> (double) symmetry.orbit(x).count())
                .toArray();
        outputOrbits = IntStream.range(0, table.outputCount())
                .mapToDouble(y -> (double) symmetry.orbit(table.output(y)).count())
                .toArray();
    }

    /** The most letters for which every word can be listed. */
    public static int longestWord(Alphabet alphabet) {
        return Cutoff.MOST_BITS / alphabet.bitsPerLetter();
    }

    /** The search for words of at most that many letters, unless their outputs are too many to list. */
    public static Optional<PriceSearch> of(InDelChannel channel, int n, int threads) {
        var symmetry = new Symmetry(channel);
        long[] inputs = OutputTable.allInputs(channel.alphabet(), n)
                .filter(x -> symmetry.least(x) == x)
                .toArray();
        return Cutoff.choose(channel, n, Math.min(LONGEST_ROW, MOST_ENTRIES / inputs.length))
                .map(cutoff -> new PriceSearch(channel, n, inputs, cutoff, threads));
    }

    /** Prices for a code of so many words. It reports the share of the search that is done, on the calling thread. */
    public Prices run(double words, DoubleConsumer progress) {
        double different = Math.min(words, Arrays.stream(inputOrbits).sum());
        float[] prices = firstPrices(different);
        float[] slopes = new float[prices.length];
        double[] overlaps = new double[inputOrbits.length];
        double horizon = Double.POSITIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            double done = (double) step / STEPS;
            findOverlaps(prices, overlaps, step % STEPS_BETWEEN_LOOKS == 0 ? Double.POSITIVE_INFINITY : horizon);
            double edge = edge(overlaps, different);
            double width = Math.max(Double.MIN_NORMAL, edge * Cooling.between(FIRST_SOFTNESS, LAST_SOFTNESS, done));
            double stride = Cooling.between(FIRST_STRIDE, LAST_STRIDE, done);
            float[] counts = count(softChoice(overlaps, edge, width, different), prices, different);
            for (int y = 0; y < prices.length; y++) {
                double slope = (counts[y] - outputOrbits[y]) / (counts[y] + outputOrbits[y]);
                slopes[y] = (float) (MOMENTUM * slopes[y] + (1 - MOMENTUM) * slope);
                prices[y] = (float) Math.max(LOWEST_PRICE, prices[y] * (1 + stride * slopes[y]));
            }
            horizon = edge * (1 + stride) + WIDTHS * width;
            progress.accept(done);
        }
        var byCode = new LongDoubleHashMap();
        for (int y = 0; y < prices.length; y++) {
            double price = prices[y];
            symmetry.orbit(table.output(y)).forEach(code -> byCode.put(code, price));
        }
        return new Prices(channel, n, byCode, cutoff.least() / FINER_IN_THE_PROOF);
    }

    /** A price starts at what a random code would put on its output, or at the most that one word can. */
    private float[] firstPrices(double words) {
        double share = words / Arrays.stream(inputOrbits).sum();
        float[] prices = new float[outputOrbits.length];
        float[] most = new float[prices.length];
        for (int x = 0; x < inputOrbits.length; x++) {
            Line row = table.row(x);
            for (int entry = 0; entry < row.numbers().length; entry++) {
                int y = row.numbers()[entry];
                most[y] = Math.max(most[y], row.probabilities()[entry]);
                prices[y] += (float) (row.probabilities()[entry] * share * inputOrbits[x] / outputOrbits[y]);
            }
        }
        for (int y = 0; y < prices.length; y++) {
            prices[y] = Math.min(prices[y], most[y]);
        }
        return prices;
    }

    /** Brings up to date the overlaps that were below the horizon. */
    private void findOverlaps(float[] prices, double[] overlaps, double horizon) {
        Parallel.map(PARTS, threads, part -> {
            for (int x = part * overlaps.length / PARTS; x < (part + 1) * overlaps.length / PARTS; x++) {
                if (overlaps[x] <= horizon) {
                    overlaps[x] = overlap(table.row(x), prices);
                }
            }
            return part;
        });
    }

    private static double overlap(Line row, float[] prices) {
        double sum = 0;
        for (int entry = 0; entry < row.numbers().length; entry++) {
            sum += Math.min(row.probabilities()[entry], prices[row.numbers()[entry]]);
        }
        return sum;
    }

    /** The largest of the M smallest overlaps. */
    private double edge(double[] overlaps, double words) {
        int[] order = Ranking.largestFirst(overlaps.length, x -> overlaps[x]);
        int rank = order.length - 1;
        for (double chosen = inputOrbits[order[rank]]; chosen < words; chosen += inputOrbits[order[rank]]) {
            rank--;
        }
        return overlaps[order[rank]];
    }

    /** How many words each input stands for. They fall off as a logistic function of h, which is shifted until they add up to M. */
    private double[] softChoice(double[] overlaps, double edge, double width, double words) {
        double[] odds = Arrays.stream(overlaps)
                .map(h -> StrictMath.exp(Math.min(100, (edge - h) / width)))
                .toArray();
        double[] chosen = new double[odds.length];
        double shift = 0;
        for (double change = 8; change > 1e-3; change /= 2) {
            double factor = StrictMath.exp(shift);
            double sum = 0;
            for (int x = 0; x < odds.length; x++) {
                chosen[x] = inputOrbits[x] * odds[x] * factor / (1 + odds[x] * factor);
                sum += chosen[x];
            }
            shift += sum < words ? change : -change;
        }
        return chosen;
    }

    /** For each output, how many of the chosen words give it with more than its price. */
    private float[] count(double[] chosen, float[] prices, double words) {
        float[] counts = new float[prices.length];
        double negligible = 0.01 * words / chosen.length;
        for (int x = 0; x < chosen.length; x++) {
            if (chosen[x] > negligible) {
                int[] outputs = table.row(x).numbers();
                float[] probabilities = table.row(x).probabilities();
                float weight = (float) chosen[x];
                for (int entry = 0; entry < outputs.length; entry++) {
                    if (probabilities[entry] > prices[outputs[entry]]) {
                        counts[outputs[entry]] += weight;
                    }
                }
            }
        }
        return counts;
    }
}
