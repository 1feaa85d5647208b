package org.indel.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.NamedWord;
import org.indel.io.internal.text.TextInput;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the names of the reads, each format gives them back. */
class NamesReadBackTest {
    private static final List<String> PIECES = List.of(
            "#", "'", "=", "\"", ",", ";", "|", " ", "-", "+", "@", ">", "%", "[", "]", "{", "(", ":", "\\", "1", "é",
            "a", "y", "read", "NA", "null", "ACGT");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"decode, csv", "decode, tsv", "decode, json", "decode, txt", "transmit, fasta", "transmit, fastq"})
    void randomNamesReadBack(String command, String ending) throws IOException {
        Files.writeString(folder.resolve("code.txt"), "AAAACCCC\nGGGGTTTT\n");
        var random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            List<String> names = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, PIECES.size())
                            .mapToObj(PIECES::get)
                            .collect(joining())
                            .strip())
                    .filter(name -> !name.isEmpty())
                    .limit(trial == 0 ? 2000 : 3)
                    .toList();
            String reads = names.stream()
                    .map(name -> "{\"read\": \"" + name.replace("\\", "\\\\").replace("\"", "\\\"")
                            + "\", \"y\": \"AAAACCCC\"}")
                    .collect(joining(",\n", "[", "]"));
            String options = command.equals("decode") ? " --codebook @code.txt -d 0.1" : "";
            Run.output(folder, reads, command + options + " --force -o @out." + ending);
            assertThat(Lists.transform(read(folder.resolve("out." + ending)), NamedWord::name))
                    .containsExactlyElementsOf(names);
        }
    }

    private static List<NamedWord> read(Path file) throws IOException {
        var words = new ArrayList<NamedWord>();
        try (var input = TextInput.open(file)) {
            Entries.read(
                    input,
                    Set.copyOf(ReadOptions.COLUMNS),
                    entry -> words.add(NamedWord.of(entry, ReadOptions.COLUMNS)));
        }
        return words;
    }
}
