package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.DoubleFunction;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --alphabet}, {@code -d}, {@code -i}, {@code --alpha} and {@code --sub}. */
public final class ChannelOptions {
    @Option(
            names = "--alphabet",
            paramLabel = "NAME",
            description = "binary, or dna for ACGT (default: that of the codebook or words, else binary).")
    private @Nullable String alphabet;

    @Option(names = "-d", paramLabel = "D", description = "Probability that a letter is deleted (default 0).")
    private String d = "0";

    @Option(
            names = "-i",
            paramLabel = "I",
            description =
                    "Probability that a letter is followed by an insertion (default 0); `-i d` keeps it equal to d.")
    private String i = "0";

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "Share of insertions that are duplications (default 0.5; 0.25 on dna).")
    private @Nullable String alpha;

    @Option(
            names = "--sub",
            paramLabel = "S",
            description = "Probability that an output letter is replaced (default 0); `--sub d` keeps it equal to d.")
    private @Nullable String sub;

    /** The alphabet where no codebook or words say what it is. */
    public Alphabet alphabet() {
        return alphabet == null ? Alphabet.BINARY : Alphabet.parse(alphabet);
    }

    /** Refuses an {@code --alphabet} that is not that of the words. */
    public static void checkNamed(@Nullable String named, Alphabet actual) {
        checkInput(
                named == null || Alphabet.parse(named) == actual,
                "--alphabet is %s, but the words are %s",
                named,
                actual.label());
    }

    /** The flags for a channel. A {@code --sub} of 0 is left out, so that the paper's decoder stays the default. */
    public static String flags(InDelChannel channel, DoubleFunction<String> number) {
        return "--alphabet " + channel.alphabet().label() + " -d " + number.apply(channel.d()) + " -i "
                + number.apply(channel.i()) + " --alpha " + number.apply(channel.alpha())
                + (channel.sub() == 0 ? "" : " --sub " + number.apply(channel.sub()));
    }

    /** The flags for a channel that was fitted, to three digits. */
    public static String roundedFlags(InDelChannel channel) {
        return flags(channel, value -> Cells.exact(Cells.rounded(value, 3)));
    }

    public boolean hasSub() {
        return sub != null;
    }

    public List<InDelChannel> all() {
        return all(alphabet());
    }

    public List<InDelChannel> all(Alphabet letters) {
        checkNamed(alphabet, letters);
        List<Double> deletions = Sweep.fractions("-d", d);
        boolean iIsD = i.equals("d");
        boolean subIsD = "d".equals(sub);
        List<Double> insertions = iIsD ? List.of(0.0) : Sweep.fractions("-i", i);
        List<Double> alphas = alpha == null ? List.of(1.0 / letters.size()) : Sweep.fractions("--alpha", alpha);
        List<Double> subs = sub == null || subIsD ? List.of(0.0) : Sweep.fractions("--sub", sub);
        Sweep.checkSize(deletions.size(), insertions.size(), alphas.size(), subs.size());
        return Lists.cartesianProduct(deletions, insertions, alphas, subs).stream()
                .map(values -> InDelChannel.of(values.get(0), values.get(iIsD ? 0 : 1), values.get(2))
                        .over(letters)
                        .withSubstitutions(values.get(subIsD ? 0 : 3)))
                .toList();
    }

    public InDelChannel one(Alphabet letters) {
        return Sweep.only("each of -d, -i, --alpha and --sub", all(letters));
    }
}
