package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandsTest {
    @TempDir
    private Path folder;

    private String run(String command) {
        return Run.output(folder, "", command);
    }

    @ParameterizedTest
    @CsvSource({
        "bounds -d 0.1 --upper 3, d i alpha theorem gamma bound decoder_rate penalty upper_bound",
        "rate -d 0.1 --precision 0.01, d i alpha gamma info_rate info_rate_se decoder_rate penalty penalty_se equivocation bound penalty_bound",
        "simulate -d 0.1 -n 12 -k 4, d i alpha gamma n k rate decoder seed trials errors undecided fer fer_low fer_high bound dt_bound",
        "simulate -d 0.1 -n 8 -k 3 --exact, fer fer_low fer_high bound dt_bound",
        "simulate -d 0.001 -n 16 -k 3 --rare, trials effective_errors fer fer_low fer_high union_bound bound",
        "simulate -d 0.1 -n 60 --rate 0.6 --ensemble, k fer dt_bound dt_bound_se normal_fer",
        "max-rate -d 0.1 -n 16 --fer 0.1, d i alpha gamma n decoder k rate fer fer_low fer_high bound dt_rate normal_rate"
    })
    void eachCommandFillsItsColumnsAndDrawsThem(String command, String columns) throws IOException {
        for (int again = 0; again < 2; again++) {
            run(command + " -o @results.csv --plot @figure.svg");
        }
        for (String column : Splitter.on(' ').split(columns)) {
            assertThat(Run.column(Files.readString(folder.resolve("results.csv")), column))
                    .singleElement()
                    .asString()
                    .isNotEmpty();
        }
        run("plot @results.csv -o @again.svg");
        assertThat(folder.resolve("again.svg")).hasSameTextualContentAs(folder.resolve("figure.svg"), UTF_8);
    }

    @Test
    void rangesAreInclusiveAndDecimal() {
        String csv = run("bounds -d 0:0.3:0.1,0.45 -i d --gamma 0.6 --format csv");
        assertThat(Run.column(csv, "d"))
                .containsExactly("0", "0.1", "0.2", "0.3", "0.45")
                .isEqualTo(Run.column(csv, "i"));
        assertThat(Run.column(run("bounds -i 0.1 --alpha 0,1 --theorem all --format csv"), "theorem"))
                .hasSize(8)
                .doesNotContain("deletion");
    }

    @Test
    void aTableRoundsBoundsOutwards() {
        // They are 0.5637968 and 0.7300874.
        assertThat(run("bounds -d 0.1 --upper 10")).contains(" 0.56379 ", " 0.73009 ");
    }

    @Test
    void outputIsTheSameInEveryLocale() {
        String command = "simulate -d 0.1 -n 12 -k 4 --trials 2000 --decoder joint-i";
        String plain = run(command) + run(command + " --format csv");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(run(command) + run(command + " --format csv")).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void mergedShardsAreASingleRun() {
        String command = "simulate -d 0.1 -n 12 -k 4,5 --trials 1001";
        run(command + " --shard 0/2 -o @a.csv");
        run(command + " --shard 1/2 -o @b.json");
        assertThat(run("merge @b.json @a.csv --format csv")).isEqualTo(run(command + " --format csv --threads 3"));
    }

    @Test
    void oneCommandDoesNotReplaceAnothersResults() {
        run("simulate -d 0.1 -n 12 -k 4 -o @run.csv");
        run("bounds -d 0.1 -o @bounds.csv");
        for (String command : List.of(
                "bounds -o @run.csv",
                "rate -o @run.csv",
                "max-rate -n 8 --fer 0.1 -o @run.csv",
                "simulate -n 8 -k 2 -o @bounds.csv")) {
            assertThat(Run.of(folder, "", command).err()).contains("--force");
        }
    }

    @Test
    void aDryRunQuotesWhatTheUserTyped() {
        assertThat(
                        run(
                                "simulate -d 0.1 -n 12 -k 4 --trials 100 --slurm 4 --sbatch=--comment=$HOME -o @it's$(x).csv --dry-run"))
                .contains(
                        "--array=0-3",
                        "'--comment=$HOME'",
                        "it'\\''s$(x).csv.4-shards'",
                        "simulate -d=0.1 -n=12 -k=4 --trials=100");
        assertThat(folder).isEmptyDirectory();
    }
}
