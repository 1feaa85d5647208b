package org.indel.analysis.internal.pairs;

import static org.indel.analysis.internal.pairs.WordBlock.LANES;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.internal.Pool;

/**
 * Z, the sum of K over a codebook's unordered pairs, and draws of a pair and an output in proportion to their part of it.
 *
 * <p>A tile is a block of words against a span of earlier ones. Only the tiles' totals are kept, a fixed number for each
 * block, and a draw sums its tile again. It is thread-safe.
 */
public final class PairSums {
    private static final int MOST_TILES_OF_A_BLOCK = 128;

    /** An output of the codewords of two messages, and log₂ of G(y | x)·G(y | x′). */
    public record Confusion(int earlier, int later, Word y, double log2Weight) {}

    private final Codebook codebook;
    private final RootChannel channel;
    private final int[][] words;
    private final int span;
    private final Pool<WordBlock> blocks;
    private final Pool<PairLattice> lattices;
    private final List<double[]> tileTotals = new ArrayList<>();
    private final double[] blockTotals;

    /** Sums over all pairs. It reports the share that is done, on the calling thread. */
    public PairSums(Codebook codebook, InDelChannel noise, int threads, DoubleConsumer progress) {
        this.codebook = codebook;
        channel = new RootChannel(noise);
        words = IntStream.range(0, codebook.size())
                .mapToObj(message -> codebook.word(message).letters())
                .toArray(int[][]::new);
        span = IntMath.divide(words.length, MOST_TILES_OF_A_BLOCK, RoundingMode.CEILING);
        blocks = new Pool<>(() -> new WordBlock(channel, codebook.length(), codebook.length()));
        lattices = new Pool<>(() -> new PairLattice(channel, codebook.length()));
        int count = IntMath.divide(words.length, LANES, RoundingMode.CEILING);
        Parallel.forEach(count, threads, block -> sumTiles((int) block), totals -> {
            tileTotals.add(totals);
            progress.accept(Math.pow((double) tileTotals.size() / count, 2));
        });
        blockTotals = tileTotals.stream().mapToDouble(Weights::sum).toArray();
    }

    /** The memory that the sums and the draws take. */
    public static double bytes(int size, int n, int threads) {
        return (double) size * (n * Integer.BYTES + MOST_TILES_OF_A_BLOCK * Double.BYTES / LANES)
                + threads * PairLattice.bytes(n);
    }

    /** Z. It is not finite if some K is above 2^500. */
    public double total() {
        return Weights.sum(blockTotals);
    }

    /** A pair and an output; empty for the part of Z that is only the kernel's floor. Z must be positive and finite. */
    public Optional<Confusion> draw(UniformRandomProvider random) {
        int block = Weights.draw(random, blockTotals);
        int tile = Weights.draw(random, tileTotals.get(block));
        int pair = Weights.draw(random, blocks.with(lanes -> confusions(load(lanes, block), block, tile)));
        int earlier = tile * span + pair / LANES;
        int later = block * LANES + pair % LANES;
        Word x = codebook.word(earlier);
        Word other = codebook.word(later);
        return lattices.with(lattice -> lattice.draw(x, other, random))
                .map(y -> new Confusion(earlier, later, y, channel.log2Product(x, other, y)));
    }

    private double[] sumTiles(int block) {
        return blocks.with(lanes -> {
            load(lanes, block);
            return IntStream.range(0, IntMath.divide(end(block), span, RoundingMode.CEILING))
                    .mapToDouble(tile -> Weights.sum(confusions(lanes, block, tile)))
                    .toArray();
        });
    }

    private WordBlock load(WordBlock lanes, int block) {
        for (int later = block * LANES; later < end(block); later++) {
            lanes.set(later % LANES, words[later]);
        }
        return lanes;
    }

    /** K for each pair of a tile, and 0 where the word of the span is not the earlier one. */
    private double[] confusions(WordBlock lanes, int block, int tile) {
        double[] confusions = new double[span * LANES];
        for (int earlier = tile * span; earlier < Math.min((tile + 1) * span, end(block) - 1); earlier++) {
            Parallel.stopIfCancelled();
            lanes.compare(words[earlier]);
            for (int later = Math.max(earlier + 1, block * LANES); later < end(block); later++) {
                confusions[earlier % span * LANES + later % LANES] = lanes.confusion(later % LANES);
            }
        }
        return confusions;
    }

    private int end(int block) {
        return Math.min((block + 1) * LANES, words.length);
    }
}
