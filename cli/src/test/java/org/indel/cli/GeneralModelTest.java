package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --alphabet}, {@code --sub} and {@code --source}, through the commands. */
class GeneralModelTest {
    private static final String CHANNEL = " -d 0.02 -i 0.02 --sub 0.02";

    @TempDir
    private Path folder;

    private String run(String input, String command) {
        return Run.output(folder, input, command);
    }

    @BeforeEach
    void writeSources() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "length,probability\n1,0.7\n2,0.3\n");
        Files.writeString(folder.resolve("one.csv"), "state,repeat,after_repeat,after_change\n0,0.6,0,0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --format csv", " --format json"})
    void dnaPipesThroughEveryCommandWithoutBeingNamedAgain(String format) {
        run("", "codebook --alphabet dna --source @runs.csv -n 40 -k 7 -o @code.txt");
        String codewords = run("0\n127\n", "encode --codebook @code.txt" + format);
        assertThat(codewords).containsPattern("[ACGT]{40}").doesNotContainPattern("([ACGT])\\1\\1");
        String received = run(codewords, "transmit --trace" + CHANNEL + format);
        assertThat(Run.column(run(received, "decode --codebook @code.txt --format csv" + CHANNEL), "message"))
                .containsExactly("0", "127");
        assertThat(Run.column(run(received, "score --format csv" + CHANNEL), "decoder"))
                .containsExactly("ml", "ml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate --precision 0.01 -d 0.1 --source @runs.csv",
                "rate --precision 0.01 --alphabet dna -d 0.1",
                "simulate -n 8 -k 3 -d 0.1 --sub 0.01",
                "simulate -n 3 -k 2 --alphabet dna --exact" + CHANNEL,
                "simulate -n 8 --rate 1.25 --alphabet dna --source @runs.csv --ensemble" + CHANNEL,
                "max-rate -n 8 --fer 0.2 --alphabet dna" + CHANNEL
            })
    void noTheoremIsPrintedWhereNoneHolds(String command) throws IOException {
        run("", command + " -o @results.csv --plot @figure.svg");
        String results = Files.readString(folder.resolve("results.csv"));
        assertThat(Run.column(results, "bound")).containsExactly("");
        assertThat(Run.column(results, "format_version")).containsExactly("2");
        assertThat(folder.resolve("figure.svg")).content(UTF_8).doesNotContain("proven", "lower bound");
    }

    @Test
    void aSourceOfOneStateGivesTheRowOfItsGamma() {
        String command = "rate -d 0.1 --precision 0.01 --format csv ";
        String byFile = run("", command + "--source @one.csv");
        String byGamma = run("", command + "--gamma 0.6");
        for (String column : List.of("gamma", "info_rate", "penalty", "bound")) {
            assertThat(Run.column(byFile, column)).isEqualTo(Run.column(byGamma, column));
        }
    }

    @Test
    void eachNewParameterMakesItsOwnRowInOneFile() throws IOException {
        for (String model :
                List.of("", " --sub 0,0.01", " --alphabet dna", " --source @runs.csv", " --source @one.csv", "")) {
            String source = model.contains("--source") ? "" : " --gamma 0.6";
            run("", "simulate -d 0.1 -n 6 -k 2 --alpha 0.5 --trials 50 --decoder ml -o @run.csv" + source + model);
        }
        String results = Files.readString(folder.resolve("run.csv"));
        assertThat(Run.column(results, "sub")).containsExactly("0", "0.01", "0", "0");
        assertThat(Run.column(results, "alphabet")).containsExactly("binary", "binary", "dna", "binary");
        assertThat(results.lines().findFirst().orElseThrow()).endsWith("format_version");
    }

    @Test
    void aSweepThatStartsWithoutSubstitutionsStillHasTheirColumn() {
        assertThat(Run.column(run("", "rate --sub 0,0.1 --precision 0.01 --format csv"), "sub"))
                .containsExactly("0", "0.1");
    }

    @Test
    void anAlphaThatChangesNothingMakesNoSecondRow() throws IOException {
        String command = "simulate -d 0.1 -i 0,0.1 -n 6 -k 2 --trials 50 -o @run.csv --alpha ";
        run("", command + "0.5,0.8");
        run("", command + "0.8");
        assertThat(Run.column(Files.readString(folder.resolve("run.csv")), "i")).containsExactly("0", "0.1", "0.1");
    }
}
