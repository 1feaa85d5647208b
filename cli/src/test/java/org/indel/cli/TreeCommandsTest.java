package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tree codes in {@code codebook}, {@code encode}, {@code decode} and {@code simulate}. */
class TreeCommandsTest {
    private static final String CHANNEL = " -d 0.02 -i d --sub d";
    private static final String FILE = "Some text to carry. ".repeat(50);

    @TempDir
    private Path folder;

    @BeforeEach
    void makeCode() {
        output("", "codebook --tree --alphabet dna -n 128 -k 100 -o @tree");
    }

    private String output(String input, String command) {
        return Run.output(folder, input, command);
    }

    private List<String> strands(String options) {
        return new ArrayList<>(output(output(FILE, "encode --codebook @tree --bytes" + options), "transmit" + CHANNEL)
                .lines()
                .toList());
    }

    private Run decodeBytes(List<String> strands) {
        return Run.of(folder, String.join("\n", strands), "decode --codebook @tree --bytes --list 2000" + CHANNEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aMessageIsAWordOfBitsAndDecodedRowsCanBeEncodedAgain(String format) {
        String x = output("0011".repeat(25), "encode --codebook @tree");
        String decode = "decode --codebook @tree --list 100 --format " + format + CHANNEL;
        assertThat(output(output(output(x, "transmit" + CHANNEL), decode), "encode --codebook @tree"))
                .isEqualTo(x);

        Run lost = Run.of(folder, "ACGT".repeat(32), decode);
        assertThat(lost.err()).contains("gave up on 1 of 1");
        assertThat(Run.of(folder, lost.out(), "encode --codebook @tree").err()).contains("gave up");
    }

    @Test
    void aFileSurvivesShufflingAndLossAndTheAdviceOnParityServes() {
        List<String> strands = strands("");
        Collections.shuffle(strands, new Random(1));
        assertThat(decodeBytes(strands.subList(2, strands.size())).out()).isEqualTo(FILE);

        Run failed = decodeBytes(strands.subList(strands.size() / 5, strands.size()));
        assertThat(failed.status()).isOne();
        assertThat(failed.out()).contains("to carry");
        String advised = Pattern.compile("--parity [0-9.]+")
                .matcher(failed.err())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        List<String> safer = strands(" " + advised);
        assertThat(decodeBytes(safer.subList(safer.size() / 5, safer.size())))
                .matches(run -> run.status() == 0 && run.out().equals(FILE));
    }

    @Test
    @Tag("slow")
    void aFailedFileGetsAdviceOnTheRate() {
        String noisy = " -d 0.06 -i d --sub d";
        output("", "codebook --alphabet dna -n 12 -k 10 -o @listed");
        for (String code : List.of("@tree --list 100", "@listed")) {
            String y = output(
                    output(FILE, "encode --bytes --codebook " + code.replace(" --list 100", "")), "transmit" + noisy);
            Run run = Run.of(folder, y, "decode --bytes --codebook " + code + noisy);
            assertThat(run.status()).isOne();
            assertThat(run.err()).containsPattern("a tree code with -n \\d+ -k \\d+");
        }
    }

    @Test
    void simulateGivesTheSameCountsFromAFileOnAnyThreadsAndInShards() {
        String simulate = "simulate -d 0.04 -i d --sub d --list 200 --trials 60 --format csv ";
        String whole = output("", simulate + "--codebook @tree --threads 1");
        assertThat(output("", simulate + "--tree --alphabet dna -n 128 -k 100 --threads 3"))
                .isEqualTo(whole);
        assertThat(Integer.parseInt(Run.column(whole, "errors").get(0))).isBetween(1, 59);
        assertThat(Run.column(whole, "undetected")).containsExactly("0");

        output("", simulate + "--codebook @tree --shard 0/2 -o @0.csv");
        output("", simulate + "--codebook @tree --shard 1/2 -o @1.csv");
        assertThat(output("", "merge @0.csv @1.csv --format csv")).isEqualTo(whole);
    }

    @Test
    void aFigureSetsTheRatesOfCodesBesideThoseOfTheirChannelOnly() throws IOException {
        output("", "bounds -d 0.01,0.1 -o @bounds.csv");
        output("", "simulate --tree -d 0.02 -n 128 -k 20 --trials 5 -o @codes.csv");
        output("", "plot @bounds.csv @codes.csv -o @both.svg");
        assertThat(Files.readString(folder.resolve("both.svg"))).contains("tree, n = 128, error rate at most 0");
        output("", "simulate --tree -d 0.02 -i 0.01 -n 128 -k 20 --trials 5 -o @codes.csv");
        assertThat(Run.of(folder, "", "plot @bounds.csv @codes.csv -o @both.svg")
                        .err())
                .contains("the same channel");
    }

    @Test
    @Tag("slow")
    void withoutKItChoosesOneThatLosesAboutOneFrameInAHundred() {
        Run run = Run.of(folder, "", "codebook --tree -n 256 -d 0.1 -o @chosen");
        assertThat(run.err()).containsPattern("chose k = \\d+.*measured rate.*0\\.56");
        String row = output("", "simulate --codebook @chosen -d 0.1 --trials 600 --format csv");
        assertThat(Double.parseDouble(Run.column(row, "fer_low").get(0))).isLessThan(0.02);
        assertThat(Double.parseDouble(Run.column(row, "fer_high").get(0))).isGreaterThan(0.007);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "codebook --tree -n 100 | give -k, or a channel",
                "codebook --tree -n 64 -d 0.6 | needs more than 64 letters",
                "simulate --codebook @tree --decoder ml | --decoder is not for a tree code",
                "simulate -n 20 -k 4 --list 8 | --list is for a tree code",
                "simulate --tree -n 100 -k 20 --list 0 | a list must hold",
                "decode --codebook @tree --open-end | --open-end is not for a tree code",
                "encode --codebook @tree --parity 0.1 | --parity is for --bytes",
                "encode --codebook @tree --bytes --parity 0.9 | between 0 and 0.5",
                "encode --codebook @tree | a word of 100 bits",
                "fit --codebook @tree | is a tree code"
            })
    void aMistakeIsNamed(String command, String cause) {
        Run run = Run.of(folder, "0101", command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
