package org.indel.io.internal.text;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads FASTA, FASTQ, and lists in which a line {@code @name} stands over each sequence. Sequences and qualities may be wrapped. */
final class SequenceRecords {
    private enum Form {
        FASTA,
        FASTQ,
        LIST,
        FASTQ_OR_LIST
    }

    private final TextInput input;
    private final char marker;
    private Form form;
    private @Nullable String line;
    private long number;

    /** @param second the line after the first header, which has been read already */
    private SequenceRecords(TextInput input, char marker, @Nullable String second) {
        this.input = input;
        this.marker = marker;
        this.form = marker == '>' ? Form.FASTA : Form.FASTQ_OR_LIST;
        this.line = second;
    }

    static boolean isHeader(String line) {
        String text = TextInput.BLANK.trimLeadingFrom(line);
        return text.startsWith(">") || text.startsWith("@");
    }

    static void read(TextInput input, String first, @Nullable String second, ObjIntConsumer<Entry> consumer)
            throws IOException {
        String header = TextInput.BLANK.trimFrom(first);
        var records =
                new SequenceRecords(input, header.charAt(0), second == null ? null : TextInput.BLANK.trimFrom(second));
        for (int at = input.lineNumber() - (second == null ? 0 : 1);
                ;
                at = input.lineNumber() - (records.line == null ? 0 : 1)) {
            records.readRecord(header, at, consumer);
            header = records.nextHeader();
            if (header == null) {
                return;
            }
        }
    }

    private void readRecord(String header, int at, ObjIntConsumer<Entry> consumer) throws IOException {
        number++;
        String name = Splitter.on(TextInput.BLANK)
                .omitEmptyStrings()
                .splitToStream(header.substring(1))
                .findFirst()
                .orElse("");
        String sequence;
        try {
            sequence = readSequence();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ", in record " + number + ", " + "'" + name + "'");
        }
        consumer.accept(
                new Entry(
                        sequence.isEmpty() ? "-" : sequence,
                        Map.of(),
                        "",
                        name.isEmpty() ? String.valueOf(number) : name),
                at);
    }

    private String readSequence() throws IOException {
        check(line != null, "the file ends before the sequence");
        var sequence = new StringBuilder();
        for (; line != null && !startsWith(marker) && (form == Form.FASTA || !startsWith('+')); advance()) {
            sequence.append(startsWith(';') || startsWith('#') ? "" : TextInput.BLANK.removeFrom(line));
            check(
                    sequence.length() <= TextInput.MAX_LINE,
                    "the sequence is longer than the limit of " + TextInput.MAX_LINE + " letters");
        }
        if (form == Form.FASTQ_OR_LIST) {
            form = startsWith('+') ? Form.FASTQ : Form.LIST;
        }
        if (form == Form.FASTQ) {
            check(startsWith('+'), line == null ? "the file ends before the qualities" : "the qualities are missing");
            skipQualities(sequence.length());
        }
        return sequence.toString();
    }

    /** A line of qualities may start with any mark, so only their number tells where they end. */
    private void skipQualities(int letters) throws IOException {
        int qualities = 0;
        while (qualities < letters) {
            advance();
            check(line != null, "the file ends within the qualities");
            qualities += requireNonNull(line).length();
        }
        check(qualities == letters, "the qualities are not as many as the letters");
        // The next line stays unread until this record is handed over, in case the file is damaged there.
        line = "";
    }

    /** The next record's header, or null at the end. It moves on to the line after that header. */
    private @Nullable String nextHeader() throws IOException {
        try {
            while (line != null && (line.isEmpty() || startsWith('#'))) {
                advance();
            }
            String header = line;
            if (header != null) {
                check(startsWith(marker), "a record should start here, with " + marker);
                advance();
            }
            return header;
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ", in record " + (number + 1));
        }
    }

    private boolean startsWith(char mark) {
        return line != null && !line.isEmpty() && line.charAt(0) == mark;
    }

    private void advance() throws IOException {
        String next = input.nextLine();
        line = next == null ? null : TextInput.BLANK.trimFrom(next);
    }

    private void check(boolean condition, String cause) {
        if (!condition) {
            throw input.error(input.lineNumber(), cause);
        }
    }
}
