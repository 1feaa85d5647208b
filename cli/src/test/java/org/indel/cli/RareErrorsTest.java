package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RareErrorsTest {
    private static final String RARE = "simulate -i d --alpha 0.8 -n 32 -k 6 --gamma 0.5 --decoder ml --rare ";

    @TempDir
    private Path folder;

    private String run(String command) {
        return Run.output(folder, "", command);
    }

    private String saved() throws IOException {
        return Files.readString(folder.resolve("run.csv"));
    }

    @Test
    void aResumedSweepEndsAsAnUnbrokenOneDoes() throws IOException {
        run(RARE + "-d 0.0001 --trials 50 --threads 1 -o @run.csv");
        assertThat(Run.column(saved(), "trials")).containsExactly("50");
        run(RARE + "-d 0.0001,0.001 --threads 3 -o @run.csv");
        String whole = run(RARE + "-d 0.0001,0.001 --threads 2 --format csv");
        assertThat(saved()).isEqualTo(whole);

        run(RARE + "-d 0.0001,0.001 --errors 5 -o @run.csv");
        assertThat(saved()).isEqualTo(whole);
    }

    @Test
    void countedAndRareRowsShareAFileAndAFigure() throws IOException {
        run(RARE.replace("--rare", "--trials 200") + "-d 0.1 -o @run.csv");
        run(RARE + "-d 0.001,0.1 -o @run.csv");
        assertThat(Run.column(saved(), "method")).containsExactly("simulated", "rare", "rare");
        run("plot @run.csv -o @figure.svg");
        assertThat(folder.resolve("figure.svg")).isNotEmptyFile();
        assertThat(Run.of(folder, "", "merge @run.csv").err()).contains("rare errors has no shards");
    }

    @Test
    void aTableRoundsTheBoundUp() {
        // It is 1.2505e-9.
        assertThat(run(RARE + "-d 0.001")).contains(" 1.26e-09 ");
    }

    @ParameterizedTest
    @CsvSource({
        "-n 32 -k 17, 65536 words",
        "-n 32 -k 4 --ensemble, an ensemble has none",
        "-n 64 -k 8 --tree, a tree code has too many",
        "-n 8 -k 2 --exact, choose one",
        "-n 8 -k 2 --open-end, cannot go with --open-end",
        "-n 8 -k 2 --trials 10 --shard 0/2, each shard would repeat"
    })
    void whatItCannotMeasureIsRefusedWithTheReason(String code, String reason) {
        Run run = Run.of(folder, "", "simulate -d 0.01 --rare " + code);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "-d 0.001 --trials 100, true",
        "-d 0.4 --trials 200, false",
        "-d 0.4 --errors 2, false",
        "-d 0.001 --trials 100 --ensemble, false",
        "-d 0.001 --trials 100 --open-end, false",
        "-d 0.001 --trials 5 --rare, false"
    })
    void aPlainRunWithFewErrorsNamesTheOption(String options, boolean named) {
        assertThat(Run.of(folder, "", "simulate -n 16 -k 6 " + options).err().contains("--rare"))
                .isEqualTo(named);
    }
}
