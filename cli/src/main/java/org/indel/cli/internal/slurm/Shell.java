package org.indel.cli.internal.slurm;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;

/** Text for a POSIX shell. */
public final class Shell {
    private static final Pattern QUOTED = Pattern.compile("\\\\.|'[^']*'|\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL);
    private static final Pattern WORD =
            Pattern.compile("\\s*((?:[^\\s'\"\\\\]++|" + QUOTED + ")++)(?=\\s|$)", Pattern.DOTALL);
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:,=+-]+");

    private Shell() {}

    /**
     * Splits text into words as a shell would, with its quotation marks and backslashes, and expands nothing.
     *
     * @throws IllegalArgumentException if a quotation mark is never closed
     */
    static List<String> split(String text) {
        var words = new ArrayList<String>();
        Matcher word = WORD.matcher(text);
        for (int at = 0; !text.substring(at).isBlank(); at = word.end()) {
            checkInput(
                    word.region(at, text.length()).lookingAt(),
                    "%s has a quotation mark that is never closed, or ends in a backslash",
                    BadInputException.quote(text));
            words.add(
                    QUOTED.matcher(word.group(1)).replaceAll(part -> Matcher.quoteReplacement(unquote(part.group()))));
        }
        return words;
    }

    private static String unquote(String part) {
        return switch (part.charAt(0)) {
            case '\\' -> part.substring(1);
            case '\'' -> part.substring(1, part.length() - 1);
            default -> part.substring(1, part.length() - 1).replaceAll("\\\\([\"\\\\$`])", "$1");
        };
    }

    /** The word in a form in which the shell expands nothing. */
    public static String quote(String word) {
        return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
