package org.indel.cli.internal.options;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.Flanks;
import picocli.CommandLine.Option;

/** {@code --before} and {@code --after}. */
public final class FlankOptions {
    private static final CharMatcher LETTER = CharMatcher.anyOf("ACGTUN");
    private static final CharMatcher AMBIGUOUS = CharMatcher.anyOf("RYSWKMBDHV");

    @Option(
            names = "--before",
            paramLabel = "S",
            description = "The DNA letters just before the word; N is any letter.")
    private String before = "";

    @Option(names = "--after", paramLabel = "S", description = "Those just after it, on the same strand.")
    private String after = "";

    public boolean areGiven() {
        return !before.isEmpty() || !after.isEmpty();
    }

    /** The flanks, in which the other IUPAC letters count as N. */
    public Flanks flanks() {
        return Flanks.of(letters("--before", before), letters("--after", after));
    }

    private static String letters(String option, String text) {
        String letters =
                AMBIGUOUS.replaceFrom(CharMatcher.whitespace().removeFrom(text).toUpperCase(Locale.ROOT), 'N');
        int bad = LETTER.negate().indexIn(letters);
        if (bad >= 0) {
            throw new BadInputException(option + " takes the letters A, C, G, T and N, but has "
                    + BadInputException.quote(letters.substring(bad, bad + 1)));
        }
        return letters;
    }
}
