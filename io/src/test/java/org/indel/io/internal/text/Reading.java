package org.indel.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The received words of a file, and the notes on it. */
record Reading(List<NamedWord> items, List<String> notes) {
    private static final int WORD_LENGTH = 12;

    static Reading of(String text) throws IOException {
        return of(text.getBytes(UTF_8));
    }

    static Reading of(byte[] bytes) throws IOException {
        return of(bytes, TextInput::withNotes);
    }

    static Reading skippingFaults(byte[] bytes) throws IOException {
        return of(bytes, (input, notes) -> input.withNotes(notes).skippingFaults(WORD_LENGTH, notes));
    }

    private static Reading of(byte[] bytes, BiFunction<TextInput, Consumer<String>, TextInput> setUp)
            throws IOException {
        var reading = new Reading(new ArrayList<>(), new ArrayList<>());
        List<String> columns = NamedWord.columns("y", "read");
        try (var input = setUp.apply(TextInput.of(new ByteArrayInputStream(bytes), "file"), reading.notes::add)) {
            Entries.read(input, Set.copyOf(columns), entry -> reading.items.add(NamedWord.of(entry, columns)));
        }
        return reading;
    }

    List<String> words() {
        return items.stream().map(item -> item.word().toString()).toList();
    }

    List<String> names() {
        return items.stream().map(NamedWord::name).toList();
    }
}
