package org.indel.analysis.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indel.analysis.results.Campaigns.points;
import static org.indel.analysis.results.Campaigns.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignFileTest {
    private static final StoppingRule SHORT = new StoppingRule(10, 1000);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void askingForMoreGivesTheFileOfAnUnbrokenRun(String ending) throws IOException {
        Path extended = folder.resolve("extended." + ending);
        Path unbroken = folder.resolve("unbroken." + ending);
        run(points(1, 4), SHORT, extended);
        var rows = run(points(1, 4, 5), StoppingRule.DEFAULT, extended);
        run(points(1, 4, 5), StoppingRule.DEFAULT, unbroken);
        assertThat(extended).hasSameTextualContentAs(unbroken);
        assertThat(ResultFile.read(extended)).isEqualTo(rows);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void askingForLessLosesNothing() throws IOException {
        Path file = folder.resolve("run.csv");
        run(points(1, 4, 5), StoppingRule.DEFAULT, file);
        String before = Files.readString(file);
        run(points(1, 5), SHORT, file);
        assertThat(file).hasContent(before);
    }

    @Test
    void aFileThatASpreadsheetSavedResumesAndKeepsTheUsersColumn() throws IOException {
        Path file = folder.resolve("run.csv");
        var points = List.of(
                new Point(InDelChannel.deletion(0.15), new Code.Drawn(MarkovSource.of(0.62), 12, 4), Metric.JOINT, 1));
        run(points, SHORT, file);
        List<String> lines = Files.readAllLines(file).stream()
                .map(line -> line.replace(',', ';').replace('.', ','))
                .toList();
        Files.writeString(
                file,
                "\uFEFFMy run;;\r\n# mine\r\n" + lines.get(0) + ";remark\r\n" + lines.get(1)
                        + ";\"=good; keep\"\r\n;;\r\n",
                StandardCharsets.UTF_16LE);
        Row resumed = run(points, StoppingRule.DEFAULT, file).get(0);
        assertThat(resumed)
                .isEqualTo(Campaign.simulated(points, StoppingRule.DEFAULT, Shard.WHOLE, 2)
                        .run(Campaigns.QUIET)
                        .get(0));
        assertThat(ResultFile.read(file))
                .containsExactly(
                        resumed.toBuilder().put("remark", "=good; keep").build());
        assertThat(file).content().startsWith("# mine\n").contains(",'=good; keep");
    }

    @Test
    void aSaveThatFailedIsTriedAgain() throws IOException {
        Path file = folder.resolve("run.csv");
        try (var opened = CampaignFile.open(file, Format.CSV, false)) {
            opened.addAll(
                    Campaign.simulated(points(1, 4), SHORT, Shard.WHOLE, 1).run(Campaigns.QUIET));
            Path obstacle = Files.createDirectory(folder.resolve(".run.csv.tmp"));
            assertThatThrownBy(opened::save).isInstanceOf(IOException.class);
            Files.delete(obstacle);
        }
        assertThat(ResultFile.read(file)).hasSize(1);
    }

    @Test
    void aFileOfFormatVersion1StillResumes() throws IOException {
        Path file = folder.resolve("run.csv");
        try (var stored = getClass().getResourceAsStream("/format-1/simulate.csv")) {
            Files.copy(stored, file);
        }
        var points = List.of(new Point(
                InDelChannel.of(0.05, 0.05, 0.8), new Code.Drawn(MarkovSource.of(0.56), 24, 9), Metric.JOINT, 1));
        assertThat(run(points, StoppingRule.DEFAULT, file))
                .isEqualTo(Campaign.simulated(points, StoppingRule.DEFAULT, Shard.WHOLE, 2)
                        .run(Campaigns.QUIET));
        assertThat(ResultFile.read(file)).hasSize(1);
    }

    @Test
    void aFileThatIsNotOursIsReplacedOnlyByForce() throws IOException {
        Path file = Files.writeString(folder.resolve("thesis.csv"), "chapter,pages\n1,20\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run(points(1, 4), SHORT, file))
                .withMessageContainingAll("thesis.csv", "cannot be resumed");
        assertThat(file).hasContent("chapter,pages\n1,20\n");
        try (var forced = CampaignFile.open(file, Format.CSV, true)) {
            Campaign.simulated(points(1, 4), SHORT, Shard.WHOLE, 1).run(forced, Campaigns.QUIET);
        }
        assertThat(ResultFile.read(file)).hasSize(1);
    }

    @Test
    void aLaterFormatAndACutRowAreRefused() throws IOException {
        Path file = folder.resolve("run.csv");
        run(points(1, 4), SHORT, file);
        String text = Files.readString(file);
        Files.writeString(file, text.replaceFirst("1\n$", "3\n"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ResultFile.read(file))
                .withMessageContainingAll("line 2", "format version 3");
        Files.writeString(file, text.substring(0, text.length() - 5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ResultFile.read(file))
                .withMessageContainingAll("line 2", "cut short");
    }

    @Test
    void damagedFilesGiveRowsOrAnErrorThatNamesTheFile() throws IOException {
        var random = Seed.of(1).generator();
        byte[] noise = "09\n\",;:-e.{}[ \0".getBytes(UTF_8);
        for (String name : List.of("run.csv", "run.json")) {
            Path file = folder.resolve(name);
            run(points(1, 3, 4), SHORT, file);
            byte[] clean = Files.readAllBytes(file);
            for (int trial = 0; trial < 1500; trial++) {
                byte[] bytes = Arrays.copyOf(clean, trial % 4 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
                random.ints(1 + random.nextInt(3), 0, bytes.length)
                        .forEach(at -> bytes[at] = noise[random.nextInt(noise.length)]);
                Files.write(file, bytes);
                try {
                    assertThat(ResultFile.read(file, comment -> {}, PointRows::check))
                            .allSatisfy(
                                    row -> assertThat(PointRows.identity(row).get(Column.D))
                                            .isNotEmpty());
                } catch (IllegalArgumentException e) {
                    assertThat(e).hasMessageStartingWith(file.toString());
                }
            }
        }
    }
}
