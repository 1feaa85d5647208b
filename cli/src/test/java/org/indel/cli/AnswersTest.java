package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.MaxRateSearch;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultFile;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person at a terminal asks, and sees. */
class AnswersTest {
    @TempDir
    private Path folder;

    private Run run(String command) {
        return Run.of(folder, "", command);
    }

    private Run onTerminal(int width, String command) {
        return Run.of("", width, Run.arguments(folder, command));
    }

    @Test
    void inspectDescribesACode() throws IOException {
        Files.writeString(folder.resolve("code.txt"), "000000\n111111\n000111\n");
        assertThat(run("inspect --codebook @code.txt --format csv").out())
                .startsWith(
                        "n,words,distinct,repeats,rate,corrects,distance,message,codeword,other_message,other_codeword\n6,3,3,0,")
                .endsWith(",2,3,0,000000,2,000111\n");
        assertThat(run("inspect --codebook @code.txt").out()).contains("words");
        Files.writeString(folder.resolve("code.txt"), "000000\n111111\n111111\n");
        Run repeats = run("inspect --codebook @code.txt --format csv");
        assertThat(repeats.out()).endsWith(",0,0,1,111111,2,111111\n");
        assertThat(repeats.err()).contains("alone would correct 5");
    }

    /** Without noise a random code errs only by repeats: with M words out of N, 1 − N(1 − (1 − 1/N)^M)/M of the time. */
    @Test
    void aBaselineHasExactlyAsManyWordsAsItsCodebook() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "000\n111\n010\n");
        Files.writeString(folder.resolve("b.txt"), "000\n111\n010\n101\n110\n");
        String command = "simulate --codebook @a.txt --codebook @b.txt --baseline --gamma 0.5 --exact --trials 20000";
        Run.output(folder, "", command + " -o @run.csv --plot @run.svg");
        List<Row> rows = ResultFile.read(folder.resolve("run.csv"));
        assertThat(rows)
                .extracting(row -> row.text(Column.METHOD))
                .containsExactly("exact", "ensemble", "exact", "ensemble");
        for (int words : new int[] {3, 5}) {
            double expected = 1 - 8 * (1 - Math.pow(7.0 / 8, words)) / words;
            assertThat(rows.get(words - 2).number(Column.FER))
                    .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 20000)));
        }
        Run.output(folder, "", command + " -o @run.csv");
        assertThat(ResultFile.read(folder.resolve("run.csv"))).isEqualTo(rows);
        assertThat(run(command).out()).contains("a.txt", "b.txt", "random");
    }

    @Test
    void aRangeInMatlabsOrderIsPointedOut() {
        assertThat(run("bounds -d 0.05:0.05:0.5").err()).contains("only one point", "0.05:0.5:0.05");
        assertThat(run("codebook -n 8 -k 2:2:8").err()).contains("2:8:2");
        assertThat(run("simulate -n 32 -k 10:2:18").err()).contains("10:18:2").hasLineCount(1);
        assertThat(run("bounds -d 0:0.1:0.1").err()).isEmpty();
    }

    @Test
    void aNumberMayBeAFraction() {
        assertThat(Run.column(
                        run("simulate -d 1/10 -n 9 --rate 1/6:1/2:1/6 --trials 1 --format csv")
                                .out(),
                        "k"))
                .containsExactly("2", "3", "5");
        assertThat(run("bounds -d 1/0").err()).contains("not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate -d 0.05 -i 0.05 --alpha 0.8 -n 16 -k 4:8:2 --decoder joint,ml --trials 500",
                "rate -d 0.1,0.2 --precision 0.01",
                "bounds -d 0.1:0.3:0.1 -i d --theorem all --upper 3",
                "max-rate -d 0.1 -n 8,16 --fer 0.1"
            })
    void aTableFitsItsTerminalAndBreaksNoNumber(String command) {
        List<String> piped =
                Splitter.on(CharMatcher.whitespace()).splitToList(run(command).out());
        for (int width : new int[] {50, 80}) {
            String table = onTerminal(width, command).out();
            assertThat(table.lines()).allMatch(line -> line.length() <= width);
            assertThat(Pattern.compile("(?<![\\w-])-?\\d[\\d.e-]*")
                            .matcher(table)
                            .results()
                            .map(MatchResult::group))
                    .isNotEmpty()
                    .allMatch(piped::contains);
        }
    }

    @Test
    void aTerminalShowsWhatIsConstantOnceAndNoZeroCounts() {
        assertThat(onTerminal(80, "simulate -d 0.1 -n 8 -k 2,3 --exact").out())
                .startsWith("d = 0.1, i = 0, ")
                .contains("n = 8", " fer ")
                .doesNotContain("trials", "errors", "undecided", "fer_low");
    }

    @Test
    void aBarMovesAndLeavesNothingBehind() {
        var shares = new DoubleArrayList();
        MaxRateSearch.of(Ensemble.of(MarkovSource.of(0.57), 64), InDelChannel.deletion(0.1), Metric.ML, 0.1, 500)
                .run(shares::add);
        assertThat(shares.toArray()).isSorted();
        assertThat(shares.anySatisfy(share -> share > 0.4 && share < 0.6)).isTrue();
        assertThat(shares.getLast()).isGreaterThan(0.9);
        assertThat(onTerminal(80, "max-rate -d 0.1 -n 64 --fer 0.01 --decoder ml")
                        .err())
                .matches("(?s)(.*\r +\r)?");
    }

    @Test
    void aRunIntoAFileEndsWithASummaryAndMergeNamesWhatDiffers() {
        assertThat(run("simulate -d 0.1 -n 8 -k 2,3 --trials 1000 --shard 0/2 -o @a.csv")
                        .err())
                .contains("wrote 2 points with 1,000 trials to");
        assertThat(run("bounds -d 0.1 -o @bounds.csv").err()).contains("wrote 1 row to");
        run("simulate -d 0.1 -n 8 -k 2,3 --trials 1000 --seed 2 --shard 1/2 -o @b.csv");
        assertThat(run("merge @a.csv @b.csv").err()).contains("seed '1'", "'2'");
    }

    @Test
    void aFigureTakesATitleALogAxisAndPdf() throws IOException {
        run("simulate -d 0.01,0.1 -n 8 -k 2,3 --exact -o @run.csv");
        for (String ending : List.of("svg", "pdf", "pdf")) {
            Run.output(folder, "", "plot @run.csv --x d --log-x --title a<b&c -o @figure." + ending);
        }
        assertThat(folder.resolve("figure.svg")).content().contains("a&lt;b&amp;c");
        String pdf = Files.readString(folder.resolve("figure.pdf"), StandardCharsets.ISO_8859_1);
        assertThat(pdf).startsWith("%PDF");
        assertThat(Pattern.compile("(\\d{10}) 00000 n").matcher(pdf).results())
                .isNotEmpty()
                .allMatch(
                        entry -> pdf.substring(Integer.parseInt(entry.group(1))).matches("(?s)\\d+ 0 obj.*"));
        Run.output(folder, "", "plot @run.csv --x rate -o @figure.svg");
        assertThat(folder.resolve("figure.svg")).content().contains("proven rate, d = 0.01", "proven rate, d = 0.1");
        assertThat(run("bounds -d 0,0.1 --log-x --plot @figure.svg").err()).contains("at 0");
    }

    @Test
    void aTableKeepsOneHeaderAndARowThatIsTooWideGoesDownwards() {
        run("codebook --vt -n 10 -o @vt.txt");
        assertThat(onTerminal(
                                81 + folder.toString().length(),
                                "simulate -d 0.01,0.05 --codebook @vt.txt --exact --baseline")
                        .out())
                .containsOnlyOnce("fer_low");
        assertThat(onTerminal(80, "inspect --codebook @vt.txt").out()).containsPattern("\\ncorrects +1\\n");
    }
}
