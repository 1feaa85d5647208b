package org.indel.analysis.internal.output;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.indel.analysis.results.Column;
import org.indel.codec.internal.text.Values;

/** Recognises a table that an earlier run wrote, so that running a command again needs no {@code --force}. */
public final class TableHeaders {
    // This many columns tell every kind of table from every other, and from a user's own.
    private static final int TELLING_COLUMNS = 7;
    private static final int FEWEST_COLUMNS = 5;
    private static final Pattern JSON_KEY = Pattern.compile("\"(\\w+)\":");

    private TableHeaders() {}

    /** Tests the start of a file: does it begin with these columns, in any format, and none that a user added? */
    public static Predicate<String> startingWith(List<String> columns) {
        return head -> {
            List<String> found = head.startsWith("[")
                    ? JSON_KEY.matcher(head.lines().skip(1).findFirst().orElse(""))
                            .results()
                            .map(key -> key.group(1))
                            .toList()
                    : Values.fields(head.lines().findFirst().orElse(""));
            return columns.size() >= FEWEST_COLUMNS
                    && Collections.indexOfSubList(found, columns.subList(0, Math.min(TELLING_COLUMNS, columns.size())))
                            == 0
                    && found.stream()
                            .allMatch(name -> columns.contains(name)
                                    || Column.withLabel(name).isPresent());
        };
    }
}
