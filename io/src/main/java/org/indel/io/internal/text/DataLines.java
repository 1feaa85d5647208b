package org.indel.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file that hold data or a title, as opposed to blank lines, comments, and what programs print around data. */
final class DataLines {
    private static final int PEEKED = 256;
    private static final int PEEKED_COMMENTS = 8192;
    private static final Pattern FASTA_COMMENTS = Pattern.compile("(?:\\s*+;.*+)++\\s*>");
    // These start with # and are data all the same: a column headed #, and a spreadsheet's error value such as #N/A.
    private static final Pattern CELL_LIKE_A_COMMENT =
            Pattern.compile("#+\"?[,;\t].*|#(N/A|[A-Z/0]+[!?])\"?([,;\t].*)?");
    private static final Pattern QUOTED_HASH = Pattern.compile("\\s*\"#(?:[^\"]|\"\")*+(\"?)(.*)", Pattern.DOTALL);
    private static final CharMatcher CELL_SEPARATOR = CharMatcher.anyOf(",;\t|");
    static final CharMatcher FILLER = TextInput.BLANK.or(CharMatcher.anyOf(",;|\""));

    /** @param blankBefore the number of a blank line since the line before, or 0 */
    record Line(String text, int number, int blankBefore) {}

    private final TextInput input;
    private final KeyColumns keyColumns;
    private final Consumer<String> comments;
    private boolean notedRow;

    DataLines(TextInput input, KeyColumns keyColumns, Consumer<String> comments) {
        this.input = input;
        this.keyColumns = keyColumns;
        this.comments = comments;
    }

    /** Passes the comments and decorations at the start, and returns the start of the line after them. */
    String skipPreamble() throws IOException {
        while (true) {
            String start = input.peek(PEEKED);
            boolean fastaComment = start.startsWith(";")
                    && FASTA_COMMENTS.matcher(input.peekAll(PEEKED_COMMENTS)).lookingAt();
            if (!fastaComment && !isComment(start) && !isDecoration(TextInput.BLANK.trimFrom(start))) {
                return start;
            }
            String line;
            do {
                line = input.nextLine();
            } while (line != null && TextInput.BLANK.matchesAllOf(line));
            skips(Strings.nullToEmpty(line), null);
        }
    }

    /** The next such line, or null at the end. The header, if one has been seen, tells a row from a comment. */
    @Nullable
    Line next(@Nullable Header header) throws IOException {
        int blank = 0;
        for (String text = input.nextLine(); text != null; text = input.nextLine()) {
            if (keyColumns.areReceivedWords()
                    && text.length() < PEEKED
                    && TextInput.BLANK.trimFrom(text).equals("\"\"")) {
                return new Line("-", input.lineNumber(), blank);
            }
            if (!skips(text, header)) {
                return new Line(text, input.lineNumber(), blank);
            }
            blank = TextInput.BLANK.matchesAllOf(text) ? input.lineNumber() : blank;
        }
        return null;
    }

    /** Whether a line is blank, a decoration or a comment. A comment is passed on, and one that may be a row gets a note. */
    private boolean skips(String line, @Nullable Header header) {
        String content = FILLER.trimFrom(line);
        boolean comment = isComment(content);
        if (!comment && !isDecoration(content)) {
            return content.isEmpty();
        }
        boolean likeARow = header == null
                ? Values.fields(content).size() == 2 && content.indexOf(' ') != 1 && Values.holdsLongWord(content)
                : header.isFollowedBy(line, keyColumns);
        // A name may start with MATLAB's comment mark, or have a # after a separator, and no program quotes it for
        // that.
        if (startsWithQuotedName(line, header != null)
                || (header != null && likeARow && !line.stripLeading().startsWith("#"))) {
            return false;
        }
        if (likeARow && !notedRow) {
            input.note(
                    input.lineNumber(),
                    "lines such as this are skipped as comments; a name that starts with # needs quotation marks");
            notedRow = true;
        }
        if (comment) {
            comments.accept(content);
        }
        return true;
    }

    /** A spreadsheet puts a comment in quotation marks too, but then leaves the other cells of its row empty. */
    private static boolean startsWithQuotedName(String line, boolean inTable) {
        Matcher quoted = QUOTED_HASH.matcher(line);
        return quoted.matches()
                && (inTable
                        ? quoted.group(1).isEmpty() || !FILLER.matchesAllOf(quoted.group(2))
                        : Values.holdsLongWord(quoted.group(2)));
    }

    /** NumPy can put MATLAB's comment mark before a header, and such a line is no decoration. */
    private boolean isDecoration(String line) {
        return keyColumns.areWords()
                && PlainWords.isDecoration(line)
                && !(CELL_SEPARATOR.matchesAnyOf(line)
                        && Header.of(line, keyColumns).isPresent());
    }

    static boolean isComment(String content) {
        return content.startsWith("#") && !CELL_LIKE_A_COMMENT.matcher(content).matches();
    }
}
