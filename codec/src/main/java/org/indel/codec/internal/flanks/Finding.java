package org.indel.codec.internal.flanks;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.OptionalInt;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.Recursion;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.search.ReadSearch;
import org.indel.codec.internal.trie.CodebookIndex;

/** What the search found at one site. Its ratios are those of the whole strand, given that it holds one construct. */
public record Finding(Site site, ReadSearch.Result search, CodebookIndex index) {
    // A word counts as seen only if it explains its window this many bits better than random letters do.
    private static final double LEAST_BITS_SEEN = 1;

    /** The letters from {@code start} up to, and not including, {@code end}. */
    public record Span(int start, int end) {}

    public boolean reversed() {
        return site.reversed();
    }

    /** The mean ratio of the listed words. */
    public double log2Listed() {
        return search.log2Total() + log2MeanScale();
    }

    /** The ratio of a random word. */
    public double log2Unlisted() {
        return search.log2Foreign() + log2MeanScale();
    }

    /** Turns a sum over the words in the window into their mean for the strand. */
    public double log2MeanScale() {
        return site.log2Scale() - Bits.log2(index.words().size());
    }

    /** The ratio of one message, or negative infinity if the search passed it over. */
    double log2Of(int message) {
        return search.found().get(0).getIfAbsent(message, Double.NEGATIVE_INFINITY)
                - Bits.log2(index.copies(message))
                + site.log2Scale();
    }

    /** The best message, if its word is seen at all. */
    OptionalInt seen() {
        return log2Best() > log2Unlisted() + LEAST_BITS_SEEN
                ? OptionalInt.of(search.winner().orElseThrow().message())
                : OptionalInt.empty();
    }

    double log2Best() {
        return search.log2Winner() + site.log2Scale();
    }

    /** Where the best word most likely starts and ends, in a read of this length and on the strand that was read. */
    public Span span(int readLength) {
        ReceivedWord y = site.window();
        int start = site.offset();
        int end = start + y.length();
        if (search.winner().isPresent()) {
            Word word = index.words().get(search.winner().orElseThrow().message());
            start = end - likeliestEnd(y.reversed(), word, true);
            end = site.offset() + likeliestEnd(y, word, false);
        }
        end = Math.max(start, Math.min(end, readLength));
        return reversed() ? new Span(readLength - end, readLength - start) : new Span(start, end);
    }

    private static int likeliestEnd(ReceivedWord y, Word word, boolean backwards) {
        int n = word.length();
        var recursion = new Recursion(y, RowKernel.BEST);
        Band band = Band.full(n, y.length());
        double[] row = y.startRow();
        for (int k = 1; k <= n; k++) {
            recursion.step(row, word.letter(backwards ? n - k : k - 1), band, k);
        }
        int best = y.end().first();
        for (int j = best; j <= y.end().last(); j++) {
            best = row[PAD + j] * y.end().weight(j) > row[PAD + best] * y.end().weight(best) ? j : best;
        }
        return best;
    }
}
