package org.indel.io.internal.text;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Tables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indel.channel.internal.BadInputException;

/** Collects a printed map, and then works out what its items are. */
final class MapEntries {
    private final TextInput input;
    private final KeyColumns keyColumns;
    private final int line;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> records = new LinkedHashMap<>();
    private final Map<String, List<Item>> lists = new LinkedHashMap<>();
    private boolean hasOnlyRowsOfLetters = true;

    /** An entry, and the line where it starts. */
    record Item(Entry entry, int line) {}

    MapEntries(TextInput input, KeyColumns keyColumns, int line) {
        this.input = input;
        this.keyColumns = keyColumns;
        this.line = line;
    }

    /** Puts a value, with a note if it replaces another. */
    static <T> void put(Map<String, T> map, String key, T value, TextInput input, int at) {
        if (map.put(key, value) != null) {
            input.note(at, "the key " + BadInputException.quote(key) + " is given again, and its last value stands");
        }
    }

    void putValue(String key, String value, int at) {
        put(values, key, value, input, at);
    }

    void putRecord(String key, Map<String, String> cells, int at) {
        put(records, key, cells, input, at);
    }

    void putList(String key, List<Item> items, boolean isRowOfLetters) {
        lists.computeIfAbsent(key, unseen -> new ArrayList<>()).addAll(items);
        hasOnlyRowsOfLetters &= isRowOfLetters || (items.isEmpty() && keyColumns.has(key));
    }

    /**
     * A map that holds lists gives their items, and its other values only describe them. Any other map gives its values.
     *
     * @param alone whether the file holds nothing else
     */
    List<Item> items(boolean alone) {
        if (keyColumns.hasAny(values.keySet()) && lists.values().stream().allMatch(List::isEmpty)) {
            return List.of(new Item(Entry.ofRow(values), line));
        }
        Optional<String> keyList =
                lists.keySet().stream().filter(keyColumns::has).findFirst();
        boolean lettersAreItems = keyColumns.areWords()
                ? alone && lists.size() == 1
                : lists.size() == 1 || (keyList.isEmpty() && !lists.isEmpty());
        if (hasOnlyRowsOfLetters && !lettersAreItems) {
            lists.forEach((key, letters) -> values.put(key, word(letters)));
            return ofValues().stream().map(entry -> new Item(entry, line)).toList();
        }
        if (hasOnlyRowsOfLetters && keyColumns.areWords()) {
            input.note(line, LiteralEntries.READ_AS_LETTERS);
        }
        noteSkippedWords(values);
        records.values().forEach(this::noteSkippedWords);
        return keyList.isPresent() && lists.size() > 1
                ? ofColumns(requireNonNull(lists.get(keyList.get())))
                : lists.values().stream().flatMap(List::stream).toList();
    }

    private void noteSkippedWords(Map<String, String> skipped) {
        Maps.filterValues(skipped, value -> keyColumns.areWords() && Values.holdsLongWord(value))
                .keySet()
                .forEach(this::noteSkipped);
    }

    private void noteSkipped(String key) {
        input.note(line, "what " + BadInputException.quote(key) + " holds was skipped, as it does not fit the rest");
    }

    private static String word(List<Item> letters) {
        return letters.isEmpty() ? "-" : Values.join(Lists.transform(letters, letter -> letter.entry.text()));
    }

    /** The lists that are as long as the key column's are the other columns of its table. */
    private List<Item> ofColumns(List<Item> keyList) {
        var columns = Map.copyOf(Maps.filterValues(lists, list -> list.size() == keyList.size()));
        lists.keySet().stream().filter(key -> !columns.containsKey(key)).forEach(this::noteSkipped);
        var rows = new ArrayList<Item>();
        for (Item item : keyList) {
            var cells = new LinkedHashMap<String, String>();
            columns.forEach((name, column) ->
                    cells.put(name, column.get(rows.size()).entry.text()));
            rows.add(item.entry.cells().isEmpty() ? new Item(Entry.ofRow(cells), item.line) : item);
        }
        return rows;
    }

    /** A map with a key column is one row, and a map of maps is a table. Any other pairs each word with its message or name. */
    private List<Entry> ofValues() {
        if (keyColumns.hasAny(values.keySet())) {
            return List.of(Entry.ofRow(values));
        } else if (!records.isEmpty()) {
            return ofRecords();
        } else if (!keyColumns.areWords()) {
            return List.of(Entry.ofRow(values));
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

    private List<Entry> ofRecords() {
        noteSkippedWords(values);
        var cells = Tables.<String, String, String>newCustomTable(new LinkedHashMap<>(), LinkedHashMap::new);
        records.forEach((outer, record) -> record.forEach((inner, value) -> {
            // pandas writes a column at a time, with the rows' numbers as the inner keys.
            if (Ints.tryParse(inner) == null) {
                cells.put(outer, inner, value);
            } else {
                cells.put(inner, outer, value);
            }
        }));
        if (records.size() > 1 && cells.columnKeySet().stream().allMatch(key -> Ints.tryParse(key) != null)) {
            input.note(
                    line, "the outer keys were taken for columns and the inner ones for rows, as pandas writes them");
        }
        return cells.rowMap().entrySet().stream()
                .map(row -> keyColumns.hasAny(row.getValue().keySet()) || !keyColumns.areWords()
                        ? Entry.ofRow(row.getValue())
                        : labelled(row.getKey(), String.join(" ", row.getValue().values())))
                .toList();
    }

    private static int longest(Collection<String> texts) {
        return texts.stream().mapToInt(String::length).max().orElse(0);
    }

    private static Entry labelled(String label, String word) {
        return Entry.ofRow(
                Map.of(Ints.tryParse(label) == null ? "name" : "message", label, NamedWord.ANY_COLUMN, word));
    }
}
