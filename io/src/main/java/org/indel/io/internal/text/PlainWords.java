package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the words on the lines of a file without a header, and drops the labels that programs print beside them. */
final class PlainWords {
    // What MATLAB, R, pandas and Markdown print above, between or below their data.
    private static final Pattern DECORATION = Pattern.compile(
            "[\\w.]+\\s*=|\\d+[x×]\\d+ \\w+ (array|matrix)|%.*|\\$\\w+|(Name: .*)?dtype: \\w+|\\[\\d+ rows x \\d+ columns]"
                    + "|//.*|```\\w*|[:| ]*+---[-:| ]*");
    private static final Pattern R_LABEL = Pattern.compile("\\[\\[\\d+]]$|\\[\\d+,?]\\s");
    private static final Pattern LABELLED_BITS = Pattern.compile("\"?([^\\s,;\"]+)\"?[\\s,;]+\"?([01]+)\"?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}#].*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\"?[01],0+([eE][+-]?0+)?\"?");

    private static final Pattern R_CONTINUATION = Pattern.compile("\\s*\\[(?!1])\\d+](\\s.*)");
    private static final Pattern BLOCK_TITLE = Pattern.compile("Columns? \\d+( through \\d+)?");
    static final String IN_BLOCKS = "the matrix was printed in blocks of columns; save it to a file instead";

    private static final Pattern COMMENT_AFTER_A_SEPARATOR = Pattern.compile("[\\s,;]#");

    private final boolean takesAnyLabel;
    private int lines;
    private int labelledLines;
    private int firstNumber;

    /** @param takesAnyLabel whether labels need not be on every line or count up, as where some lines are damaged */
    PlainWords(boolean takesAnyLabel) {
        this.takesAnyLabel = takesAnyLabel;
    }

    /** A # starts a comment, unless it is part of a name beside a word, as in {@code well#2 ACGT}. */
    static String withoutComment(String line) {
        int end = line.indexOf('#');
        if (end >= 0) {
            Matcher comment = COMMENT_AFTER_A_SEPARATOR.matcher(line);
            String before = comment.find() ? line.substring(0, comment.start()) : line;
            end = Values.fields(before).size() == 2 && Values.holdsLongWord(before) ? before.length() : end;
        }
        return TextInput.BLANK.trimFrom(end < 0 ? line : line.substring(0, end));
    }

    static boolean isDecoration(String line) {
        return !Values.looksLikeWord(line) && DECORATION.matcher(line).matches();
    }

    /** The items of a line that R printed; empty for any other line. */
    static Optional<List<Entry>> printedByR(String line) {
        Matcher label = R_LABEL.matcher(line);
        if (!label.lookingAt()) {
            return Optional.empty();
        }
        List<String> fields = Values.fields(line.substring(label.end()).replace("\"\"", "-"));
        boolean oneWord = !fields.isEmpty() && fields.stream().allMatch(Values::isLetter);
        return Optional.of(items(oneWord ? List.of(String.join(" ", fields)) : fields));
    }

    /** Whether a line is the start of a row of letters that R may have wrapped. */
    static boolean mayBeWrapped(String line) {
        return line.startsWith("[1] ") && Values.fields(line).stream().skip(1).allMatch(Values::isLetter);
    }

    /** The letters of a line that continues such a row. */
    static Optional<String> continuation(String line) {
        Matcher matcher = R_CONTINUATION.matcher(line);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    /** The items of a line: mostly one. Either every line has a label or none has, so that no title passes for a word. */
    List<Entry> of(String line) {
        Optional<Entry> labelled = takesAnyLabel || labelledLines == lines++ ? labelled(line) : Optional.empty();
        if (labelled.isPresent()) {
            labelledLines++;
            return List.of(labelled.get());
        }
        checkInput(
                takesAnyLabel || labelledLines == 0,
                "the line before this has a label beside its word, and this has none; a title needs a # before it");
        if (Values.looksLikeWord(line)) {
            return items(List.of(line));
        }
        checkInput(!BLOCK_TITLE.matcher(line).matches(), IN_BLOCKS);
        return printedByR(line).orElseGet(() -> items(line.contains(";") ? rows(line) : List.of(line)));
    }

    /** The word of a line that starts with a name, or with a number that counts up from 0 or from 1. */
    private Optional<Entry> labelled(String line) {
        Matcher matcher = LABELLED_BITS.matcher(line);
        // A first line such as "0 1" is a word of two bits.
        if (!matcher.matches() || (labelledLines == 0 && matcher.group(2).length() == 1)) {
            return Optional.empty();
        }
        String label = matcher.group(1);
        firstNumber = labelledLines == 0 && label.equals("1") ? 1 : firstNumber;
        if (takesAnyLabel || label.equals(String.valueOf(firstNumber + labelledLines))) {
            return Optional.of(Entry.ofText(matcher.group(2)));
        }
        return NAME.matcher(label).matches()
                ? Optional.of(new Entry(matcher.group(2), Map.of(), "", label))
                : Optional.empty();
    }

    /** Semicolons end rows in MATLAB, and separate cells in a spreadsheet, whose cells may have a decimal comma. */
    private static List<String> rows(String line) {
        List<String> parts = Splitter.on(';').trimResults().omitEmptyStrings().splitToList(line);
        boolean matrix = parts.stream().allMatch(part -> Values.fields(part).size() > 1)
                && !parts.stream().allMatch(part -> DECIMAL_COMMA.matcher(part).matches());
        return matrix ? parts : List.of(line);
    }

    private static List<Entry> items(List<String> texts) {
        return texts.stream().map(Entry::ofText).toList();
    }
}
