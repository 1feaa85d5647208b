package org.indel.io.internal.text;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the items of a file, be it plain lines, a table with a header (perhaps under a title), JSON, or named sequences. */
public final class Entries {
    private static final int LONGEST_TITLE = 20;
    private static final Pattern JSON_START = Pattern.compile("[\\[{]\\s*([\\[{\"].*|[^A-Za-z]*)");
    // What a title has and a line of data has not: a rule, or a letter that is no exponent, unless the line is all DNA.
    private static final Pattern HAS_WORDS =
            Pattern.compile("^(?!(?i:[ACGTUN]{8}[ACGTUN\\s]*)$).*[\\p{L}&&[^eE]]|^[=*_]+$");
    // A column headed #, or a spreadsheet's error value. Taken for a comment, its row would vanish.
    private static final Pattern CELL_LIKE_A_COMMENT =
            Pattern.compile("#+\"?[,;\t].*|#(N/A|[A-Z/0]+[!?])\"?([,;\t].*)?");
    private static final CharMatcher FILLER = TextInput.BLANK.or(CharMatcher.anyOf(",;|\""));

    private final TextInput input;
    private final Consumer<String> comments;

    private Entries(TextInput input, Consumer<String> comments) {
        this.input = input;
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
        if (JSON_START.matcher(input.peek(256)).matches()) {
            JsonEntries.read(input, located);
        } else {
            new Entries(input, comments).readLines(keyColumns, located);
        }
    }

    private void readLines(Set<String> keyColumns, ObjIntConsumer<Entry> consumer) throws IOException {
        // A title may name a key column too, so the header is the last such line before the data.
        var pending = new ArrayDeque<Line>();
        Header header = null;
        Line first = next();
        Line second = null;
        if (first != null && SequenceRecords.isHeader(first.text())) {
            String text = input.nextLine();
            if (text == null || Header.of(text, keyColumns).isEmpty()) {
                SequenceRecords.read(input, first.text(), text, consumer);
                return;
            }
            second = new Line(text, input.lineNumber());
        }
        for (Line line = second == null ? first : second; line != null; line = next()) {
            Optional<Header> candidate = Header.of(line.text(), keyColumns);
            if (candidate.isPresent()) {
                header = candidate.get();
                pending.clear();
            } else if (pending.add(line)
                    && (pending.size() == LONGEST_TITLE
                            || !HAS_WORDS.matcher(line.text()).find())) {
                break;
            }
        }
        for (Line line = nextOf(pending); line != null; line = nextOf(pending)) {
            if (header == null) {
                int comment = line.text().indexOf('#');
                String text = comment < 0 ? line.text() : line.text().substring(0, comment);
                consumer.accept(new Entry(TextInput.BLANK.trimFrom(text), Map.of(), "", ""), line.number());
            } else if (!header.isRepeatedBy(line.text())) {
                consumer.accept(row(header, line, pending), line.number());
            }
        }
    }

    private Entry row(Header header, Line line, Deque<Line> pending) throws IOException {
        String text = line.text();
        for (int lines = 1; Header.hasOpenQuote(text); lines++) {
            Line more = nextOf(pending);
            if (more == null || lines == LONGEST_TITLE) {
                throw input.error(line.number(), "a quotation mark is never closed");
            }
            text += "\n" + more.text();
        }
        try {
            return new Entry("", header.cells(text), "", "");
        } catch (BadInputException e) {
            throw input.error(line.number(), e.getMessage());
        }
    }

    private @Nullable Line nextOf(Deque<Line> pending) throws IOException {
        return pending.isEmpty() ? next() : pending.poll();
    }

    /** The next line that is neither blank nor a comment. */
    private @Nullable Line next() throws IOException {
        for (String text = input.nextLine(); text != null; text = input.nextLine()) {
            String content = FILLER.trimFrom(text);
            if (content.startsWith("#") && !CELL_LIKE_A_COMMENT.matcher(content).matches()) {
                comments.accept(content);
            } else if (!content.isEmpty()) {
                return new Line(text, input.lineNumber());
            }
        }
        return null;
    }

    private record Line(String text, int number) {}
}
