package org.indel.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.DataLines.Line;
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
    private final ObjIntConsumer<Entry> consumer;
    private final List<String> sequenceLines = new ArrayList<>();
    private Form form;
    private @Nullable String line;
    private @Nullable String qualities;
    private long number;

    private SequenceRecords(TextInput input, char marker, ObjIntConsumer<Entry> consumer) {
        this.input = input;
        this.marker = marker;
        this.consumer = consumer;
        this.form = marker == '>' ? Form.FASTA : Form.FASTQ_OR_LIST;
    }

    static boolean isHeader(String line) {
        String text = TextInput.BLANK.trimLeadingFrom(line);
        return text.startsWith(">") || text.startsWith("@");
    }

    /** @param second the line after the first header, which has been read already */
    static void read(TextInput input, Line first, @Nullable String second, ObjIntConsumer<Entry> consumer)
            throws IOException {
        String header = TextInput.BLANK.trimFrom(first.text());
        var records = new SequenceRecords(input, header.charAt(0), consumer);
        records.line = second == null ? null : TextInput.BLANK.trimFrom(second);
        for (int at = first.number(); header != null; at = input.lineNumber() - (records.line == null ? 0 : 1)) {
            records.readRecord(header, at);
            header = records.nextHeader();
        }
    }

    private void readRecord(String header, int at) throws IOException {
        number++;
        String name =
                Header.split(header.substring(1), ' ').stream().findFirst().orElseGet(() -> String.valueOf(number));
        try {
            readSequence();
        } catch (BadInputException e) {
            input.fault(new BadInputException(e.getMessage() + ", in record " + number + ", '" + name + "'"));
            sequenceLines.forEach(text -> offer(text, at));
            offerLinesUpToHeader();
            return;
        }
        String sequence = withoutBlanks(String.join("", sequenceLines));
        consumer.accept(
                new Entry(
                        sequence.isEmpty() ? "-" : sequence,
                        Map.of(),
                        "",
                        name,
                        new SequenceRecord(header.substring(1), sequence, qualities)),
                at);
        // Where faults are skipped, lines that are each about as long as a word may be words that lost their headers.
        if (input.skipsFaults() && sequenceLines.size() > 1 && 2L * sequence.length() > 3L * input.wordLength()) {
            sequenceLines.stream()
                    .filter(text -> 4L * text.length() > 3L * input.wordLength())
                    .forEach(text -> offer(text, at));
        }
    }

    /** Where faults are skipped, the words on the lines of a broken record are tried one by one. */
    private void offerLinesUpToHeader() throws IOException {
        for (; line != null && !startsWith(marker); advance()) {
            offer(line, input.lineNumber());
        }
    }

    private void offer(String text, int at) {
        Values.fields(text).stream()
                .filter(Values::holdsLongWord)
                .forEach(word -> consumer.accept(Entry.ofText(word), at));
    }

    private void readSequence() throws IOException {
        sequenceLines.clear();
        check(line != null, "the file ends before the sequence");
        int letters = 0;
        for (; line != null && !startsWith(marker) && (form == Form.FASTA || !startsWith('+')); advance()) {
            if (!line.isEmpty() && !startsWith(';') && !startsWith('#')) {
                letters += withoutBlanks(line).length();
                check(
                        letters <= TextInput.MAX_LINE,
                        "the sequence is longer than the limit of " + TextInput.MAX_LINE + " letters");
                sequenceLines.add(line);
            }
        }
        if (form == Form.FASTQ_OR_LIST) {
            form = startsWith('+') ? Form.FASTQ : Form.LIST;
        }
        if (form == Form.FASTQ) {
            check(startsWith('+'), line == null ? "the file ends before the qualities" : "the qualities are missing");
            qualities = readQualities(letters);
        }
    }

    /** Nearly every sequence has only visible ASCII, and a plain loop sees that several times faster than the matcher does. */
    private static String withoutBlanks(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) <= ' ' || text.charAt(k) > '~') {
                return TextInput.BLANK.removeFrom(text);
            }
        }
        return text;
    }

    /** A line of qualities may start with any mark, so only their number tells where they end. */
    private String readQualities(int letters) throws IOException {
        var marks = new StringBuilder(letters);
        while (marks.length() < letters) {
            advance();
            check(line != null, "the file ends within the qualities");
            marks.append(line);
        }
        check(marks.length() == letters, "the qualities are not as many as the letters");
        // The next line stays unread until this record is handed over, in case the file is damaged there.
        line = "";
        return marks.toString();
    }

    /** The next record's header, or null at the end. It moves on to the line after that header. */
    private @Nullable String nextHeader() throws IOException {
        try {
            while (line != null && (line.isEmpty() || startsWith('#'))) {
                advance();
            }
            if (line != null && !startsWith(marker)) {
                input.fault(input.error(input.lineNumber(), "a record should start here, with " + marker));
                offerLinesUpToHeader();
            }
            String header = line;
            advance();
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
