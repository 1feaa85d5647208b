package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An output is what its name says, reads back, and never costs the user an earlier file. */
class OutputNamesTest {
    private static final String WORDS = "ACGTAC\n-\nTTGACA\n";

    @TempDir
    private Path folder;

    private String run(String input, String command) {
        return Run.output(folder, input, command);
    }

    private String text(String name) throws IOException {
        try (InputStream stored = Files.newInputStream(folder.resolve(name))) {
            return new String((name.endsWith(".gz") ? new GZIPInputStream(stored) : stored).readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({"w.tsv, y", "w.csv.gz, y", "w.JSON.gz, [", "w.txt.gz, ACGTAC", "w.fasta, >0", "w.fa.gz, >0", "w.fq, @0"
    })
    void wordsReadBack(String name, String firstLine) throws IOException {
        run(WORDS, "transmit -o @" + name);
        assertThat(text(name)).startsWith(firstLine + "\n");
        assertThat(run("", "transmit @" + name)).isEqualTo(WORDS);
    }

    @Test
    void aReadKeepsItsNameInFasta() throws IOException {
        run("@first\nACGT\n+\nIIII\n", "transmit -o @w.fa");
        assertThat(text("w.fa")).isEqualTo(">first\nACGT\n");
    }

    @ParameterizedTest
    @CsvSource({
        "-n 8 -k 3, c.fasta, >0 indel",
        "--alphabet dna -n 8 -k 3, c.fq.gz, @0 indel",
        "-n 8 -k 3, c.txt.gz, # indel",
        "--tree -n 64 -k 3, c.txt.gz, # indel"
    })
    void aCodeReadsBackAndIsKnownAsOurs(String code, String name, String start) throws IOException {
        run("", "codebook " + code + " -o @plain.txt");
        run("", "codebook " + code + " -o @" + name);
        run("", "codebook " + code + " -o @" + name);
        assertThat(text(name)).startsWith(start);
        assertThat(run("011", "encode --bits --codebook @" + name))
                .isEqualTo(run("011", "encode --bits --codebook @plain.txt"));
    }

    @Test
    void aFastaCodebookWithNewNamesIsNoLongerOurs() throws IOException {
        run("", "codebook -n 8 -k 2 -o @c.fa");
        Files.writeString(folder.resolve("c.fa"), text("c.fa").replace(">2", ">liver"));
        assertThat(Run.of(folder, "", "codebook -n 8 -k 2 -o @c.fa").err()).contains("--force");
    }

    @Test
    void aTsvTableHasTabsAndItsNamesReadBack() throws IOException {
        Files.writeString(folder.resolve("c.fa"), ">a,b\nAAAACCCC\n>c\"d\nGGGGTTTT\n");
        String decode = "decode --codebook @c.fa -d 0.1 ";
        run(">r;1\nAAACCCC\n>r\"2\nGGGGTTT\n", decode + "-o @calls.tsv");
        assertThat(text("calls.tsv")).startsWith("read\ty\tmessage\tname\t");
        assertThat(run("", decode + "@calls.tsv --format tsv")).isEqualTo(text("calls.tsv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bounds -o @b.fasta",
                "bounds -o @b.csv.xz",
                "rate -o @r.fq",
                "fit --flags -o @f.csv",
                "score --explain -o @s.tsv"
            })
    void aNameThatCannotBeKeptIsRefused(String command) {
        assertThat(Run.of(folder, "", command).status()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void decodedBytesAreNotCompressedAgain() {
        run("", "codebook --vt -n 8 -o @code.txt");
        run(
                run("an archive", "encode --codebook @code.txt --bytes"),
                "decode --codebook @code.txt --bytes -o @copy.tar.gz");
        assertThat(folder.resolve("copy.tar.gz")).hasContent("an archive");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--vt -n 8", "--tree -n 128 -k 64"})
    void aFileThatIsNotIntactReplacesNothing(String code) throws IOException {
        run("", "codebook " + code + " -o @code.txt");
        List<String> sent = run("some bytes ".repeat(9), "encode --codebook @code.txt --bytes")
                .lines()
                .toList();
        Path keep = Files.writeString(folder.resolve("keep.bin"), "precious");
        String decode = "decode --codebook @code.txt --bytes -o @keep.bin --force";

        assertThat(Run.of(folder, "0101\n", decode).status()).isEqualTo(1);
        Run half = Run.of(folder, String.join("\n", sent.subList(0, sent.size() / 2)), decode);
        assertThat(half.status()).isEqualTo(1);
        assertThat(half.err()).contains("the best guess is in", "keep.partial");
        assertThat(keep).hasContent("precious");
    }

    @ParameterizedTest
    @ValueSource(strings = {".csv", ".csv.gz"})
    void anOutputThatIsAlsoTheInputSurvivesItsBadRecord(String ending) throws IOException {
        run("", "codebook --vt -n 8 -o @code.txt");
        String decode = "decode --codebook @code.txt -d 0.1 --posterior ";
        String good = run("0011001\n", decode + "--format csv");
        String damaged = good + "oops" + good.lines().toList().get(1) + "\n";
        Path calls = Files.writeString(folder.resolve("calls" + ending), damaged);
        for (String partial : List.of("calls.partial" + ending, "calls.partial-2" + ending)) {
            assertThat(Run.of(folder, "", decode + "@calls" + ending + " -o @calls" + ending)
                            .err())
                    .contains(partial);
            assertThat(calls).hasContent(damaged);
            assertThat(text(partial)).isEqualTo(good);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "simulate -n 8 -k 2 --trials 50, run.tsv.gz, tsv",
        "rate -n 8 --precision 0.1, run.csv.gz, csv",
        "max-rate -n 8 --fer 0.1 --sub 0.01, run.json, json",
        "capacity --gamma 0.5 --effort quick --lower-window 2 --upper-window 3, run.tsv, tsv"
    })
    void aResumedSweepEndsAsAnUnbrokenOneDoes(String sweep, String name, String format) throws IOException {
        run("", sweep + " -d 0.01 -o @" + name);
        run("", sweep + " -d 0.01,0.02 -o @" + name);
        assertThat(text(name)).isEqualTo(run("", sweep + " -d 0.01,0.02 --format " + format));
    }

    /** A marked cell shows that a row was not computed again. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate -d 0.01 | -n 8 --precision 0.1 | -n 9 --precision 0.1; -n 8 --precision 0.2; -n 8 --precision 0.1 --decoder ml",
                "max-rate -d 0.01 -n 8 | --fer 0.1 | --fer 0.1 --trials 50; --fer 0.2 --trials 2000; --fer 0.1 --seed 2; --fer 0.1 --gamma 0.6; --fer 0.1 --max-draws 9",
                "capacity -d 0.01 --effort quick --gamma 0.5 | --lower-window 2 --upper-window 3 | --lower-window 3 --upper-window 3; --lower-window 2 --upper-window 4"
            })
    void aRowIsReusedOnlyForTheSameSettings(String command, String same, String others) throws IOException {
        Path file = folder.resolve("run.json");
        run("", command + " " + same + " -o @run.json");
        Files.writeString(file, text("run.json").replaceFirst("\"bound\":[^,]*", "\"bound\":0.125"));
        String marked = text("run.json");
        assertThat(Run.of(folder, "", command + " " + same + " -o @run.json").err())
                .contains("(1 resumed)");
        assertThat(file).hasContent(marked);
        for (String other : Splitter.on("; ").split(others + "; " + same + " --force")) {
            Files.writeString(file, marked);
            run("", command + " " + other + " -o @run.json");
            assertThat(ResultFile.read(file))
                    .as(other)
                    .singleElement()
                    .matches(row -> row.number(Column.BOUND) != 0.125);
        }
    }

    @Test
    void aSweepDoesNotAddToAnotherCommandsFile() {
        run("", "simulate -d 0.1 -n 8 -k 2 --trials 10 -o @run.csv");
        assertThat(Run.of(folder, "", "max-rate -d 0.1 -n 8 --fer 0.1 -o @run.csv")
                        .err())
                .contains("no result of this command", "--force");
    }

    @Test
    void onANarrowTerminalTheEstimatesOfFitStayInTheTable() {
        String out = Run.of("0011010111 00101011\n0011010111 001101101101\n".repeat(7) + "0011 0111\n", 80, "fit")
                .out();
        assertThat(out).doesNotContainPattern("\\b(d|i|alpha|sub) = ").containsPattern("(?s)\\bd\\b.*\\bd_se\\b");
    }
}
