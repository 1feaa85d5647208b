package org.indel.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.indel.analysis.results.ResultFile;
import org.indel.channel.BitWord;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.CodebookFile;
import org.indel.codec.FrameCodec;
import org.indel.codec.TreeCodeFile;
import org.indel.io.SourceFile;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.NamedWord;
import org.indel.io.internal.text.TextInput;

/** The target that {@code .ci/fuzz} gives to Jazzer. Whatever the bytes, a reader must read them or throw a {@link BadInputException}. */
public final class FuzzTarget {
    enum Reader {
        CODEBOOK,
        WORDS,
        STRANDS,
        SOURCE,
        TREE,
        RESULTS,
        FRAMES
    }

    private static final int FRAME_BYTES = 6;

    private static Reader chosen;
    private static Path scratch;

    private FuzzTarget() {}

    /** Takes the name of a reader from {@code --target_args}. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        chosen = Reader.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        scratch = Files.createTempFile("indel", ".fuzz");
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        try {
            read(chosen, bytes, scratch);
        } catch (BadInputException refusal) {
            // A refusal is a right answer.
        }
    }

    public static void fuzzerTearDown() throws IOException {
        Files.delete(scratch);
    }

    static void read(Reader reader, byte[] bytes, Path file) throws IOException {
        switch (reader) {
            case CODEBOOK -> CodebookFile.read(Files.write(file, bytes));
            case WORDS -> readWords(TextInput.of(new ByteArrayInputStream(bytes), "words"));
            case STRANDS -> {
                try {
                    readWords(TextInput.of(new ByteArrayInputStream(bytes), "strands")
                            .skippingFaults(100, fault -> {}));
                } catch (BadInputException e) {
                    // Only a whole file may be refused, and never one of its lines.
                    if (String.valueOf(e.getMessage()).startsWith("strands, line")) {
                        throw new AssertionError("a fault was not skipped", e);
                    }
                }
            }
            case SOURCE -> SourceFile.read(Files.write(file, bytes));
            case TREE -> TreeCodeFile.read(Files.write(file, bytes));
            case RESULTS -> ResultFile.read(Files.write(file, bytes));
            case FRAMES -> receive(bytes);
        }
    }

    private static void readWords(TextInput input) throws IOException {
        List<String> columns = NamedWord.columns("y", "codeword", "read");
        try (input) {
            Entries.read(input, Set.copyOf(columns), entry -> NamedWord.of(entry, columns));
        }
    }

    private static void receive(byte[] bytes) throws IOException {
        try (var receiver = FrameCodec.receiver()) {
            for (int at = 0; at + FRAME_BYTES <= bytes.length; at += FRAME_BYTES) {
                int start = at;
                receiver.accept(BitWord.of(8 * FRAME_BYTES, bit -> bytes[start + bit / 8] >> (7 - bit % 8) & 1));
            }
            receiver.writeTo(OutputStream.nullOutputStream());
        }
    }
}
