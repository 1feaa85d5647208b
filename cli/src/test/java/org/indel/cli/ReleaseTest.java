package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in {@code release-0.1.0} were written by that release, and are never made again. */
class ReleaseTest {
    private static final Path RELEASE = Path.of("src", "test", "resources", "release-0.1.0");
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\d\\.\\d{12,}");

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheStoredFiles() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE.resolve("files"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private String run(String command) {
        return Run.output(folder, "", command);
    }

    /** JVMs differ in the last bit of a logarithm, so long decimals are compared as numbers, and all else as text. */
    private void assertIsReleasedOutput(String actual, String name) throws IOException {
        String released = Files.readString(RELEASE.resolve("outputs").resolve(name));
        String text = actual.replace(folder + File.separator, "");
        assertThat(LONG_DECIMAL.matcher(text).replaceAll("#"))
                .isEqualTo(LONG_DECIMAL.matcher(released).replaceAll("#"));
        assertThat(longDecimals(text)).containsExactly(longDecimals(released), within(1e-11));
    }

    private static double[] longDecimals(String text) {
        return LONG_DECIMAL
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/release-0.1.0/commands.csv", delimiter = '|')
    void aCommandPrintsWhatItPrinted(String output, String command) throws IOException {
        assertIsReleasedOutput(run(command), output);
    }

    /** The outlines of a figure's letters depend on the fonts, so its description stands for it. */
    @Test
    void storedResultsGiveTheSameFigures() throws IOException {
        var descriptions = new StringBuilder();
        for (String files : List.of("@bounds.csv @rate.json", "@finished.csv", "@max-rate.csv")) {
            run("plot -o @figure.svg " + files);
            String svg = Files.readString(folder.resolve("figure.svg"));
            descriptions
                    .append(svg, svg.indexOf("<desc>"), svg.indexOf("</desc>"))
                    .append("</desc>\n");
        }
        assertIsReleasedOutput(descriptions.toString(), "plot.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unfinished.csv", "unfinished.json"})
    void anUnfinishedRunResumes(String name) throws IOException {
        Run resumed = Run.of(folder, "", "simulate -d 0.2 --codebook @code.txt --trials 8000 -o @" + name);
        assertThat(resumed.err()).contains("resuming");
        assertIsReleasedOutput(run("merge --format csv @" + name), "resumed.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"finished.csv", "finished.json"})
    void aFinishedRunIsLeftAsItIs(String name) {
        run("simulate -d 0.05 -i 0.05 --alpha 0.8 -n 16 -k 5,6 --decoder joint,ml -o @" + name);
        assertThat(folder.resolve(name))
                .hasSameTextualContentAs(RELEASE.resolve("files").resolve(name));
    }

    /** That release ran the same trials once for each alpha, although alpha means nothing at i = 0. */
    @Test
    void rowsThatDifferOnlyInAnIdleAlphaAreBothKept() throws IOException {
        run("simulate -d 0.1 -n 12 -k 4,5 --trials 500 -o @two-alphas.csv");
        assertThat(Run.column(Files.readString(folder.resolve("two-alphas.csv")), "alpha"))
                .containsExactly("0.5", "0.8", "0.5");
    }
}
