package org.indel.cli;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.results.BlockCodePoint;
import org.indel.analysis.results.Code;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which codes {@code simulate} measures: drawn ones, a user's, the ensemble, or tree codes. */
final class CodeOptions {
    @Option(names = "-n", paramLabel = "N", description = "Letters in a codeword.")
    private @Nullable String lengths;

    @Mixin
    private SizeOptions sizes;

    @Option(names = "--codebook", paramLabel = "F", description = "Use this codebook, in place of a drawn one.")
    private @Nullable Path file;

    @Option(names = "--ensemble", description = "Average over all Markov codebooks, of any size, with none in memory.")
    private boolean ensemble;

    @Mixin
    private DrawsOption draws;

    @Option(names = "--tree", description = "Use tree codes, which can be long, and their list decoder.")
    private boolean tree;

    @Mixin
    private ListOption list;

    private final List<Code.Given> given = new ArrayList<>();
    private @Nullable TreeCode givenTree;

    /** How many codes there are for each channel and source. */
    int count() {
        checkInput(ensemble || !draws.isGiven(), "--max-draws is for --ensemble");
        if (file != null) {
            return lengths == null ? 1 : lengths().size();
        }
        checkInput(lengths != null, "give the code with -n and -k (or --rate), or with --codebook");
        Sweep.checkSize(lengths().size(), sizes.count());
        return lengths().size() * sizes.count();
    }

    /** The alphabet of the user's codebook, which is read now, or else that of the options. */
    Alphabet alphabet(ChannelOptions channels, SourceOption sources, Console console) throws IOException {
        if (file == null) {
            return channels.alphabet();
        }
        checkInput(
                !ensemble && !sizes.isGiven() && !sources.isGiven(),
                "--codebook fixes the code: leave out -k, --rate, --gamma, --source and --ensemble");
        givenTree = CodebookOptions.readTree(file, lengths == null ? List.of() : lengths())
                .orElse(null);
        if (givenTree != null) {
            return givenTree.alphabet();
        }
        checkInput(!tree, "--tree was given, but %s is no tree code", file);
        for (Integer n : lengths == null ? Collections.<@Nullable Integer>singletonList(null) : lengths()) {
            CodebookFile read = CodebookOptions.read(file, n, console);
            given.add(new Code.Given(file.toString(), read.codebook(), read.source()));
        }
        return given.get(0).codebook().alphabet();
    }

    /** The codes for a channel, once the {@link #alphabet} is known. */
    List<? extends Code> codes(InDelChannel channel, SourceOption sources, Console console) throws IOException {
        return file != null
                ? given
                : sources.all(channel, console).stream()
                        .flatMap(source -> lengths().stream()
                                .flatMap(n -> sizes.all(channel.alphabet(), n).stream()
                                        .map(k -> code(source, n, k))))
                        .toList();
    }

    /** Whether the codes are trees, once the {@link #alphabet} is known. */
    boolean isTree() {
        return tree || givenTree != null;
    }

    /** A point's seed also chooses its tree, unless a file gives that. */
    List<BlockCodePoint> treePoints(
            List<InDelChannel> channels, SourceOption sources, List<Long> seeds, Console console) throws IOException {
        var points = new ArrayList<BlockCodePoint>();
        for (InDelChannel channel : channels) {
            List<MarkovSource> forChannel = givenTree == null ? sources.all(channel, console) : List.of();
            for (long seed : seeds) {
                Stream<TreeCode> codes = forChannel.stream()
                        .flatMap(source -> lengths().stream()
                                .flatMap(n -> sizes.all(channel.alphabet(), n).stream()
                                        .map(k -> TreeCode.of(source, n, k, seed))));
                Stream.concat(Stream.ofNullable(givenTree), codes)
                        .forEach(code -> points.add(new BlockCodePoint(channel, list.applyTo(code), seed)));
            }
        }
        return points;
    }

    private Code code(MarkovSource source, int n, int k) {
        Ensemble all = draws.ensemble(source, n);
        try {
            return ensemble ? new Code.Averaged(all, k) : new Code.Drawn(source, n, k);
        } catch (BadInputException e) {
            throw ensemble || k < 0
                    ? e
                    : new BadInputException(
                            e.getMessage()
                                    + "; --ensemble averages over all codebooks and stores none, and --tree gives one long code");
        }
    }

    private List<Integer> lengths() {
        return Sweep.ints("-n", requireNonNull(lengths));
    }
}
