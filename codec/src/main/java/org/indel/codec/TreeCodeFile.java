package org.indel.codec;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indel.channel.Alphabet;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.TextInput;
import org.indel.io.internal.text.Values;

/** The few lines that fix a {@link TreeCode} for ever. {@code docs/files.md} shows them. */
public final class TreeCodeFile {
    private static final String SIGNATURE = "# indel tree code format ";
    private static final String VERSION = "1";
    private static final Splitter AT_EQUALS = Splitter.on('=').limit(2).trimResults();

    private final Map<String, String> values = new HashMap<>();
    private final List<List<String>> states = new ArrayList<>();

    private TreeCodeFile() {}

    /** Whether a file is meant as a tree code, and not as a codebook. Only an ordinary file is looked into, as a pipe cannot be read twice. */
    public static boolean isTreeCode(Path file) throws IOException {
        return TextInput.startOf(file, 1024)
                .lines()
                .anyMatch(line -> line.contains(SIGNATURE) || line.strip().startsWith("check_bits"));
    }

    /**
     * Writes a code.
     *
     * @param origin one line for the reader, such as the command that makes the code again
     */
    public static void write(TreeCode code, String origin, Appendable out) throws IOException {
        MarkovSource source = code.source().orElseThrow();
        out.append(SIGNATURE + VERSION + "\n# " + origin.replaceAll("\\R", " ") + "\n");
        out.append("alphabet=" + code.alphabet().label() + "\nn=" + code.length() + "\nk=" + code.messageLength()
                + "\ncheck_bits=" + code.checkBits() + "\nmemory=" + code.memory() + "\nseed=" + code.seed() + "\n");
        for (int state = 0; state < source.states(); state++) {
            out.append("state=" + source.repeat(state) + " " + source.afterRepeat(state) + " "
                    + source.afterChange(state) + "\n");
        }
        out.append("fingerprint=" + code.fingerprint() + "\n");
    }

    /**
     * Reads a code.
     *
     * @throws IllegalArgumentException naming the file, if it is no tree code or was changed
     */
    public static TreeCode read(Path file) throws IOException {
        var reader = new TreeCodeFile();
        try (var input = TextInput.open(file)) {
            Entries.read(
                    input,
                    Set.of(),
                    comment -> checkInput(
                            !comment.startsWith(SIGNATURE) || comment.equals(SIGNATURE + VERSION),
                            "%s: written by a later version of indel",
                            file),
                    reader::add);
        }
        try {
            return reader.build();
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    private void add(Entry entry) {
        List<String> parts = AT_EQUALS.splitToList(entry.text());
        checkInput(
                parts.size() == 2,
                "a line of a tree code is name=value, unlike %s",
                BadInputException.quote(entry.text()));
        if (parts.get(0).equals("state")) {
            List<String> state = Values.fields(parts.get(1));
            checkInput(state.size() == 3, "a state has a probability and two next states");
            states.add(state);
        } else {
            checkInput(
                    values.put(parts.get(0), parts.get(1)) == null,
                    "%s is given twice",
                    BadInputException.quote(parts.get(0)));
        }
    }

    private TreeCode build() {
        String fingerprint = text("fingerprint");
        MarkovSource source = MarkovSource.ofStates(
                        states.stream()
                                .mapToDouble(state -> Values.decimal(state.get(0)))
                                .toArray(),
                        states.stream().mapToInt(state -> whole(state.get(1))).toArray(),
                        states.stream().mapToInt(state -> whole(state.get(2))).toArray())
                .over(Alphabet.parse(text("alphabet")));
        var code = TreeCode.of(
                source,
                whole(text("n")),
                whole(text("k")),
                whole(text("check_bits")),
                whole(text("memory")),
                Values.wholeNumber(text("seed")));
        checkInput(
                code.fingerprint().equals(fingerprint),
                "its lines were changed after it was written, so it is no longer the same code");
        return code;
    }

    private String text(String name) {
        checkInput(values.containsKey(name), "the line %s= is missing", name);
        return requireNonNull(values.get(name));
    }

    private static int whole(String text) {
        return Ints.saturatedCast(Values.wholeNumber(text));
    }
}
