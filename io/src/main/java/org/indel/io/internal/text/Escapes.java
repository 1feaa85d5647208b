package org.indel.io.internal.text;

import java.util.regex.Pattern;

/** How a user's text is written, so that it stays text and reads back unchanged. */
public final class Escapes {
    // Apostrophes before the formula count as part of it, so that adding one can always be undone.
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|^[#,;|]|[\"\\h\\v\\uFEFF\\u200B]");

    private Escapes() {}

    /** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
    public static String forCsv(String text) {
        return FORMULA.matcher(text).lookingAt() && !Values.isDecimal(text) ? "'" + text : text;
    }

    static String fromCsv(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** Between spaces, text is quoted if it would otherwise be split, be lost, or be taken for a comment. */
    public static String betweenSpaces(String text) {
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
