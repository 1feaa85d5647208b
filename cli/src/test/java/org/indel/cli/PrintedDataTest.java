package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data as other programs print or save it. */
class PrintedDataTest {
    @TempDir
    private Path folder;

    @Test
    void aListOfMessagesKeepsItsMeaningAndBitsAreNoted() {
        Run.output(folder, "", "codebook -n 12 -k 4 -o @code.txt");
        String encode = "encode --codebook @code.txt";
        assertThat(Run.output(folder, "[0, 1, 1,\n 0, 12]", encode))
                .isEqualTo(Run.output(folder, "0\n1\n1\n0\n12", encode));
        assertThat(Run.output(folder, "[0, 1, 1]", encode)).isEqualTo(Run.output(folder, "0\n1\n1", encode));
        assertThat(Run.output(folder, "{\"a\": [0, 1], \"b\": [1, 0]}", encode))
                .isEqualTo(Run.output(folder, "0\n1\n1\n0", encode));
        assertThat(Run.output(folder, "[1] 3 0 12", encode)).isEqualTo(Run.output(folder, "3\n0\n12", encode));
        assertThat(Run.of(folder, "[1 0 1]", encode).err()).contains("--bits");
        Run decimal = Run.of(folder, "0010\n0011\n", encode);
        assertThat(decimal.out()).isEqualTo(Run.output(folder, "10\n11\n", encode));
        assertThat(decimal.err()).contains("--bits").hasLineCount(1);
        assertThat(Run.output(folder, "0010\n0 0 1 1\n", encode + " --bits"))
                .isEqualTo(Run.output(folder, "2\n3\n", encode));
    }

    @Test
    void aLongUnquotedWordIsNoNumber() {
        String word = "10".repeat(800);
        assertThat(Run.output(folder, "[" + word + "]", "transmit")).isEqualTo(word + "\n");
    }

    @Test
    void aCodebookOfOneWordIsNoted() throws IOException {
        Files.writeString(folder.resolve("code.txt"), "0 0 0 1 1 1");
        assertThat(Run.of(folder, "0", "encode --codebook @code.txt").err()).contains("only one word");
    }

    @Test
    void resultsSurviveRAndUpperCaseButNotALostParameter() throws IOException {
        String simulate = "simulate -d 0.05,0.1 -n 12 -k 4 --trials 300 --format csv";
        String csv = Run.output(folder, "", simulate);
        Path file = folder.resolve("run.csv");
        String saved = csv.replace("joint", "JOINT").replaceAll("(?<=,)(?=,)", "NA");
        Files.writeString(file, saved);
        Run.output(folder, "", "plot @run.csv -o @run.svg");
        Run.output(folder, "", simulate + " -o @run.csv");
        assertThat(file).hasContent(saved);
        Files.writeString(file, csv.replace("\n0.1,", "\n,"));
        assertThat(Run.of(folder, "", "plot @run.csv -o @run.svg").err()).contains("line 3", "no d");
    }
}
