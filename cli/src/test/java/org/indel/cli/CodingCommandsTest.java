package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.indel.channel.Seed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodingCommandsTest {
    private static final String CHANNEL = " -d 0.03 -i 0.03 --alpha 0.8";

    @TempDir
    private Path folder;

    private String run(String input, String command) {
        return Run.output(folder, input, command);
    }

    @BeforeEach
    void drawCodebook() {
        run("", "codebook -n 70 -k 9 -o @code.txt" + CHANNEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --format csv", " --format json"})
    void commandsPipeIntoEachOtherInEveryFormat(String format) {
        String codewords = run("0\n17\r\n511", "encode --codebook @code.txt" + format);
        for (String trace : List.of("", " --trace")) {
            String received = run(codewords, "transmit" + CHANNEL + trace + format);
            assertThat(Run.column(run(received, "decode --codebook @code.txt --format csv" + CHANNEL), "message"))
                    .containsExactly("0", "17", "511");
            assertThat(run(
                            run(received, "decode --codebook @code.txt" + CHANNEL + format),
                            "encode --codebook @code.txt" + format))
                    .isEqualTo(codewords);
        }
        assertThat(Run.column(
                        run(run(codewords, "transmit --trace" + CHANNEL + format), "score --format csv" + CHANNEL),
                        "log2_metric"))
                .hasSize(3)
                .doesNotContain("-Infinity");
    }

    @Test
    void aCodebookFileGivesTheRowOfTheCodebookThatSimulateDraws() {
        String options = " -d 0.2 --trials 300 --format csv";
        run("", "codebook -n 20 -k 6 -d 0.2 -o @short.txt");
        String drawn = run("", "simulate -n 20 -k 6" + options);
        String loaded = run("", "simulate --codebook @short.txt" + options);
        for (String column : List.of("gamma", "errors", "dt_bound")) {
            assertThat(Run.column(loaded, column)).isEqualTo(Run.column(drawn, column));
        }
    }

    @Test
    void whatIsImpossibleIsEmpty() {
        assertThat(run("-\n", "decode --codebook @code.txt -i 0.1 --format csv"))
                .isEqualTo("y,message,codeword,log2_metric,tied,s,t\n-,,,-Infinity,false,,\n");
        assertThat(run("0 1\n01 -\n", "score -d 0.5 --format json")).isEqualTo("""
                [
                {"x":"0","y":"1","decoder":"joint","log2_metric":"-Infinity","s":null,"t":null},
                {"x":"01","y":"-","decoder":"joint","log2_metric":-2,"s":"2","t":"-"}
                ]
                """);
    }

    @Test
    void explainsSAndT() {
        assertThat(run("00001000 00000010\n", "score -d 0.1 -i 0.1 --alpha 0 --explain"))
                .endsWith("""
                x  0000 1 000
                y  0000 - 0010
                        D   ^
                S = (0 0 0 0 1 0 0 0 0), T = 00000010
                """);
    }

    @Test
    void aFileComesBackIntactOrTheStatusSaysThatItDidNot() throws IOException {
        byte[] bytes = new byte[300];
        Seed.of(1).generator().nextBytes(bytes);
        Files.write(folder.resolve("in.bin"), bytes);
        String codewords = run("", "encode --codebook @code.txt --bytes @in.bin");
        run(run(codewords, "transmit" + CHANNEL), "decode --codebook @code.txt --bytes -o @out.bin" + CHANNEL);
        assertThat(folder.resolve("out.bin")).hasBinaryContent(bytes);
        Run damaged = Run.of(folder, run(codewords, "transmit -d 0.7"), "decode --codebook @code.txt --bytes -d 0.7");
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("did not come back intact");
    }

    @Test
    void aCodebookThatWasEditedIsNotReplaced() throws IOException {
        run("", "codebook -n 4 -k 1 -o @code.txt");
        Files.writeString(folder.resolve("code.txt"), "1111\n", StandardOpenOption.APPEND);
        assertThat(Run.of(folder, "", "codebook -n 4 -k 1 -o @code.txt").err()).contains("--force");
    }

    @Test
    void aBadLineLeavesTheOutputFileAsItWas() throws IOException {
        Path out = Files.writeString(folder.resolve("out.txt"), "mine");
        assertThat(Run.of(folder, "0101\n", "transmit -o @out.txt").err()).contains("--force");
        assertThat(Run.of(folder, "0101\n01x1\n", "transmit -o @out.txt --force")
                        .err())
                .contains("standard input, line 2");
        assertThat(out).hasContent("mine");
    }
}
