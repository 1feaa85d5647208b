package org.indel.io.internal.text;

import com.google.common.collect.Tables;
import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The items of a printed map that holds no lists of them. */
final class MapEntries {
    private MapEntries() {}

    /**
     * A map with a key column is one row, and a map of maps is a table. Any other map pairs each word with its message or its name.
     *
     * @param values the keys that have a plain value
     * @param records the keys that have a map
     */
    static List<Entry> of(
            Map<String, String> values, Map<String, Map<String, String>> records, Set<String> keyColumns) {
        if (hasKeyColumn(values, keyColumns)) {
            return List.of(row(values));
        } else if (!records.isEmpty()) {
            return table(records, keyColumns);
        } else if (!NamedWord.areAmong(keyColumns)) {
            return List.of(row(values));
        }
        // Either side may hold the words, and they are longer than the numbers of their messages.
        boolean valuesAreWords = values.values().stream()
                .allMatch(value -> Values.fields(value).stream().allMatch(Values::looksLikeWord));
        boolean keysAreWords = values.keySet().stream().allMatch(Values::looksLikeWord)
                && (!valuesAreWords || longest(values.keySet()) > longest(values.values()));
        return values.entrySet().stream()
                .map(pair -> keysAreWords
                        ? labelled(pair.getValue(), pair.getKey())
                        : labelled(pair.getKey(), pair.getValue()))
                .toList();
    }

    private static List<Entry> table(Map<String, Map<String, String>> records, Set<String> keyColumns) {
        var cells = Tables.<String, String, String>newCustomTable(new LinkedHashMap<>(), LinkedHashMap::new);
        records.forEach((outer, record) -> record.forEach((inner, value) -> {
            // pandas writes a column at a time, with the rows' numbers as the inner keys.
            if (Ints.tryParse(inner) == null) {
                cells.put(outer, inner, value);
            } else {
                cells.put(inner, outer, value);
            }
        }));
        return cells.rowMap().entrySet().stream()
                .map(row -> hasKeyColumn(row.getValue(), keyColumns) || !NamedWord.areAmong(keyColumns)
                        ? row(row.getValue())
                        : labelled(row.getKey(), String.join(" ", row.getValue().values())))
                .toList();
    }

    private static boolean hasKeyColumn(Map<String, String> cells, Set<String> keyColumns) {
        return cells.keySet().stream().anyMatch(key -> keyColumns.contains(key.toLowerCase(Locale.ROOT)));
    }

    private static int longest(Collection<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(0);
    }

    private static Entry labelled(String label, String word) {
        return row(Map.of(Ints.tryParse(label) == null ? "name" : "message", label, NamedWord.ANY_COLUMN, word));
    }

    private static Entry row(Map<String, String> cells) {
        return new Entry("", cells, "", "");
    }
}
