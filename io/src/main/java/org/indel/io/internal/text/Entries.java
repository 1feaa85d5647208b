package org.indel.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items of a file: plain lines, a table with a header (perhaps under a title), a printed list or map, or named
 * sequences.
 */
public final class Entries {
    private static final int MOST_TITLE_LINES = 20;
    private static final int ROWS_TO_GUESS_FROM = 20;
    private static final int MOST_LINES_IN_A_ROW = 20;
    private static final int PEEKED = 256;

    // What a title has and a line of data has not: a rule, or a letter that is no exponent, unless the line is all DNA.
    private static final Pattern HAS_WORDS =
            Pattern.compile("^(?!(?i:[ACGTUN]{8}[ACGTUN\\s]*)$).*[\\p{L}&&[^eE]]|^[=*_]+$");
    // A column headed #, or a spreadsheet's error value. Taken for a comment, its row would vanish.
    private static final Pattern CELL_LIKE_A_COMMENT =
            Pattern.compile("#+\"?[,;\t].*|#(N/A|[A-Z/0]+[!?])\"?([,;\t].*)?");
    private static final CharMatcher CELL_SEPARATOR = CharMatcher.anyOf(",;\t|");
    private static final CharMatcher FILLER = TextInput.BLANK.or(CharMatcher.anyOf(",;|\""));

    private final TextInput input;
    private final KeyColumns keyColumns;
    private final Consumer<String> comments;

    private final Deque<Line> pending = new ArrayDeque<>();
    private boolean notedBlankLine;

    private Entries(TextInput input, Set<String> keyColumns, Consumer<String> comments) {
        this.input = input;
        this.keyColumns = new KeyColumns(keyColumns);
        this.comments = comments;
    }

    /** As the other {@code read}, without the comments. */
    public static void read(TextInput input, Set<String> keyColumns, Consumer<Entry> consumer) throws IOException {
        read(input, keyColumns, comment -> {}, consumer);
    }

    /**
     * Hands over each item as soon as it is read. An {@code IllegalArgumentException} from the consumer gains the name of
     * the file and the line.
     *
     * @param keyColumns in lower case; a line that names one of them is the header of a table
     */
    public static void read(
            TextInput input, Set<String> keyColumns, Consumer<String> comments, Consumer<Entry> consumer)
            throws IOException {
        ObjIntConsumer<Entry> located = (entry, line) -> {
            try {
                consumer.accept(entry);
            } catch (BadInputException e) {
                throw input.error(
                        line, (entry.name().isEmpty() ? "" : "in record '" + entry.name() + "', ") + e.getMessage());
            }
        };
        var entries = new Entries(input, keyColumns, comments);
        if (LiteralEntries.startsAt(entries.skipPreamble(), input, entries.keyColumns)) {
            LiteralEntries.read(input, entries.keyColumns, located);
        } else {
            entries.readLines(located);
        }
    }

    /** Passes the comments and decorations at the start, and returns the start of the line after them. */
    private String skipPreamble() throws IOException {
        while (true) {
            String start = input.peek(PEEKED);
            if (!isComment(start) && !isDecoration(TextInput.BLANK.trimFrom(start))) {
                return start;
            }
            String line;
            do {
                line = input.nextLine();
            } while (line != null && TextInput.BLANK.matchesAllOf(line));
            isSkipped(Strings.nullToEmpty(line));
        }
    }

    private void readLines(ObjIntConsumer<Entry> consumer) throws IOException {
        Line first = next();
        Line second = null;
        if (first != null && SequenceRecords.isHeader(first.text())) {
            String text = input.nextLine();
            if (text == null || Header.of(text, keyColumns).isEmpty()) {
                SequenceRecords.read(input, first.text(), text, consumer);
                return;
            }
            second = new Line(text, input.lineNumber(), 0);
        }
        Optional<Header> header = findHeader(second == null ? first : second);
        Optional<WordColumns> guessed = header.isEmpty() && keyColumns.areWords() ? guessColumns() : Optional.empty();
        if (header.isPresent()) {
            readRows(
                    keyColumns.areWords() && !pending.isEmpty()
                            ? header.get().withRowLabels(pending.element().text())
                            : header.get(),
                    row -> row,
                    consumer);
        } else if (guessed.isPresent()) {
            readRows(guessed.get().header, guessed.get()::withWord, consumer);
        } else {
            readPlain(consumer);
        }
    }

    /** A title may name a key column too, so the header is the last such line before the data. */
    private Optional<Header> findHeader(@Nullable Line first) throws IOException {
        Optional<Header> header = Optional.empty();
        for (Line line = first; line != null; line = next()) {
            if (header.isPresent() && header.get().isFollowedBy(line.text(), keyColumns)) {
                pending.add(line);
                break;
            }
            Optional<Header> candidate = Header.of(line.text(), keyColumns);
            if (candidate.isPresent()) {
                header = candidate;
                pending.clear();
            } else if (pending.add(line)
                    && (pending.size() == MOST_TITLE_LINES
                            || !HAS_WORDS.matcher(line.text()).find())) {
                break;
            }
        }
        return header;
    }

