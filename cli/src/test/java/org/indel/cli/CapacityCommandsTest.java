package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityCommandsTest {
    @TempDir
    private Path folder;

    private String run(String command) {
        return Run.output(folder, "", command);
    }

    private static double number(String csv, String column) {
        return Double.parseDouble(Iterables.getOnlyElement(Run.column(csv, column)));
    }

    @Test
    void theBracketIsInOrderAndItsBoundIsThatOfBounds() throws IOException {
        run(
                "capacity -d 0.2 -i 0.2 --alpha 0.8 --gamma 0.75 --effort quick --lower-window 8 --upper-window 9 -o @c.csv --plot @c.svg");
        String csv = Files.readString(folder.resolve("c.csv"));
        assertThat(Stream.of("bound", "lower", "info_rate", "upper").map(column -> number(csv, column)))
                .isSorted();
        assertThat(number(csv, "lower")).isCloseTo(0.192107, within(1e-6));
        assertThat(Run.column(csv, "bound"))
                .isEqualTo(Run.column(run("bounds -d 0.2 -i 0.2 --alpha 0.8 --gamma 0.75 --format csv"), "bound"));
        assertThat(folder.resolve("c.svg"))
                .content()
                .contains("upper bound", "lower bound", "the paper's bound", "measured");
    }

    @Test
    @Tag("slow")
    void anOptimisedSourceIsStoredDrawnAndBracketed() throws IOException {
        String channel = " --alphabet dna -d 0.2 --effort quick";
        run("optimize" + channel + " -o @source.csv");
        assertThat(folder.resolve("source.csv")).content().contains("measured rate");
        run("plot @source.csv -o @runs.svg");
        assertThat(folder.resolve("runs.svg")).content().contains("geometric");
        String csv = run("capacity" + channel + " --source @source.csv --upper-window 5 --format csv");
        assertThat(Run.column(csv, "bound")).containsExactly("");
        assertThat(number(csv, "lower")).isBetween(number(csv, "info_rate") - 0.02, number(csv, "upper"));
    }

    @Test
    void aLowerBoundThatIsNotTheBestKnownGetsANote() throws IOException {
        String capacity = "capacity -d 0.1 --effort quick --upper-window 3 ";
        assertThat(Run.of(folder, "", capacity + "--gamma 0.6 --lower-window 2").err())
                .contains("below the paper's bound");
        assertThat(Run.of(folder, "", capacity + "--gamma 0.6").err()).isEmpty();
        Files.writeString(folder.resolve("runs.csv"), "length,probability\n1,0.1\n2,0.9\n");
        assertThat(Run.of(folder, "", capacity + "--source @runs.csv").err()).contains("proves more than this source");
    }

    @ParameterizedTest
    @Timeout(10)
    @CsvSource({
        "--upper-window 63, cannot fit",
        "--upper-window 1, at least 2",
        "--alphabet dna --upper-window 33, the limit is 32",
        "--lower-window 40, too many",
        "--lower-window 0, at least 1",
        "--effort huge, quick"
    })
    void whatCannotFitIsRefusedAtOnce(String options, String cause) {
        Run run = Run.of(folder, "", "capacity -d 0.1 " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
