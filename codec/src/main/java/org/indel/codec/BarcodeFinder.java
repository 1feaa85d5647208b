package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.flanks.Construct;
import org.indel.codec.internal.flanks.Finding;
import org.indel.codec.internal.flanks.Findings;
import org.indel.codec.internal.flanks.Site;
import org.indel.codec.internal.flanks.SiteFinder;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Recursion;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.search.Planner;
import org.indel.codec.internal.search.ReadSearch;
import org.indel.codec.internal.trie.SearchMetric;

/**
 * Looks for barcodes anywhere in reads of any length. It runs the search of a {@link ReadDecoder} wherever the flanks allow a
 * barcode. {@link ReadDecoder#between} makes one, and it is immutable and thread-safe.
 */
public final class BarcodeFinder {
    // The exact search looks for a word only if the word would be at least this likely beside an unlisted barcode, and
    // beside none, were those three equally likely beforehand. Below that, the quick search's best word stands.
    private static final double LOG2_LEAST_ODDS = -4;

    private final Codebook codebook;
    private final InDelChannel channel;
    private final Construct construct;
    private final SiteFinder sites;
    private final boolean bothStrands;
    private final ReadSearch.Floor floor;
    private final Pool<ReadSearch> searches;

    BarcodeFinder(
            Codebook codebook,
            InDelChannel channel,
            Flanks flanks,
            ReadSearch.Effort effort,
            boolean bothStrands,
            ReadSearch.Floor floor) {
        checkInput(codebook.alphabet() == Alphabet.DNA, "barcodes must be DNA, but these are bits");
        this.codebook = codebook;
        this.channel = channel;
        this.construct = new Construct(channel, flanks.before(), codebook.length(), flanks.after());
        this.sites = new SiteFinder(
                construct, codebook.index().words(), flanks.anchored(), effort == ReadSearch.Effort.SCAN);
        this.bothStrands = bothStrands;
        this.floor = floor;
        var planner = new Planner(codebook.index(), channel, SearchMetric.RATIO);
        this.searches = new Pool<>(() -> new ReadSearch(planner, effort, 1));
    }

    /** What a read says about its barcode. A {@link BarcodeCaller} turns that into a call. */
    public BarcodeEvidence find(Word read) {
        channel.checkOutput(read);
        var findings = new Findings(codebook.size(), construct.length(), read.length(), bothStrands ? 2 : 1);
        return searches.with(search -> {
            sites.forEach(read, bothStrands, new SiteFinder.Listener() {
                @Override
                public void site(Site site) {
                    findings.add(search(search, site));
                }

                @Override
                public void passedOver(boolean reversed, double log2Unlisted, double listedShare) {
                    findings.addRatios(reversed, log2Unlisted + Bits.log2(listedShare), log2Unlisted);
                }
            });
            return new BarcodeEvidence(findings);
        });
    }

    private Finding search(ReadSearch search, Site site) {
        Supplier<Recursion> recursion = Suppliers.memoize(() -> new Recursion(site.window(), RowKernel.BEST));
        Band band = Band.full(codebook.length(), site.window().length());
        var window = new ReadSearch.Orientation(
                site.window(), message -> recursion.get().log2Weight(codebook.word(message), band));
        double log2NoBarcode = Bits.log2(codebook.size()) - site.log2Scale();
        ReadSearch.Result result = search.run(
                List.of(window),
                (others, foreign) -> Math.max(
                        floor.log2Beside(others, foreign), Math.max(foreign, log2NoBarcode) + LOG2_LEAST_ODDS));
        return new Finding(site, result, codebook.index());
    }
}
