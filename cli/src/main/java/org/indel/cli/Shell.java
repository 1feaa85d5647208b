package org.indel.cli;

import java.util.regex.Pattern;

/** Text for a POSIX shell. */
final class Shell {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:,=+-]+");

    private Shell() {}

    /** The word in a form in which the shell expands nothing. */
    static String quote(String word) {
        return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
