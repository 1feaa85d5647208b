package org.indel.io.internal.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.DataLines.Line;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items of a file: plain lines, a table with a header (perhaps under a title), a printed list or map, or named
 * sequences.
 */
public final class Entries {
    private static final int MOST_TITLE_LINES = 20;
    private static final int ROWS_TO_GUESS_FROM = 20;
    private static final int MOST_LINES_IN_A_ROW = 20;
    private static final int CHARACTERS_TO_FIND_A_TABLE_IN = 1 << 15;

    // A title has a letter other than an exponent's, or is a rule of = or *. A line of DNA is data all the same.
    private static final Pattern LIKE_A_TITLE =
            Pattern.compile("^(?!(?i:[ACGTUN]{8}[ACGTUN\\s]*)$).*[\\p{L}&&[^eE]]|^[=*_]+$");

    private final TextInput input;
    private final KeyColumns keyColumns;
    private final DataLines lines;
    private final Consumer<Entry> consumer;

    private final Deque<Line> pending = new ArrayDeque<>();
    private @Nullable Header header;
    private boolean notedBlankLine;

    private Entries(TextInput input, Set<String> keyColumns, Consumer<String> comments, Consumer<Entry> consumer) {
        this.input = input;
        this.keyColumns = new KeyColumns(keyColumns);
        this.lines = new DataLines(input, this.keyColumns, comments);
        this.consumer = consumer;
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
        var readAny = new AtomicBoolean();
        while (true) {
            try {
                new Entries(input, keyColumns, comments, consumer.andThen(entry -> readAny.setPlain(true)))
                        .readAll(Optional::empty);
                break;
            } catch (BadInputException e) {
                // A broken list cannot be followed further, so what comes after it is read as a file of its own.
                input.fault(e);
                input.skipRestOfLine();
            }
        }
        if (!readAny.get()) {
            input.refuseIfFaulty();
        }
    }

    /**
     * As {@link #read}, for a codebook, which may also be a lab's table of barcodes.
     *
     * @param usual the labels under which words are looked for, the most telling first
     * @param wanted the label of the column to read instead, or in a table of barcodes its number
     */
    public static void readCodebook(
            TextInput input,
            List<String> usual,
            @Nullable String wanted,
            Consumer<String> comments,
            Consumer<Entry> consumer)
            throws IOException {
        List<String> start = input.peekLines(CHARACTERS_TO_FIND_A_TABLE_IN);
        var keyColumns = new HashSet<>(usual);
        if (wanted != null) {
            keyColumns.add(wanted.toLowerCase(Locale.ROOT));
        }
        new Entries(input, keyColumns, comments, consumer)
                .readAll(() -> BarcodeTable.find(input, start, wanted, usual));
    }

    private void readAll(Supplier<Optional<BarcodeTable>> labTable) throws IOException {
        if (LiteralEntries.startsAt(lines.skipPreamble(), input, keyColumns)) {
            LiteralEntries.read(input, keyColumns, this::handOver);
            return;
        }
        Line first = lines.next(null);
        if (first != null && SequenceRecords.isHeader(first.text())) {
            String second = input.nextLine();
            if (second == null || Header.of(second, keyColumns).isEmpty()) {
                SequenceRecords.read(input, first, second, this::handOver);
                return;
            }
            first = new Line(second, input.lineNumber(), 0);
        }
        Optional<BarcodeTable> barcodes = labTable.get();
        if (barcodes.isPresent()) {
            readBarcodes(barcodes.get(), first);
            return;
        }
        findHeader(first);
        Optional<WordColumns> guessed = header == null && keyColumns.areWords() ? guessColumns() : Optional.empty();
        if (header != null) {
            readRows(
                    keyColumns.areWords() && !pending.isEmpty()
                            ? header.withRowLabels(pending.element().text())
                            : header,
                    row -> row);
        } else if (guessed.isPresent()) {
            readRows(guessed.get().header, guessed.get()::withWord);
        } else {
            readPlain();
        }
    }

    private void handOver(Entry entry, int line) {
        at(line, entry.name().isEmpty() ? "" : "in record '" + entry.name() + "', ", () -> consumer.accept(entry));
    }

    /** Runs a step, and reports its fault with the line. */
    private void at(int line, String place, Runnable step) {
        try {
            step.run();
        } catch (BadInputException e) {
            input.fault(input.error(line, place + e.getMessage()));
        }
    }

