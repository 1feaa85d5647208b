package org.indel.analysis.internal.command;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.indel.analysis.results.Column;
import org.indel.codec.internal.text.Values;

/** Recognises, by its start, a file that an earlier run wrote, so that running a command again needs no {@code --force}. */
public final class Signatures {
    /** Near the start of every figure. */
    public static final String FIGURE = "Drawn by indel";

    // This many columns tell every kind of table from every other; fewer could be a user's own.
    private static final int TELLING_COLUMNS = 7;
    private static final int FEWEST_COLUMNS = 5;
    private static final Pattern JSON_KEY = Pattern.compile("\"(\\w+)\":");

    private Signatures() {}

    public static boolean isFigure(String start) {
        return start.contains(FIGURE);
    }

    /** A test for a table, in any format, that begins with these columns and has none that a user added. */
    public static Predicate<String> tableStartingWith(List<String> columns) {
        return start -> {
            List<String> found = start.startsWith("[")
                    ? JSON_KEY.matcher(start.lines().skip(1).findFirst().orElse(""))
                            .results()
                            .map(key -> key.group(1))
                            .toList()
                    : Values.fields(start.lines().findFirst().orElse(""));
            return columns.size() >= FEWEST_COLUMNS
                    && Collections.indexOfSubList(found, columns.subList(0, Math.min(TELLING_COLUMNS, columns.size())))
                            == 0
                    && found.stream().allMatch(name -> Column.withLabel(name).isPresent());
        };
    }
}
