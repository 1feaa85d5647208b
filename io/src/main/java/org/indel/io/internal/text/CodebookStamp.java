package org.indel.io.internal.text;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The comment that says what a codebook file held when it was written.
 *
 * @param gamma that of the Markov source that drew the words, if one did
 */
public record CodebookStamp(int n, int words, @Nullable Double gamma, String fingerprint) {
    /** How a codebook file begins. The version of its format follows. */
    public static final String SIGNATURE = "# indel codebook format ";

    private static final String VERSION = "1";
    private static final Pattern VERSION_LINE = Pattern.compile(SIGNATURE + "(\\d+)");
    private static final Pattern LINE =
            Pattern.compile("# n=(\\d{1,9}) words=(\\d{1,9})(?: gamma=(\\S+))? fingerprint=(\\S+)");

    /** The comments at the top of a file, with a line about its origin. */
    public String toComments(String origin) {
        return SIGNATURE + VERSION + "\n# " + origin.replaceAll("\\R", " ") + "\n# n=" + n + " words=" + words
                + (gamma == null ? "" : " gamma=" + gamma) + " fingerprint=" + fingerprint + "\n";
    }

    /** The stamp that a comment is, if it is one. */
    public static Optional<CodebookStamp> parse(String comment) {
        Matcher line = LINE.matcher(comment);
        return line.matches()
                ? Optional.of(new CodebookStamp(
                        Integer.parseInt(line.group(1)),
                        Integer.parseInt(line.group(2)),
                        Doubles.tryParse(Strings.nullToEmpty(line.group(3))),
                        line.group(4)))
                : Optional.empty();
    }

    public static boolean announcesLaterFormat(String comment) {
        Matcher version = VERSION_LINE.matcher(comment);
        return version.matches() && !version.group(1).equals(VERSION);
    }
}
