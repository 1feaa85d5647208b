package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;
import static org.quicktheories.generators.SourceDSL.longs;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.indel.channel.Seed;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.terminal.Failures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadArgumentsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bounds -d 0.6 -i 0.4 | d + i",
                "bounds -d NaN | not a number",
                "bounds -d -0.1 | probability",
                "bounds -d 0,05 | decimal comma",
                "bounds -d 0,1:0,5:0,1 | decimal comma",
                "bounds -i 0.1 --alpha 0,8 | decimal comma",
                "bounds -d 0:0.5:1e-9 | limit",
                "bounds -d 0:0.4:0.001 -i 0:0.4:0.001 | limit",
                "bounds -d 0.1:0.5 | needs a step",
                "bounds -d 0.1 --theorem insertion-1 | d = 0",
                "bounds -d 0.1 --upper 30 | GB",
                "bounds --nonsense | Unknown option",
                "bounds -o @no/folder.csv | no folder",
                "bounds --plot @figure.gif | .svg",
                "rate -d 0.1 -i 0.1 --decoder jigsaw | complementary insertion",
                "rate --precision 0 | precision",
                "simulate -n 64 -k 40 | --ensemble",
                "simulate -n 5000 -k 4 | 4096",
                "simulate -n 64 | -k or --rate",
                "simulate -n 64 -k 65 --ensemble | from 0 to n",
                "simulate -n 32 -k 8 -d 0.1 -i 0.1 --exact | too",
                "simulate -n 8 -k 2 --decoder best | joint-i",
                "simulate -n 8 -k 2 --shard 0/2 | --trials",
                "simulate -n 8 -k 2 --trials 9 --shard 2/2 | from 0 to 1",
                "simulate -n 8 -k 2 --threads 0 | threads",
                "simulate --codebook @absent.txt | no such file",
                "max-rate -n 8 --fer 1e-12 | limit",
                "score | line 1",
                "transmit -d 0.1,0.2 | one value",
                "codebook --vt -n 40 | 31",
                "merge @absent.csv | no such file",
                "bounds -d 0.1 --sub 0.01 | theorems cover only bits without substitutions",
                "bounds --alphabet dna | theorems cover only bits without substitutions",
                "bounds --alphabet rna | binary, dna",
                "rate --sub 1 | sub must be a probability",
                "rate --alphabet dna --decoder joint-i | ml, joint and viterbi",
                "rate --gamma 0.5 --source @absent.csv | either --gamma or --source",
                "simulate --alphabet dna -n 8 -k 17 --ensemble | 2n = 16",
                "codebook --vt -n 8 --alphabet dna | binary"
            })
    void getStatus2AndOneLineThatNamesTheCause(String command, String cause) {
        Run run = Run.of(folder, "01x\n", command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("indel: ").contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "codebook",
                "encode",
                "transmit",
                "decode",
                "score",
                "fit",
                "bounds",
                "rate",
                "simulate",
                "max-rate",
                "merge",
                "plot"
            })
    void helpShowsAnExample(String command) {
        assertThat(Run.output(folder, "", command + " --help")).containsPattern("(?s)Example:.*indel " + command);
    }

    @Test
    void damagedNumbersGiveValuesOrAnErrorThatNamesTheOption() {
        qt().withFixedSeed(1).withExamples(5000).forAll(longs().all()).checkAssert(seed -> {
            var random = Seed.of(seed).generator();
            String text = random.ints(random.nextInt(12), 0, 12)
                    .mapToObj(index -> "00119..,::e-".substring(index, index + 1))
                    .collect(Collectors.joining());
            try {
                assertThat(Sweep.fractions("-d", text))
                        .isNotEmpty()
                        .hasSizeLessThanOrEqualTo(Sweep.MAX_POINTS)
                        .allMatch(Double::isFinite);
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith("-d");
            }
        });
    }

    @Test
    void damagedWordsAndMessagesGiveAResultOrNameTheirLine() {
        Run.output(folder, "", "codebook --vt -n 6 -o @code.txt");
        qt().withFixedSeed(1)
                .withExamples(300)
                .forAll(longs().all(), integers().between(0, 2))
                .checkAssert((seed, index) -> {
                    var random = Seed.of(seed).generator();
                    String text = random.ints(random.nextInt(16), 0, 16)
                            .mapToObj(at -> "00011 \n\n-,\"[y#7\0".substring(at, at + 1))
                            .collect(Collectors.joining());
                    Run run = Run.of(
                            folder,
                            text,
                            List.of("encode --codebook @code.txt", "decode -d 0.1 --codebook @code.txt", "score -d 0.1")
                                    .get(index));
                    assertThat(run.status() + " " + run.err())
                            .matches("0 (indel: .*\\R)*|2 (indel: .*\\R)*indel: standard input, line \\d+: .*\\R");
                });
    }

    @Test
    void aBugIsNotBlamedOnTheUser() {
        var err = new ByteArrayOutputStream();
        assertThat(Failures.report(new PrintStream(err, true, UTF_8), new IllegalArgumentException("Illegal Capacity")))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("aBugIsNotBlamedOnTheUser");
    }
}
