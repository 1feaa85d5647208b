package org.indel.cli.internal.output;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.indel.analysis.results.Column;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.text.Values;

/** Recognises, by its start, a file that an earlier run wrote, so that running a command again needs no {@code --force}. */
public final class Signatures {

    // This many columns tell every kind of table from every other; fewer could be a user's own.
    private static final int TELLING_COLUMNS = 7;
    private static final int FEWEST_COLUMNS = 5;
    private static final Pattern JSON_KEY = Pattern.compile("\"(\\w+)\":");

    private Signatures() {}

    /** A test for a table, in any format, that begins with these columns and has none that a user added. */
    public static OutputFile.Recogniser tableStartingWith(List<String> columns) {
        return start -> {
            List<String> found = start.startsWith("[")
                    ? JSON_KEY.matcher(start.lines().skip(1).findFirst().orElse(""))
                            .results()
                            .map(key -> key.group(1))
                            .toList()
                    : Values.fields(start.lines().findFirst().orElse(""));
            List<String> telling = withoutOptional(columns);
            return columns.size() >= FEWEST_COLUMNS
                    && Collections.indexOfSubList(
                                    withoutOptional(found),
                                    telling.subList(0, Math.min(TELLING_COLUMNS, telling.size())))
                            == 0
                    && found.stream().allMatch(name -> Column.withLabel(name).isPresent());
        };
    }

    private static List<String> withoutOptional(List<String> columns) {
        return columns.stream()
                .filter(name ->
                        Column.withLabel(name).filter(Column::isOptional).isEmpty())
                .toList();
    }
}
