package org.indel.io.internal.text;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the words on the lines of a file without a header, and drops the labels that programs print beside them. */
final class PlainWords {
    // What MATLAB, R and pandas print above, between or below their data.
    private static final Pattern DECORATION = Pattern.compile(
            "[\\w.]+\\s*=|\\d+[x×]\\d+ \\w+ (array|matrix)|%.*|\\$\\w+|(Name: .*)?dtype: \\w+|\\[\\d+ rows x \\d+ columns]");
    private static final Pattern R_LABEL = Pattern.compile("\\[\\[\\d+]]$|\\[\\d+,?]\\s");
    private static final Pattern LABELLED_BITS = Pattern.compile("\"?([^\\s,;\"]+)\"?[\\s,;]+\"?([01]{2,})\"?");
    private static final Pattern NAME = Pattern.compile("\\p{L}.*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\"?[01],0+([eE][+-]?0+)?\"?");

    private int numberedRows;
    private int firstNumber;

    static boolean isDecoration(String line) {
        return !Values.looksLikeWord(line) && DECORATION.matcher(line).matches();
    }

    /** The items of a line: mostly one. */
    List<Entry> of(String line) {
        if (Values.looksLikeWord(line)) {
            return List.of(item(line, ""));
        }
        Matcher label = R_LABEL.matcher(line);
        if (label.lookingAt()) {
            List<String> fields = Values.fields(line.substring(label.end()));
            boolean oneWord = !fields.isEmpty() && fields.stream().allMatch(Values::isLetter);
            return items(oneWord ? List.of(String.join(" ", fields)) : fields);
        }
        Matcher labelled = LABELLED_BITS.matcher(line);
        if (labelled.matches() && isRowNumber(labelled.group(1))) {
            return List.of(item(labelled.group(2), ""));
        } else if (labelled.matches() && NAME.matcher(labelled.group(1)).matches()) {
            return List.of(item(labelled.group(2), labelled.group(1)));
        }
        return items(line.contains(";") ? rows(line) : List.of(line));
    }

    /** Whether the labels so far count up from 0 or from 1. */
    private boolean isRowNumber(String label) {
        firstNumber = numberedRows == 0 && label.equals("1") ? 1 : firstNumber;
        boolean counts = label.equals(String.valueOf(firstNumber + numberedRows));
        numberedRows += counts ? 1 : 0;
        return counts;
    }

    /** Semicolons end rows in MATLAB, and separate cells in a spreadsheet, whose cells may have a decimal comma. */
    private static List<String> rows(String line) {
        List<String> parts = Splitter.on(';').trimResults().omitEmptyStrings().splitToList(line);
        boolean matrix = parts.stream().allMatch(part -> Values.fields(part).size() > 1)
                && !parts.stream().allMatch(part -> DECIMAL_COMMA.matcher(part).matches());
        return matrix ? parts : List.of(line);
    }

    private static List<Entry> items(List<String> texts) {
        return texts.stream().map(text -> item(text, "")).toList();
    }

    private static Entry item(String text, String name) {
        return new Entry(text, Map.of(), "", name);
    }
}
