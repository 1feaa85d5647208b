package org.indel.analysis.internal.design;

import java.util.List;
import org.indel.analysis.internal.pairs.RootChannel;
import org.indel.analysis.internal.pairs.WordBlock;
import org.indel.channel.InDelChannel;

/**
 * What it costs to have two words in one code: K(x, x′) on a quieter channel, divided by a power of K(x, x)·K(x′, x′). K takes
 * the root of each way to garble a word, and so overrates the many unlikely ways, and the words that have most of them. The two
 * changes make up for that. An instance compares a word with a few others at once, on one thread.
 */
final class PairCosts {
    // These were fitted to the measured error rates of designed codes: 256 words of 28 bits at d = i = 0.05, and 179
    // barcodes of 12 letters at d = i = sub = 0.03. To fit them again, change one, design those, and use --rare.
    private static final double NOISE_SHARE = 0.2;
    private static final double OWN_POWER = 0.65;
    private static final double BAND_FACTOR = 1.1;
    // A channel's probabilities have lower limits, so those that are already tiny are left as they are.
    private static final double TINY = 1e-9;

    /** A word, with the factor that its own K puts on each of its costs. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Entry(int[] letters, double scale) {}

    private final WordBlock block;
    private final int cellsInAComparison;
    private List<Entry> loaded = List.of();
    private double comparedScale;
    private long comparisons;

    PairCosts(InDelChannel channel, int n) {
        var quieter = InDelChannel.of(quieten(channel.d()), quieten(channel.i()), channel.alpha())
                .over(channel.alphabet())
                .withSubstitutions(quieten(channel.sub()));
        // With too narrow a band, a search fills the code with shifted copies, which it cannot see to be close.
        int band = channel.d() + channel.i() == 0
                ? 0
                : (int) Math.ceil(
                        BAND_FACTOR * Math.sqrt((double) n / channel.alphabet().bitsPerLetter()));
        block = new WordBlock(new RootChannel(quieter), n, band);
        // Starting a row costs about as much as three of its cells.
        cellsInAComparison = n * (Math.min(n, 2 * band + 1) + 3);
    }

    private static double quieten(double probability) {
        return probability < TINY ? probability : probability * NOISE_SHARE;
    }

    /** Finds a word's scale. The words that were loaded are lost. */
    Entry entry(int[] word) {
        load(List.of(new Entry(word, 1)));
        compare(loaded.get(0));
        return new Entry(word, StrictMath.pow(block.confusion(0), -OWN_POWER));
    }

    /** Puts up to {@link WordBlock#LANES} words into the lanes. */
    void load(List<Entry> entries) {
        loaded = entries;
        for (int lane = 0; lane < entries.size(); lane++) {
            block.set(lane, entries.get(lane).letters);
        }
        // Loading a word takes about as long as a comparison.
        comparisons += entries.size();
    }

    void compare(Entry entry) {
        block.compare(entry.letters);
        comparedScale = entry.scale;
        comparisons++;
    }

    /** The cost of a lane's word beside the one that was last compared. */
    double cost(int lane) {
        return block.confusion(lane) * loaded.get(lane).scale * comparedScale;
    }

    /** The cost of a word beside all that are loaded. */
    double total(Entry entry) {
        compare(entry);
        double total = 0;
        for (int lane = 0; lane < loaded.size(); lane++) {
            total += cost(lane);
        }
        return total;
    }

    /** The work that was done since this was last asked, in cells of the recursion. */
    long takeWork() {
        long taken = comparisons * cellsInAComparison;
        comparisons = 0;
        return taken;
    }
}
