package org.indel.cli.internal.options;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.results.BlockCodePoint;
import org.indel.analysis.results.Code;
import org.indel.analysis.results.Point;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which codes {@code simulate} measures: drawn ones, a user's, the ensemble, or tree codes. */
public final class CodeOptions extends ConsoleClient {
    @Option(names = "-n", paramLabel = "N", description = "Letters in a codeword.")
    private @Nullable String lengths;

    @Mixin
    private SizeOptions sizes;

    @Option(
            names = "--codebook",
            paramLabel = "F",
            description = "Use this codebook, in place of a drawn one. Repeat it to compare several.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ColumnOption column;

    @Option(names = "--baseline", description = "Set the average random code of its size beside each --codebook.")
    private boolean baseline;

    @Option(names = "--ensemble", description = "Average over all Markov codebooks, of any size, with none in memory.")
    private boolean ensemble;

    @Mixin
    private DrawsOption draws;

    @Option(names = "--tree", description = "Use tree codes, which can be long, and their list decoder.")
    private boolean tree;

    @Mixin
    private ListOption list;

    private final List<Code.Given> given = new ArrayList<>();
    private final List<TreeCode> givenTrees = new ArrayList<>();

    /** How many codes there are for each channel and source. */
    public int count() {
        checkInput(ensemble || baseline || !draws.isGiven(), "--max-draws is for --ensemble");
        if (!files.isEmpty()) {
            return (given.size() + givenTrees.size()) * (baseline ? 2 : 1);
        }
        checkInput(lengths != null, "give the code with -n and -k (or --rate), or with --codebook");
        Sweep.checkSize(lengths().size(), sizes.count());
        return lengths().size() * sizes.count();
    }

    /** The alphabet of the user's codebooks, which are read now, or else that of the options. */
    public Alphabet alphabet(ChannelOptions channels, SourceOption sources) throws IOException {
        if (files.isEmpty()) {
            checkInput(!column.isGiven(), "--column is for --codebook");
            checkInput(!baseline, "--baseline is for --codebook; --ensemble gives the average for -n and -k");
            return channels.alphabet();
        }
        checkInput(
                !ensemble && !sizes.isGiven() && (baseline || !sources.isGiven()),
                "--codebook fixes the code: leave out -k, --rate, --gamma, --source and --ensemble");
        for (Path file : files) {
            read(file);
        }
        checkInput(
                given.isEmpty() || givenTrees.isEmpty(),
                "tree codes and listed codebooks need a run each, which may add to one file");
        checkInput(
                !baseline || givenTrees.isEmpty(),
                "--baseline is for listed codebooks; `indel max-rate` gives the reference for a tree code");
        List<Alphabet> alphabets = Stream.concat(
                        given.stream().map(code -> code.codebook().alphabet()),
                        givenTrees.stream().map(TreeCode::alphabet))
                .distinct()
                .toList();
        checkInput(
                alphabets.size() == 1,
                "some of these codebooks are binary and some are dna, so no one channel takes them all");
        return alphabets.get(0);
    }

    private void read(Path file) throws IOException {
        Optional<TreeCode> asTree = CodebookOptions.readTree(file, lengths == null ? List.of() : lengths());
        if (asTree.isPresent()) {
            givenTrees.add(asTree.get());
            return;
        }
        checkInput(!tree, "--tree was given, but %s is no tree code", file);
        for (Integer n : lengths == null ? Collections.<@Nullable Integer>singletonList(null) : lengths()) {
            CodebookFile read = column.read(file, n);
            given.stream()
                    .filter(other -> !other.name().equals(file.toString())
                            && other.codebook()
                                    .fingerprint()
                                    .equals(read.codebook().fingerprint()))
                    .findFirst()
                    .ifPresentOrElse(
                            same -> note(file + " has the same words as " + same.name() + ", so they share their rows"),
                            () -> given.add(new Code.Given(file.toString(), read.codebook(), read.source())));
        }
    }

    public boolean wantsBaselines() {
        return baseline;
    }

    /** Whether the rows are about different codes that n and k may not tell apart. */
    public boolean comparesCodes() {
        return baseline || files.size() > 1;
    }

    /** The random codes to set beside a point's codebook. */
    public Function<Point, List<Ensemble>> baselines(List<InDelChannel> channels, SourceOption sources)
            throws IOException {
        var byChannel = new HashMap<InDelChannel, List<MarkovSource>>();
        for (InDelChannel channel : channels) {
            byChannel.put(channel, sources.all(channel));
        }
        return point -> requireNonNull(byChannel.get(point.channel())).stream()
                .map(source -> draws.ensemble(source, point.code().length()))
                .toList();
    }

    /** The codes for a channel, once the {@link #alphabet} is known. */
    public List<? extends Code> codes(InDelChannel channel, SourceOption sources) throws IOException {
        return !files.isEmpty()
                ? given
                : sources.all(channel).stream()
                        .flatMap(source -> lengths().stream()
                                .flatMap(n -> sizes.all(channel.alphabet(), n).stream()
                                        .map(k -> code(source, n, k))))
                        .toList();
    }

    /** Whether the codes are trees, once the {@link #alphabet} is known. */
    public boolean isTree() {
        return tree || !givenTrees.isEmpty();
    }

    /** A point's seed also chooses its tree, unless a file gives that. */
    public List<BlockCodePoint> treePoints(List<InDelChannel> channels, SourceOption sources, List<Long> seeds)
            throws IOException {
        var points = new ArrayList<BlockCodePoint>();
        for (InDelChannel channel : channels) {
            List<MarkovSource> forChannel = givenTrees.isEmpty() ? sources.all(channel) : List.of();
            for (long seed : seeds) {
                Stream<TreeCode> codes = forChannel.stream()
                        .flatMap(source -> lengths().stream()
                                .flatMap(n -> sizes.all(channel.alphabet(), n).stream()
                                        .map(k -> TreeCode.of(source, n, k, seed))));
                Stream.concat(givenTrees.stream(), codes)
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
