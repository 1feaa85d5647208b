package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
@Timeout(120)
class ProcessTest {
    private static final String SIMULATE = "simulate -d 0.1 -n 8 -k 3 --decoder ml";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void aKilledRunResumesToTheCountsOfAnUnbrokenOne(boolean forcibly) throws Exception {
        Path file = folder.resolve("run.csv");
        // Slowed, so that few trials are done by the first save, and the unbroken run is short.
        Process process =
                Run.start(folder, "-XX:TieredStopAtLevel=1", SIMULATE + " --threads 1 --trials 1e11 -o @run.csv");
        try {
            while (!Files.exists(file)) {
                assertThat(process.waitFor(50, TimeUnit.MILLISECONDS)).isFalse();
            }
            assertThat(Run.of(folder, "", SIMULATE + " -o @run.csv").err()).contains("another run is writing");
        } finally {
            if (forcibly) {
                process.destroyForcibly();
            } else {
                process.destroy();
            }
            process.waitFor();
        }
        long saved = ResultFile.read(file).get(0).whole(Column.TRIALS);
        String longer = SIMULATE + " --trials " + (saved + 1000);
        assertThat(Run.of(folder, "", longer + " -o @run.csv").err()).contains("resuming", "after " + saved);
        assertThat(file).hasContent(Run.output(folder, "", longer + " --format csv"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("run.csv", "errors.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "simulate -n 48 -k 24, --ensemble",
        "bounds -d 0.1 --upper 16, needs about",
        "capacity -d 0.2 -i 0.2 --threads 1, needs about",
        "transmit @endless.txt, longer than the limit"
    })
    @Tag("slow")
    void aSmallHeapRefusesWhatItCannotHold(String command, String cause) throws Exception {
        Files.writeString(folder.resolve("endless.txt"), "0".repeat(50_000_000));
        assertThat(Run.start(folder, "-Xmx48m", command).waitFor()).isEqualTo(2);
        assertThat(folder.resolve("errors.txt")).content().contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=3", "-Xint"})
    void withoutC2TheScalarKernelsRun(String option) throws Exception {
        Process java = Run.java(
                        List.of(option, "--add-modules=jdk.incubator.vector", Indel.class.getName(), "--version"))
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).contains("scalar kernels, because", "C2");
    }
}
