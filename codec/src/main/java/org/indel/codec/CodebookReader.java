package org.indel.codec;

import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.indel.channel.Alphabet;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.CodebookStamp;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;
import org.indel.io.internal.text.SequenceRecord;
import org.indel.io.internal.text.TextInput;
import org.indel.io.internal.text.Values;
import org.jspecify.annotations.Nullable;

/** Reads one codebook file. */
final class CodebookReader {
    private static final ImmutableList<String> COLUMNS = NamedWord.columns("codeword", "codewords");

    private final Path file;
    private final OptionalInt length;
    private final @Nullable String column;
    private CodebookBuilder builder = new CodebookBuilder();
    private final Set<String> groups = new LinkedHashSet<>();
    private final IntArrayList labels = new IntArrayList();
    private final List<String> names = new ArrayList<>();
    // The FASTA or FASTQ headers that go on after the name, by row.
    private final Map<Integer, String> longHeaders = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable CodebookStamp stamp;
    private boolean droppedAZero;

    CodebookReader(Path file, OptionalInt length, @Nullable String column) {
        this.column = column;
        this.file = file;
        this.length = length;
    }

    CodebookFile read() throws IOException {
        try (var input = TextInput.open(file).withNotes(notes::add)) {
            Entries.readCodebook(input, COLUMNS, column, this::readComment, this::readEntry);
        }
        String lengths = String.join(", ", groups);
        if (length.isEmpty() && groups.size() > 1) {
            throw new BadInputException(
                    file + ": holds words of the lengths " + lengths, BadInputException.Remedy.CHOOSE_A_LENGTH);
        }
        checkInput(
                builder.length() > 0 || groups.isEmpty(),
                "%s: holds no words of length %s, only of %s",
                file,
                length.orElse(0),
                lengths);
        checkInput(builder.length() > 0, "%s: holds no codewords", file);
        checkInput(
                length.orElse(builder.length()) == builder.length(),
                "%s: its words have length %s, but n is %s",
                file,
                builder.length(),
                length.orElse(0));
        names.addAll(Collections.nCopies(names.isEmpty() ? 0 : builder.size() - names.size(), ""));
        if (!longHeaders.isEmpty() && Set.copyOf(names).size() < names.size()) {
            longHeaders.forEach(names::set); // As in "Sample 1" and "Sample 2", only the rest tells them apart.
        }
        Codebook codebook = inOrderOfLabels(builder.build());
        if (droppedAZero) {
            checkThatZeroWasAHeader(codebook);
        }
        int repeats = codebook.size() - codebook.distinctSize();
        if (repeats > 0) {
            notes.add(repeats + " of its " + codebook.size() + " words repeat an earlier one, and are never decoded");
        }
        if (codebook.size() == 1) {
            notes.add("it holds only one word, of " + codebook.length() + " "
                    + codebook.alphabet().unit() + ", so it carries nothing and is never decoded wrongly");
        }
        return new CodebookFile(codebook, stampedSource(codebook), names, notes);
    }

    private void readComment(String comment) {
        checkInput(!CodebookStamp.announcesLaterFormat(comment), "%s: written by a later version of indel", file);
        stamp = CodebookStamp.parse(comment).orElse(stamp);
    }

    private void readEntry(Entry entry) {
        Integer keyedLength = Ints.tryParse(entry.group());
        if (keyedLength != null) {
            groups.add(entry.group());
            if (length.isPresent() ? keyedLength != length.getAsInt() : groups.size() > 1) {
                return;
            }
        }
        checkInput(
                column == null || entry.has(column),
                "there is no column %s",
                BadInputException.quote(String.valueOf(column)));
        NamedWord named = NamedWord.ofCodeword(entry, column == null ? COLUMNS : List.of(column));
        Word word = named.word();
        if (startsWithAColumnNumber(word)) {
            droppedAZero = true;
            builder = new CodebookBuilder();
        }
        checkInput(
                builder.length() == 0 || word.alphabet() != Alphabet.BINARY || word.length() == builder.length(),
                "this word has %s bits and the first has %s: %s",
                word.length(),
                builder.length(),
                Values.SPREADSHEET_HINT);
        checkInput(
                builder.length() == 0 || word.length() == builder.length(),
                "this word has %s letters, and the first has %s. Barcodes of unequal length are not supported: lengthen the short ones with the letters that follow them in the reads, or run once for each length",
                word.length(),
                builder.length());
        builder.add(word);
        if (!named.name().isEmpty()) {
            // Most files name no word, and then the list stays empty.
            names.addAll(Collections.nCopies(builder.size() - 1 - names.size(), ""));
            names.add(named.name());
        }
        SequenceRecord record = entry.record();
        if (record != null && !named.name().isEmpty() && record.header().strip().startsWith(named.name() + " ")) {
            longHeaders.put(builder.size() - 1, record.header().strip());
        }
        if (entry.has("message")) {
            labels.add(requireNonNullElse(Ints.tryParse(entry.value("message")), -1));
        }
    }

    /** A spreadsheet turns 0000 into 0 too, but then leaves no other word with a leading zero. */
    private void checkThatZeroWasAHeader(Codebook codebook) {
        checkInput(
                codebook.alphabet() != Alphabet.BINARY
                        || IntStream.range(0, codebook.size())
                                .anyMatch(message -> codebook.word(message).letter(0) == 0),
                "%s: its first line is 0; delete that if it is a header, and otherwise %s",
                file,
                Values.SPREADSHEET_HINT);
        notes.add("its first line, 0, was taken for the header that pandas writes");
    }

    /** Whether the only word so far is 0, and this one is longer. */
    private boolean startsWithAColumnNumber(Word second) {
        return builder.size() == 1
                && second.length() > 1
                && labels.isEmpty()
                && names.isEmpty()
                && builder.build().word(0).toString().equals("0");
    }

    /** A table that was sorted by another column still means what its message column says. */
    private Codebook inOrderOfLabels(Codebook inFileOrder) {
        if (labels.size() != inFileOrder.size()) {
            return inFileOrder;
        }
        int first = labels.min();
        boolean numbered = (first == 0 || first == 1)
                && labels.max() - first == labels.size() - 1
                && labels.toSet().size() == labels.size();
        if (!numbered) {
            notes.add(
                    "its message column does not number the words, so messages count from 0 in the order of the rows");
            return inFileOrder;
        }
        if (first == 1) {
            notes.add("its messages count from 1, and ours from 0");
        }
        int[] rows = new int[labels.size()];
        labels.forEachWithIndex((label, row) -> rows[label - first] = row);
        if (!names.isEmpty()) {
            Collections.copy(names, IntStream.of(rows).mapToObj(names::get).toList());
        }
        return Codebook.of(Lists.transform(Ints.asList(rows), inFileOrder::word));
    }

    private @Nullable MarkovSource stampedSource(Codebook codebook) {
        if (stamp == null) {
            return null;
        }
        if (!stamp.fingerprint().equals(codebook.fingerprint())) {
            notes.add("its words were changed or cut short after it was written, when it had " + stamp.words());
            return null;
        }
        Double gamma = stamp.gamma();
        return gamma != null && gamma > 0 && gamma < 1 ? MarkovSource.of(gamma).over(codebook.alphabet()) : null;
    }
}
