package org.indel.io.internal.text;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final String ASSIGNMENT = "([\\w.]+\\s*(=|<-)\\s*)?";
    // A title may start with a bracket too, as in "[7,4] Hamming code", and so may a line that R prints.
    private static final Pattern START = Pattern.compile(ASSIGNMENT
            + "(?![\\[(][^\\[{(\"']*[\\])]\\s*[-:]?\\s*\\p{L}|\\[,\\d|\\[1,?\\] +[^\\s\\[#/])"
            + "(([\\w.]+\\()*([\\[{]|<\\|)\\s*([^\\p{L}\\s]|$|[\\w.]+[(\"']|(?i:[ACGTUN]+|true|false)\\b)"
            + "|([\\w.]*\\()+\\s*([\"'\\[]|[01]+(\\b|L)))");
    private static final Pattern R_LIST = Pattern.compile("\\s*\\[\\[1\\]\\]\\s+\\[1\\]");
    // pandas writes these lists of labels beside its data.
    private static final ImmutableSet<String> LABEL_LISTS = ImmutableSet.of("index", "columns");

    private final TextInput input;
    private final LiteralTokens tokens;
    private final Set<String> keyColumns;
    private final ObjIntConsumer<Entry> consumer;

    private LiteralEntries(TextInput input, Set<String> keyColumns, ObjIntConsumer<Entry> consumer) {
        this.input = input;
        this.tokens = new LiteralTokens(input);
        this.keyColumns = keyColumns;
        this.consumer = consumer;
    }

    /** Whether the input goes on with such a literal, given the start of its next line. */
    static boolean startsAt(String line, TextInput input) throws IOException {
        return START.matcher(line).lookingAt()
                && !(line.startsWith("[[1]]")
                        && R_LIST.matcher(input.peekAll(64)).lookingAt());
    }

    static void read(TextInput input, Set<String> keyColumns, ObjIntConsumer<Entry> consumer) throws IOException {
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
                readMap(token.line());
            } else {
                Letters rest = readList("");
                // One list of single letters between commas is a list of items, as in JSON. One list on each line is a
                // word each.
                boolean alone = first
                        && rest.withCommas
                        && !rest.isEmpty()
                        && tokens.peek(0).kind() == Kind.END;
                if (alone && rest.size() > 1 && NamedWord.areAmong(keyColumns)) {
                    input.note(
                            rest.line,
                            "this list was read as words of one letter each; one word needs brackets of its own, as in [[0, 1]]");
                }
                rest.handOver(!alone);
            }
        }
    }

    /** Single letters in a row, which may turn out to be one word or several. */
    private final class Letters {
        private final String group;
        private final List<String> letters = new ArrayList<>();
        private boolean withCommas;
        private boolean followItems;
        private int line;

        Letters(String group) {
            this.group = group;
        }

        void add(Token letter) {
            line = letters.isEmpty() ? letter.line() : line;
            withCommas |= letter.gap() == Gap.COMMA;
            letters.add(letter.text());
        }

        boolean isEmpty() {
            return letters.isEmpty();
        }

        int size() {
            return letters.size();
        }

        String word() {
            return join(letters);
        }

        void handOver(boolean asOneWord) {
            (asOneWord && !isEmpty() ? List.of(word()) : letters)
                    .forEach(text -> consumer.accept(new Entry(text, Map.of(), group, ""), line));
            letters.clear();
        }
    }

    /** Hands over a list's items, and returns its letters instead if it is one row of them. */
    private Letters readList(String group) throws IOException {
        var row = new Letters(group);
        boolean matrix = false;
        for (Token token = tokens.next(); token.kind() != Kind.CLOSE; token = tokens.next()) {
            if (token.gap() == Gap.ROW && !row.isEmpty()) {
                matrix = true;
                row.handOver(!row.followItems);
            }
            if (token.kind() == Kind.TEXT && Values.isLetter(token.text()) && row.size() < TextInput.MAX_LINE) {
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
            row.followItems = true;
            if (token.kind() == Kind.OPEN && atKey()) {
                consumer.accept(new Entry("", checkFlat(readRecord(), token), group, ""), token.line());
            } else {
                String value = checkFlat(readValue(token), token);
                consumer.accept(
                        new Entry(value.isEmpty() && keyColumns.contains("y") ? "-" : value, Map.of(), group, ""),
                        token.line());
            }
        }
        if (matrix || row.followItems) {
            row.handOver(!row.followItems);
        }
        return row;
    }

    /** A map that holds lists gives their items, and its other values only describe them. Any other map gives its values. */
    private void readMap(int line) throws IOException {
        var values = new LinkedHashMap<String, String>();
        var letterLists = new ArrayList<Letters>();
        var records = new LinkedHashMap<String, Map<String, String>>();
        boolean hasLists = false;
        while (tokens.peek(0).kind() != Kind.CLOSE) {
            String key = readKey();
            Token value = tokens.next();
            if (value.kind() != Kind.OPEN) {
                if (values.put(key, checkFlat(readValue(value), value)) != null) {
                    input.note(
                            value.line(),
                            "the key " + BadInputException.quote(key) + " is given again, and its last value stands");
                }
            } else if (atKey()) {
                records.put(key, requireNonNullElse(readRecord(), Map.of()));
            } else if (LABEL_LISTS.contains(key)) {
                readValue(value);
            } else {
                Letters rest = readList(key);
                // Under the key 1, two letters are the words of length 1.
                if (rest.isEmpty() || (key.equals("1") && rest.size() <= 2 && values.isEmpty())) {
                    hasLists = true;
                    letterLists.forEach(earlier -> earlier.handOver(false));
                    rest.handOver(false);
                } else {
                    letterLists.add(rest);
                    values.put(key, rest.word());
                }
            }
        }
        tokens.next();
        if (hasLists || letterLists.size() == 1) {
            letterLists.forEach(list -> list.handOver(false));
        } else {
            MapEntries.of(values, records, keyColumns).forEach(entry -> consumer.accept(entry, line));
        }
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

    /** The rest of a map; null if a value in it is nested too deeply for a cell. */
    private @Nullable Map<String, String> readRecord() throws IOException {
        var cells = new LinkedHashMap<String, String>();
        boolean flat = true;
        while (tokens.peek(0).kind() != Kind.CLOSE) {
            String key = readKey();
            String value = readValue(tokens.next());
            flat &= value != null;
            cells.put(key, Strings.nullToEmpty(value));
        }
        tokens.next();
        return flat ? cells : null;
    }

    /** The value that starts with this token. A list gives its values between spaces, or null if they are lists or maps too. */
    private @Nullable String readValue(Token start) throws IOException {
        if (start.kind() == Kind.TEXT) {
            return start.text();
        } else if (start.kind() != Kind.OPEN) {
            throw input.error(start.line(), "a value is missing here");
        } else if (atKey()) {
            readRecord();
            return null;
        }
        var values = new ArrayList<String>();
        boolean flat = true;
        for (Token token = tokens.next(); token.kind() != Kind.CLOSE; token = tokens.next()) {
            String value = readValue(token);
            flat &= value != null && !(token.kind() == Kind.OPEN && value.contains(" "));
            values.add(Strings.nullToEmpty(value));
            if (values.size() > TextInput.MAX_LINE) {
                throw input.error(
                        start.line(), "the list is longer than the limit of " + TextInput.MAX_LINE + " values");
            }
        }
        return flat ? join(values) : null;
    }

    private static String join(List<String> values) {
        return values.stream().map(Values::asDigit).collect(Collectors.joining(" "));
    }

    private <T> T checkFlat(@Nullable T value, Token start) {
        if (value == null) {
            throw input.error(
                    start.line(),
                    "the brackets are nested too deeply here: expected a word, a number, or a list of letters");
        }
        return value;
    }
}
