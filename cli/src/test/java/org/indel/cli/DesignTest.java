package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
    private static final String DESIGN = "design --effort quick --format csv ";

    @TempDir
    private Path folder;

    private String run(String command) {
        return Run.output(folder, "", command);
    }

    private static double number(String csv, String column) {
        return Double.parseDouble(Run.column(csv, column).get(0));
    }

    private List<String> words(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.matches("[01ACGT]+"))
                .toList();
    }

    @Test
    void theRowIsAboutTheFileWhoseCommandMakesItAgain() throws IOException {
        String row = run(DESIGN + "-d 0.1 -n 7 -k 3 -o @code.txt");
        String measured = run("simulate -d 0.1 --codebook @code.txt --decoder ml --exact --converse --format csv");
        for (String column : List.of("words", "fer", "fer_low", "converse")) {
            assertThat(Run.column(row, column)).isEqualTo(Run.column(measured, column));
        }
        assertThat(List.of(number(row, "converse"), number(row, "fer"), number(row, "random_fer_low")))
                .isSorted();

        String written = Files.readString(folder.resolve("code.txt"));
        run(written.lines().toList().get(1).replace("# indel ", "") + " --threads 3 -o @code.txt");
        assertThat(folder.resolve("code.txt")).hasContent(written);

        Files.writeString(folder.resolve("row.csv"), row);
        run("plot @row.csv -o @figure.svg");
        assertThat(folder.resolve("figure.svg")).content().contains("converse", "random");
    }

    @Test
    void barcodesMeetTheirLimitsAndBeatRandomOnes() throws IOException {
        String row = run(
                DESIGN
                        + "--alphabet dna -d 0.05 -i d --sub d -n 9 --words 9 --max-run 2 --min-gc 4/9 --max-gc 0.5 -o @set.fasta");
        assertThat(words("set.fasta"))
                .hasSize(9)
                .allMatch(word -> !word.matches(".*(.)\\1\\1.*")
                        && word.replaceAll("[AT]", "").length() == 4);
        assertThat(number(row, "fer_high")).isLessThan(number(row, "random_fer_low"));
        assertThat(Run.column(row, "converse")).containsExactly("");
    }

    @Test
    void aStartIsImprovedOnceAndThenKept() throws IOException {
        Files.writeString(folder.resolve("mine.txt"), "010101\n101010\n010101\n");
        Run first = Run.of(folder, "", DESIGN + "-d 0.1 --start @mine.txt -o @better.txt");
        assertThat(first.err()).contains("mine.txt has the error rate 0.3");
        assertThat(number(first.out(), "fer")).isLessThan(0.01);

        Run second = Run.of(folder, "", DESIGN + "-d 0.1 --start @better.txt --seed 2 -o @again.txt");
        assertThat(second.err()).contains("its words are kept");
        assertThat(words("again.txt")).isEqualTo(words("better.txt"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-d 0.1 -n 4 --words 17 | only 16 different words",
                "-d 0.1 -n 40 --words 3 --max-run 1 | only 2 of length 40 meet the limits",
                "-d 0.1 --alphabet dna -n 5 -k 1 --min-gc 0.45 --max-gc 0.55 | only 0 of length 5",
                "-d 0.1 --alphabet dna -n 5 -k 1 --min-gc 40 --max-gc 60 | shares from 0 to 1",
                "-d 0.1 -n 8 -k 2 --min-gc 0.4 | only dna",
                "-d 0.1 -n 8 -k 2 --max-run 0 | at least 1",
                "-d 0.1 -n 40 -k 32 | k from 0 to 16",
                "-d 0.1 -n 40 --words 65537 | from 1 to 65536 words",
                "-d 0.1 -n 257 -k 2 | from 1 to 256 letters",
                "-d 0.1 -n 8 -k 2 --words 4 | either -k or --words",
                "-d 0.1 -k 2 | give the length",
                "-n 8 -k 2 | give the channel",
                "-d 0.1 -n 8 -k 2 --format xml | no format is called",
                "-d 0.1 --start @mine.txt -k 2 | has 2 words of length 4, not 4",
                "-d 0.1 --start @mine.txt --max-run 2 | the word 0001, which breaks the limits"
            })
    void whatCannotBeDesignedIsRefused(String options, String reason) throws IOException {
        Files.writeString(folder.resolve("mine.txt"), "0101\n0001\n");
        Run run = Run.of(folder, "", "design -o @code.txt " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(folder.resolve("code.txt")).doesNotExist();
    }

    @Test
    void aSavedRunGainsTheConverseAndShardsKeepIt() throws IOException {
        String simulate = "simulate -d 0.1 -n 6,40 -k 3 --trials 100 ";
        String whole = run(simulate + "--converse --format csv");
        assertThat(Run.column(whole, "converse").get(1)).isEmpty();
        assertThat(number(whole, "converse")).isBetween(0.01, number(whole, "fer_high"));

        assertThat(run(simulate + "--format csv")).doesNotContain("converse");
        run(simulate + "-o @run.csv");
        run(simulate + "--converse -o @run.csv");
        run(simulate + "--converse --shard 0/2 -o @first.csv");
        run(simulate + "--converse --shard 1/2 -o @second.csv");
        for (String csv : List.of(
                Files.readString(folder.resolve("run.csv")), run("merge @first.csv @second.csv --format csv"))) {
            for (String column : List.of("converse", "errors")) {
                assertThat(Run.column(csv, column)).isEqualTo(Run.column(whole, column));
            }
        }
    }

    @Tag("slow")
    @Test
    void aQuickSearchComesWithinOnePercentOfTheBestKnownCodeOfTenBits() {
        String row = run(DESIGN + "-d 0.1 -n 10 -k 4 -o @code.txt");
        assertThat(number(row, "fer")).isLessThan(1.01 * 0.010634);
        assertThat(number(row, "converse")).isGreaterThan(0.009);
    }
}
