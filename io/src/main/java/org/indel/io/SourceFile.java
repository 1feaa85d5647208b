package org.indel.io;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.table.Cells;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.TextInput;
import org.indel.io.internal.text.Values;

/**
 * A {@link MarkovSource} as a table. Either it has a row for each state, with the columns {@code state}, {@code repeat},
 * {@code after_repeat} and {@code after_change}, or it gives the law of independent runs as {@code length} and
 * {@code probability}.
 */
public final class SourceFile {
    private static final int MAX_STATES = 1 << 16;
    private static final String FORMS =
            "a source is a table with the columns state,repeat,after_repeat,after_change, or length,probability";

    private record State(double repeat, int afterRepeat, int afterChange) {}

    private final NavigableMap<Integer, State> states = new TreeMap<>();
    private final NavigableMap<Integer, Double> runs = new TreeMap<>();

    private SourceFile() {}

    /**
     * Reads a binary source, named after its file. {@link MarkovSource#over} gives it another alphabet.
     *
     * @throws IllegalArgumentException naming the file, and the line or the cause, if it holds no source
     */
    public static MarkovSource read(Path file) throws IOException {
        var reader = new SourceFile();
        try (var input = TextInput.open(file)) {
            Entries.read(input, Set.of("repeat", "probability"), reader::add);
        }
        try {
            return reader.build().named(file.toString());
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** Writes a row for each state, as CSV. */
    public static void write(MarkovSource source, Appendable out) throws IOException {
        out.append("state,repeat,after_repeat,after_change\n");
        for (int state = 0; state < source.states(); state++) {
            out.append(state + "," + Cells.exact(source.repeat(state)) + "," + source.afterRepeat(state) + ","
                    + source.afterChange(state) + "\n");
        }
    }

    /** Whether a file is meant as a source. Only an ordinary file is looked into, as a pipe cannot be read twice. */
    public static boolean isSource(Path file) throws IOException {
        String start = TextInput.startOf(file, 4096).toLowerCase(Locale.ROOT);
        return !start.contains("format_version")
                && (start.contains("after_repeat") || (start.contains("length") && start.contains("probability")));
    }

    private void add(Entry entry) {
        checkInput(entry.has("repeat") || entry.has("probability"), FORMS);
        if (entry.has("repeat")) {
            int state = index(entry, "state", 0);
            var row = new State(
                    probability(entry, "repeat"), index(entry, "after_repeat", 0), index(entry, "after_change", 0));
            checkInput(states.put(state, row) == null, "state %s has a second row", state);
        } else {
            int length = index(entry, "length", 1);
            checkInput(
                    runs.put(length, probability(entry, "probability")) == null, "length %s has a second row", length);
        }
        checkInput(states.isEmpty() || runs.isEmpty(), "%s, but not both", FORMS);
    }

    private static int index(Entry entry, String column, int first) {
        long number = entry.value(column, Values::wholeNumber);
        checkInput(number >= first, "%s counts from %s, so %s is none", column, first, number);
        checkInput(
                number - first < MAX_STATES, "%s is %s, but a source may have at most 65,536 states", column, number);
        return (int) number;
    }

    private static double probability(Entry entry, String column) {
        double number = entry.value(column, Values::decimal);
        checkInput(number >= 0 && number <= 1, "%s must be a probability from 0 to 1, but is %s", column, number);
        return number;
    }

    private MarkovSource build() {
        if (!runs.isEmpty()) {
            double[] probabilities = new double[runs.lastKey()];
            runs.forEach((length, probability) -> probabilities[length - 1] = probability);
            return MarkovSource.ofRunLengths(probabilities);
        }
        checkInput(!states.isEmpty(), "holds no rows; %s", FORMS);
        for (int state = 0; state < states.size(); state++) {
            checkInput(
                    states.containsKey(state), "state %s is missing: states count from 0, and each needs a row", state);
        }
        return MarkovSource.ofStates(
                states.values().stream().mapToDouble(State::repeat).toArray(),
                states.values().stream().mapToInt(State::afterRepeat).toArray(),
                states.values().stream().mapToInt(State::afterChange).toArray());
    }
}
