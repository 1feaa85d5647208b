package org.indel.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.LiteralTokens.Gap;
import org.indel.io.internal.text.LiteralTokens.Kind;
import org.indel.io.internal.text.LiteralTokens.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items of a printed list, matrix, set or map, by one rule. The outermost brackets hold items. Inner brackets, and a
 * row of single letters, are one item each. A map inside a list is a row of a table.
 */
final class LiteralEntries {
    private static final String ASSIGNMENT = "([\\w.]+\\s*(=|<-)\\s*|Out\\[\\d+]\\s*[=:]\\s*)?";
    // A title may start with a bracket too, as in "[7,4] Hamming code", and so may a line that R prints.
    private static final Pattern START = Pattern.compile(ASSIGNMENT
            + "(?![\\[(][^\\[{(\"']*[\\])]\\s*[-:]?\\s*\\p{L}|\\[,\\d|\\[1,?\\] +[^\\s\\[#/])"
            + "(([\\w.]+\\()*([\\[{]|<\\|)\\s*([^\\p{L}\\s]|$|[\\w.]+[(\"']|(?i:[ACGTUN]+|true|false)\\b)"
            + "|([\\w.]*\\()+\\s*([\"'\\[]|[01]+(\\b|L)))");
    private static final Pattern R_LIST = Pattern.compile("\\s*\\[\\[1\\]\\]\\s+\\[1\\]");
    // pandas writes these lists of labels beside its data.
    private static final ImmutableSet<String> LABEL_LISTS = ImmutableSet.of("index", "columns");

    private static final CharMatcher OPENING = CharMatcher.anyOf("[{(");
    private static final CharMatcher CLOSING = CharMatcher.anyOf("]})");
    private static final CharMatcher NOT_IN_A_HEADER = CharMatcher.anyOf("[{:#%");
    private static final int PEEKED = 2048;
    private static final int LONGEST_WRAPPED_ROW = 1 << 17;
    static final String READ_AS_LETTERS =
            "this list was read as words of one letter each; one word needs brackets of its own, as in [[0, 1]]";

    private final TextInput input;
    private final LiteralTokens tokens;
    private final KeyColumns keyColumns;
    private final ObjIntConsumer<Entry> consumer;

    private LiteralEntries(TextInput input, KeyColumns keyColumns, ObjIntConsumer<Entry> consumer) {
        this.input = input;
        this.tokens = new LiteralTokens(input);
        this.keyColumns = keyColumns;
        this.consumer = consumer;
    }

    /** Whether the input goes on with such a literal, given the start of its next line. */
    static boolean startsAt(String line, TextInput input, KeyColumns keyColumns) throws IOException {
        if (!START.matcher(line).lookingAt()) {
            return false;
        }
        String ahead = input.peekAll(PEEKED);
        boolean isTitle = OPENING.countIn(line) == CLOSING.countIn(line)
                && ahead.strip()
                        .lines()
                        .skip(1)
                        .anyMatch(later -> NOT_IN_A_HEADER.matchesNoneOf(later)
                                && Header.of(later, keyColumns).isPresent());
        return !isTitle && !R_LIST.matcher(ahead).lookingAt();
    }

    static void read(TextInput input, KeyColumns keyColumns, ObjIntConsumer<Entry> consumer) throws IOException {
        new LiteralEntries(input, keyColumns, consumer).readDocument();
    }

    private void readDocument() throws IOException {
        if (tokens.peek(0).kind() == Kind.TEXT) {
            readKey();
        }
        boolean first = true;
        for (Token token = tokens.next(); token.kind() != Kind.END; token = tokens.next(), first = false) {
            if (token.kind() != Kind.OPEN) {
                throw input.error(token.line(), "more follows the last closing bracket");
            } else if (atKey()) {
                readMap(token.line())
                        .items(first && atEnd())
                        .forEach(item -> consumer.accept(item.entry(), item.line()));
            } else if (tokens.peek(0).kind() == Kind.CLOSE) {
                tokens.next();
                if (keyColumns.areReceivedWords() && !(first && atEnd())) {
                    consumer.accept(Entry.ofText("-"), token.line());
                }
            } else {
                Letters rest = readList("", consumer);
                // As in JSON, a lone list of letters between commas holds items. One list on each line is a word each.
                boolean areItems = first && rest.withCommas && !rest.isEmpty() && atEnd();
                if (areItems && keyColumns.areWords()) {
                    input.note(rest.line, READ_AS_LETTERS);
                }
                rest.handOver(!areItems);
            }
        }
    }

    private boolean atEnd() throws IOException {
        return tokens.peek(0).kind() == Kind.END;
    }

    /** Single letters in a row, which may turn out to be one word, a word on each line, or a word each. */
    private final class Letters {
        private final String group;
        private final ObjIntConsumer<Entry> items;
        private final List<List<String>> lines = new ArrayList<>();
        private int size;
        private boolean withCommas;
        private int line;

        Letters(String group, ObjIntConsumer<Entry> items) {
            this.group = group;
            this.items = items;
        }

        void add(Token letter) {
            line = isEmpty() ? letter.line() : line;
            if (isEmpty() || letter.gap() == Gap.LINE_END) {
                lines.add(new ArrayList<>());
            }
            withCommas |= letter.gap() == Gap.COMMA;
            lines.get(lines.size() - 1).add(letter.text());
            size++;
        }

        boolean isEmpty() {
            return size == 0;
        }

        /** The rows of a matrix are equally long, so a shorter last line shows one row that was wrapped. */
        boolean isMatrix() {
            return lines.size() > 1
                    && !(lines.get(lines.size() - 1).size() < lines.get(0).size()
                            && lines.stream()
                                    .limit(lines.size() - 1L)
                                    .allMatch(row -> row.size() == lines.get(0).size()));
        }