    /** A title may name a key column too, so the header is the last such line before the data. */
    private void findHeader(@Nullable Line first) throws IOException {
        Header earlier = null;
        for (Line line = first; line != null; line = lines.next(header)) {
            if (input.skipsFaults()
                    && earlier != null
                    && earlier.isFollowedBy(line.text(), keyColumns)
                    && header != null
                    && !header.isFollowedBy(line.text(), keyColumns)) {
                header = earlier; // What looked like a later header was a damaged row.
            }
            if (header != null && (header.isFollowedBy(line.text(), keyColumns) || header.hasOpenQuote(line.text()))) {
                pending.add(line);
                return;
            }
            Optional<Header> candidate = Header.of(line.text(), keyColumns);
            if (candidate.isPresent()) {
                earlier = header;
                header = candidate.get();
                pending.stream()
                        .filter(title -> Values.holdsLongWord(title.text()))
                        .forEach(title -> input.note(title.number(), "this line was skipped as a title of the table"));
                pending.clear();
                continue;
            }
            pending.add(line);
            if (pending.size() == MOST_TITLE_LINES
                    || (input.skipsFaults() && Values.holdsLongWord(line.text()))
                    || !LIKE_A_TITLE.matcher(line.text()).find()) {
                // Above bare words, a stray line such as "bad read" must not pass for a header that they do not fit.
                header = input.skipsFaults() && Values.looksLikeWord(line.text()) ? null : header;
                return;
            }
        }
    }

    private Optional<WordColumns> guessColumns() throws IOException {
        Line first = pending.peek();
        if (first == null || !WordColumns.mayStartWith(first.text())) {
            return Optional.empty();
        }
        for (Line line; pending.size() < ROWS_TO_GUESS_FROM && (line = lines.next(null)) != null; ) {
            pending.add(line);
        }
        try {
            Optional<WordColumns> table = WordColumns.of(
                    first.text(), pending.stream().skip(1).map(Line::text).toList());
            table.ifPresent(columns -> input.note(pending.remove().number(), columns.describe()));
            return table;
        } catch (BadInputException e) {
            throw input.error(first.number(), e);
        }
    }

    private void readBarcodes(BarcodeTable table, @Nullable Line first) throws IOException {
        boolean ended = false;
        for (Line line = first; line != null; line = next()) {
            ended |= line.number() >= table.layout.firstRowLine() && TableLayout.isSection(line.text());
            header = line.number() >= table.layout.firstLine() && !ended ? table.header : null;
            if (line.number() >= table.layout.firstRowLine() && !ended) {
                readRow(table.header, line, table::entry);
            } else if (header == null) {
                table.skip(line, input);
            }
        }
    }

    private void readPlain() throws IOException {
        var words = new PlainWords(input.skipsFaults());
        Line first = pending.peek();
        for (Line line = next(); line != null; line = next()) {
            noteBlankLine(line);
            int number = line.number();
            String text = withContinuations(PlainWords.withoutComment(line.text()));
            if (first != null && number == first.number() + 1) {
                noteColumnNumber(first, text);
            }
            var entries = new ArrayList<Entry>(1);
            at(
                    number,
                    "",
                    () -> entries.addAll(
                            keyColumns.areWords()
                                    ? words.of(text)
                                    : PlainWords.printedByR(text).orElse(List.of(Entry.ofText(text)))));
            entries.forEach(entry -> handOver(entry, number));
        }
    }

    private String withContinuations(String start) throws IOException {
        if (!PlainWords.mayBeWrapped(start)) {
            return start;
        }
        var text = new StringBuilder(start);
        for (Line line = next(); line != null; line = next()) {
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

    private void readRows(Header table, UnaryOperator<Entry> complete) throws IOException {
        header = table;
        for (Line line = next(); line != null; line = next()) {
            if (table.names().size() == 1) {
                noteBlankLine(line);
            }
            readRow(table, line, row -> complete.apply(Entry.ofRow(table.cells(row))));
        }
    }

    private void readRow(Header table, Line line, Function<String, Entry> parser) throws IOException {
        if (!table.isRepeatedBy(line.text())) {
            String row = withQuotedLineEnds(table, line.text());
            at(line.number(), "", () -> consumer.accept(parser.apply(row)));
        }
    }

    /** Joins the lines of a quoted cell. Where faults are skipped, a stray mark must not take the next rows with it. */
    private String withQuotedLineEnds(Header table, String start) throws IOException {
        String text = start;
        for (int count = 1; count < MOST_LINES_IN_A_ROW && !input.skipsFaults() && table.hasOpenQuote(text); count++) {
            String more =
                    pending.isEmpty() ? input.nextLine() : pending.remove().text();
            text += more == null ? "" : "\n" + more;
        }
        return text;
    }

    private void noteBlankLine(Line line) {
        if (keyColumns.areReceivedWords() && line.blankBefore() > 0 && !notedBlankLine) {
            input.note(line.blankBefore(), "blank lines such as this are skipped; the empty word is written -");
            notedBlankLine = true;
        }
    }

    private @Nullable Line next() throws IOException {
        return pending.isEmpty() ? lines.next(header) : pending.poll();
    }
}
