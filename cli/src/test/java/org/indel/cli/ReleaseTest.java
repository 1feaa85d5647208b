package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in each folder {@code release-VERSION} were written by that release, and are never made again. */
class ReleaseTest {
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\d\\.\\d{12,}");

    @TempDir
    private Path folder;

    private Path release;

    private void copyTheFilesOf(String version) throws IOException {
        release = Path.of("src", "test", "resources", "release-" + version);
        try (Stream<Path> files = Files.list(release.resolve("files"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private String run(String command) {
        return Run.output(folder, "", command).replace(folder + File.separator, "");
    }

    private String released(String output) throws IOException {
        return Files.readString(release.resolve("outputs").resolve(output));
    }

    /** JVMs differ in the last bit of a logarithm, so long decimals are compared as numbers, and all else as text. */
    private static void assertSame(String actual, String released) {
        assertThat(LONG_DECIMAL.matcher(actual).replaceAll("#"))
                .isEqualTo(LONG_DECIMAL.matcher(released).replaceAll("#"));
        assertThat(longDecimals(actual)).containsExactly(longDecimals(released), within(1e-11));
    }

    private static double[] longDecimals(String text) {
        return LONG_DECIMAL
                .matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** Compares two CSV tables. {@code slack} is a tolerance, followed by the only columns that may use it. */
    private static void assertClose(String actual, String released, List<String> slack) {
        String header = released.lines().findFirst().orElseThrow();
        assertThat(actual).startsWith(header + "\n");
        for (String name : Splitter.on(',').split(header)) {
            List<String> cells = Run.column(actual, name);
            List<String> releasedCells = Run.column(released, name);
            if (slack.contains(name)) {
                assertThat(numbers(cells))
                        .as(name)
                        .containsExactly(numbers(releasedCells), within(Double.parseDouble(slack.get(0))));
            } else {
                assertSame(name + cells, name + releasedCells);
            }
        }
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream().mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/release-0.1.0/commands.csv", delimiter = '|')
    void aCommandPrintsWhatItPrintedInTheFirstRelease(String output, String command) throws IOException {
        copyTheFilesOf("0.1.0");
        assertSame(run(command), released(output));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/release-0.2.0/commands.csv", delimiter = '|')
    void aCommandPrintsWhatItPrintedInTheSecondRelease(ArgumentsAccessor row) throws IOException {
        copyTheFilesOf("0.2.0");
        String actual = run(row.getString(1));
        String released = released(row.getString(0));
        if (row.size() > 2) {
            assertClose(actual, released, Splitter.on(' ').splitToList(row.getString(2)));
        } else {
            assertSame(actual, released);
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvFileSource(resources = "/release-0.2.0/slow-commands.csv", delimiter = '|')
    void aSlowCommandPrintsWhatItPrintedInTheSecondRelease(ArgumentsAccessor row) throws IOException {
        aCommandPrintsWhatItPrintedInTheSecondRelease(row);
    }

    /** The outlines of a figure's letters depend on the fonts, so its description stands for it. */
    @Test
    void storedResultsGiveTheSameFigures() throws IOException {
        copyTheFilesOf("0.1.0");
        var descriptions = new StringBuilder();
        for (String files : List.of("@bounds.csv @rate.json", "@finished.csv", "@max-rate.csv")) {
            run("plot -o @figure.svg " + files);
            String svg = Files.readString(folder.resolve("figure.svg")).replace(folder + File.separator, "");
            descriptions
                    .append(svg, svg.indexOf("<desc>"), svg.indexOf("</desc>"))
                    .append("</desc>\n");
        }
        assertSame(descriptions.toString(), released("plot.txt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0 | unfinished.csv  | -d 0.2 --codebook @code.txt --trials 8000
            0.1.0 | unfinished.json | -d 0.2 --codebook @code.txt --trials 8000
            0.2.0 | unfinished.csv  | --alphabet dna -d 0.1 --sub 0.1 -n 10 -k 4 --trials 30000
            """)
    void anUnfinishedRunResumes(String version, String name, String options) throws IOException {
        copyTheFilesOf(version);
        Run resumed = Run.of(folder, "", "simulate " + options + " -o @" + name);
        assertThat(resumed.err()).contains("resuming");
        assertSame(run("merge --format csv @" + name), released("resumed.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1.0 | finished.csv      | -d 0.05 -i 0.05 --alpha 0.8 -n 16 -k 5,6 --decoder joint,ml
            0.1.0 | finished.json     | -d 0.05 -i 0.05 --alpha 0.8 -n 16 -k 5,6 --decoder joint,ml
            0.2.0 | finished.csv      | --alphabet dna -d 0.05 --sub 0.05 -n 12 -k 6,7 --trials 500
            0.2.0 | finished.json     | --alphabet dna -d 0.05 --sub 0.05 -n 12 -k 6,7 --trials 500
            0.2.0 | finished-tree.csv | --tree -n 128 -k 20 -d 0.1 --list 256 --trials 100
            """)
    void aFinishedRunIsLeftAsItIs(String version, String name, String options) throws IOException {
        copyTheFilesOf(version);
        run("simulate " + options + " -o @" + name);
        assertThat(folder.resolve(name))
                .hasSameTextualContentAs(release.resolve("files").resolve(name));
    }

    /** The first release ran the same trials once for each alpha, although alpha means nothing at i = 0. */
    @Test
    void rowsThatDifferOnlyInAnIdleAlphaAreBothKept() throws IOException {
        copyTheFilesOf("0.1.0");
        run("simulate -d 0.1 -n 12 -k 4,5 --trials 500 -o @two-alphas.csv");
        assertThat(Run.column(Files.readString(folder.resolve("two-alphas.csv")), "alpha"))
                .containsExactly("0.5", "0.8", "0.5");
    }
}
