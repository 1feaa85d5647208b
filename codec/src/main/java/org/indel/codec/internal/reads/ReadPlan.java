package org.indel.codec.internal.reads;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.search.CodebookIndex;
import org.indel.codec.internal.search.Corridors;
import org.indel.codec.internal.search.SearchMetric;
import org.indel.codec.internal.search.SearchPlan;

/** All that the search for reads needs before it sees one. Threads share it, and each part is built when it is first used. */
public final class ReadPlan {
    final CodebookIndex index;
    final InDelChannel channel;
    final boolean open;
    final Corridors corridors;
    final Supplier<KmerIndex> kmers;
    final Supplier<double[][]> lengthLaws;
    final Supplier<SearchPlan> tries;

    /** @param open whether the metric is the open-ended ratio, or else the likelihood */
    public ReadPlan(CodebookIndex index, InDelChannel channel, boolean open) {
        this.index = index;
        this.channel = channel;
        this.open = open;
        this.corridors = new Corridors(channel, index.words().length(), open);
        this.kmers = Suppliers.memoize(() -> new KmerIndex(index));
        this.lengthLaws = Suppliers.memoize(
                () -> BoundWeights.lengthLaws(channel, index.words().length()));
        this.tries = Suppliers.memoize(
                () -> new SearchPlan(index, channel, open ? SearchMetric.OPEN_ENDED_RATIO : SearchMetric.LIKELIHOOD));
    }

    /** Whether {@link ExactKmerSearch} can search this codebook, with an index that takes a small part of the heap. */
    public boolean suitsExactKmerSearch() {
        return KmerIndex.isCompleteAndSmall(index.words());
    }

    /** log₂ of what a read's ratios are multiplied by, to give its metrics. */
    double log2MetricOverRatio(Word y) {
        return open
                ? 0
                : -(y.length() - y.unknownLetters()) * channel.alphabet().bitsPerLetter();
    }

    /** log₂ of the metric that y has as uniform letters, with a length that the channel could have given. */
    double log2AsUniformLetters(Word y) {
        return corridors.log2OfLength(y.length()) + log2MetricOverRatio(y);
    }
}