        void handOver(boolean asWords) {
            if (asWords && lines.size() > 1 && !isMatrix()) {
                input.note(line, "these " + lines.size() + " lines were read as one word that was wrapped");
                handOver(Values.join(lines.stream().flatMap(List::stream).toList()), line);
            } else {
                for (List<String> row : lines) {
                    (asWords ? List.of(Values.join(row)) : row).forEach(text -> handOver(text, line));
                    line++;
                }
            }
            lines.clear();
            size = 0;
        }

        private void handOver(String text, int at) {
            items.accept(new Entry(text, Map.of(), group, ""), at);
        }
    }

    /** Hands over a list's items, and returns its letters instead if it is one row of them. */
    private Letters readList(String group, ObjIntConsumer<Entry> items) throws IOException {
        var row = new Letters(group, items);
        boolean matrix = false;
        boolean hasLongItems = false;
        for (Token token = tokens.next(); token.kind() != Kind.CLOSE; token = tokens.next()) {
            if (token.gap() == Gap.SEMICOLON || (token.gap() == Gap.LINE_END && row.size > LONGEST_WRAPPED_ROW)) {
                matrix = true;
                row.handOver(!hasLongItems);
            }
            if (token.kind() == Kind.TEXT && Values.isLetter(token.text()) && row.size < TextInput.MAX_LINE) {
                row.add(token);
                continue;
            }
            if (token.kind() == Kind.TEXT && tokens.peek(0).kind() == Kind.KEY) {
                throw input.error(
                        token.line(),
                        "the argument " + BadInputException.quote(token.text())
                                + " may change how the list is read; print the result instead");
            }
            row.handOver(false);
            hasLongItems = true;
            if (token.kind() == Kind.OPEN && atKey()) {
                Token start = token;
                items.accept(new Entry("", readRecord(cell -> checkFlat(cell, start)), group, ""), token.line());
            } else {
                String value = checkFlat(readValue(token), token);
                row.handOver(value.isEmpty() && keyColumns.has("y") ? "-" : value, token.line());
            }
        }
        if (matrix || hasLongItems || row.isMatrix()) {
            row.handOver(!hasLongItems);
        }
        return row;
    }

    private MapEntries readMap(int line) throws IOException {
        var map = new MapEntries(input, keyColumns, line);
        while (tokens.peek(0).kind() != Kind.CLOSE) {
            String key = readKey();
            Token value = tokens.next();
            if (value.kind() != Kind.OPEN) {
                map.putValue(key, checkFlat(readValue(value), value), value.line());
            } else if (atKey()) {
                map.putRecord(key, readRecord(Strings::nullToEmpty), value.line());
            } else if (LABEL_LISTS.contains(key)) {
                readValue(value);
            } else {
                var items = new ArrayList<MapEntries.Item>();
                Letters rest = readList(key, (entry, at) -> items.add(new MapEntries.Item(entry, at)));
                boolean isRowOfLetters = !rest.isEmpty();
                rest.handOver(false);
                map.putList(key, items, isRowOfLetters);
            }
        }
        tokens.next();
        return map;
    }

    private boolean atKey() throws IOException {
        return tokens.peek(0).kind() == Kind.TEXT && tokens.peek(1).kind() == Kind.KEY;
    }

    private String readKey() throws IOException {
        if (!atKey()) {
            throw input.error(tokens.peek(0).line(), "a map needs a key here, with a colon after it");
        }
        String key = tokens.next().text();
        tokens.next();
        return key;
    }

    /** The rest of a map. The function makes a cell of each value, which is null if it is nested too deeply for one. */
    private Map<String, String> readRecord(Function<@Nullable String, String> asCell) throws IOException {
        var cells = new LinkedHashMap<String, String>();
        while (tokens.peek(0).kind() != Kind.CLOSE) {
            int line = tokens.peek(0).line();
            MapEntries.put(cells, readKey(), asCell.apply(readValue(tokens.next())), input, line);
        }
        tokens.next();
        return cells;
    }

    /** The value that starts with this token. A list gives its values between spaces, or null if they are lists or maps too. */
    private @Nullable String readValue(Token start) throws IOException {
        if (start.kind() == Kind.TEXT) {
            return start.text();
        } else if (start.kind() != Kind.OPEN) {
            throw input.error(start.line(), "a value is missing here");
        } else if (atKey()) {
            readRecord(Strings::nullToEmpty);
            return null;
        }
        var values = new ArrayList<String>();
        boolean flat = true;
        for (Token token = tokens.next(); token.kind() != Kind.CLOSE; token = tokens.next()) {
            // A stray bracket would take in all the words after it, so where faults are skipped it must fail early.
            if (input.skipsFaults() && !values.isEmpty() && (atKey() || Values.holdsLongWord(token.text()))) {
                checkFlat(null, start);
            }
            String value = readValue(token);
            flat &= value != null && !(token.kind() == Kind.OPEN && value.contains(" "));
            values.add(Strings.nullToEmpty(value));
            if (values.size() > TextInput.MAX_LINE) {
                throw input.error(
                        start.line(), "the list is longer than the limit of " + TextInput.MAX_LINE + " values");
            }
        }
        return flat ? Values.join(values) : null;
    }

    private String checkFlat(@Nullable String value, Token start) {
        if (value == null) {
            throw input.error(
                    start.line(),
                    "the brackets are nested too deeply here: expected a word, a number, or a list of letters");
        }
        return value;
    }
}