    private Optional<WordColumns> guessColumns() throws IOException {
        Line first = pending.peek();
        if (first == null || !WordColumns.mayStartWith(first.text())) {
            return Optional.empty();
        }
        for (Line line; pending.size() < ROWS_TO_GUESS_FROM && (line = next()) != null; ) {
            pending.add(line);
        }
        try {
            Optional<WordColumns> table = WordColumns.of(
                    first.text(), pending.stream().skip(1).map(Line::text).toList());
            table.ifPresent(columns -> input.note(pending.remove().number(), columns.describe()));
            return table;
        } catch (BadInputException e) {
            throw input.error(first.number(), e.getMessage());
        }
    }

    private void readPlain(ObjIntConsumer<Entry> consumer) throws IOException {
        var words = new PlainWords();
        Line first = pending.peek();
        for (Line line = nextPending(); line != null; line = nextPending()) {
            noteBlankLine(line);
            int comment = line.text().indexOf('#');
            String text = withContinuations(TextInput.BLANK.trimFrom(
                    comment < 0 ? line.text() : line.text().substring(0, comment)));
            if (first != null && line.number() == first.number() + 1) {
                noteColumnNumber(first, text);
            }
            List<Entry> entries;
            try {
                entries = keyColumns.areWords()
                        ? words.of(text)
                        : PlainWords.printedByR(text).orElse(List.of(Entry.ofText(text)));
            } catch (BadInputException e) {
                throw input.error(line.number(), e.getMessage());
            }
            for (Entry entry : entries) {
                consumer.accept(entry, line.number());
            }
        }
    }

    private String withContinuations(String start) throws IOException {
        if (!PlainWords.mayBeWrapped(start)) {
            return start;
        }
        var text = new StringBuilder(start);
        for (Line line = nextPending(); line != null; line = nextPending()) {
            Optional<String> more = PlainWords.continuation(line.text());
            if (more.isEmpty()) {
                pending.push(line);
                break;
            }
            text.append(more.get());
        }
        return text.toString();
    }

    private void noteColumnNumber(Line first, String second) {
        if (keyColumns.areReceivedWords() && first.text().equals("0") && second.length() > 3) {
            input.note(first.number(), "this 0 was read as a word; delete it if it is the header that pandas writes");
        }
    }

    private void readRows(Header header, UnaryOperator<Entry> complete, ObjIntConsumer<Entry> consumer)
            throws IOException {
        for (Line line = nextPending(); line != null; line = nextPending()) {
            if (header.names().size() == 1) {
                noteBlankLine(line);
            }
            if (!header.isRepeatedBy(line.text())) {
                consumer.accept(row(header, line, complete), line.number());
            }
        }
    }

    private Entry row(Header header, Line line, UnaryOperator<Entry> complete) throws IOException {
        String text = line.text();
        for (int lines = 1; Header.hasOpenQuote(text); lines++) {
            Line more = nextPending();
            if (more == null || lines == MOST_LINES_IN_A_ROW) {
                throw input.error(line.number(), "a quotation mark is never closed");
            }
            text += "\n" + more.text();
        }
        try {
            return complete.apply(Entry.ofRow(header.cells(text)));
        } catch (BadInputException e) {
            throw input.error(line.number(), e.getMessage());
        }
    }

    private void noteBlankLine(Line line) {
        if (keyColumns.areReceivedWords() && line.blankBefore() > 0 && !notedBlankLine) {
            input.note(line.blankBefore(), "blank lines such as this are skipped; the empty word is written -");
            notedBlankLine = true;
        }
    }

    private @Nullable Line nextPending() throws IOException {
        return pending.isEmpty() ? next() : pending.poll();
    }

    /** The next line that holds data or a title. */
    private @Nullable Line next() throws IOException {
        int blank = 0;
        for (String text = input.nextLine(); text != null; text = input.nextLine()) {
            if (keyColumns.areReceivedWords()
                    && text.length() < PEEKED
                    && TextInput.BLANK.trimFrom(text).equals("\"\"")) {
                return new Line("-", input.lineNumber(), blank);
            }
            if (!isSkipped(text)) {
                return new Line(text, input.lineNumber(), blank);
            }
            blank = TextInput.BLANK.matchesAllOf(text) ? input.lineNumber() : blank;
        }
        return null;
    }

    /** Whether a line is blank, a decoration or a comment. A comment is passed on. */
    private boolean isSkipped(String line) {
        String content = FILLER.trimFrom(line);
        if (isComment(content)) {
            comments.accept(content);
            return true;
        }
        return content.isEmpty() || isDecoration(content);
    }

    /** MATLAB's comment mark may also stand before a header. */
    private boolean isDecoration(String line) {
        return keyColumns.areWords()
                && PlainWords.isDecoration(line)
                && !(CELL_SEPARATOR.matchesAnyOf(line)
                        && Header.of(line, keyColumns).isPresent());
    }

    private static boolean isComment(String content) {
        return content.startsWith("#") && !CELL_LIKE_A_COMMENT.matcher(content).matches();
    }

    /** @param blankBefore the number of a blank line since the line before, or 0 */
    private record Line(String text, int number, int blankBefore) {}
}
