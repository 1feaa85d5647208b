package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code demux}, and {@code fit} with flanks. */
class DemuxTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);
    private static final Codebook BARCODES = Codebook.draw(UNIFORM, 20, 12, 1);
    private static final InDelChannel CHANNEL =
            InDelChannel.of(0.03, 0.01, 0.25).over(Alphabet.DNA).withSubstitutions(0.02);
    private static final String ADAPTER = "GTCAGGATCTTACGCATGACCATT";
    private static final String DEMUX = "demux --barcodes @samples.csv --format csv ";

    @TempDir
    private Path folder;

    private final UniformRandomProvider random = Seed.of(1).generator();

    @BeforeEach
    void writeSamples() throws IOException {
        writeSamples(24, message -> "s" + message);
    }

    private void writeSamples(int count, IntFunction<String> name) throws IOException {
        Files.writeString(
                folder.resolve("samples.csv"),
                "name,barcode\n" + join(count, message -> name.apply(message) + "," + BARCODES.word(message) + "\n"));
    }

    private static String join(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private String noisyReads(int count, boolean flipSome) {
        return join(count, number -> {
            Word y = CHANNEL.transmit(Word.parse(Alphabet.DNA, ADAPTER + BARCODES.word(number % 24)), random)
                    .y();
            Word read = Word.parse(Alphabet.DNA, y.toString() + UNIFORM.drawWord(40, random));
            return ">s" + number % 24 + "\n" + (flipSome && number % 3 == 0 ? read.reverseComplement() : read) + "\n";
        });
    }

    private static String record(int message) {
        return "@r" + message + " lane=2 µ\n" + ("ac" + BARCODES.word(message) + "GT") + "\n+\n" + "@#" + "5".repeat(20)
                + "+~\n";
    }

    private List<String> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void itFitsFromAPipeAndCallsTheSameOnAnyThreads() {
        String reads = noisyReads(1200, true);
        Run run = Run.of(folder, reads, DEMUX + "--threads 1 --before " + ADAPTER);
        assertThat(run.out()).startsWith("read,message,name,barcode,posterior,reversed,start,end\n");
        assertThat(run.err()).contains("fitted the channel to the first 1000 reads", "of 1200 reads", "reversed 33.");
        List<String> sent = Run.column(run.out(), "read");
        List<String> called = Run.column(run.out(), "name");
        assertThat(IntStream.range(0, 1200)
                        .filter(row -> called.get(row).equals(sent.get(row)))
                        .count())
                .isGreaterThan(1190);
        assertThat(Run.output(folder, reads, DEMUX + "--threads 3 --before " + ADAPTER))
                .isEqualTo(run.out());
    }

    @Test
    void hopelessReadsKeepTheirRowsAndGetAdvice() {
        Run run = Run.of(
                folder,
                ">blank\n\n>unknown\n" + "N".repeat(20) + "\n>other\n" + BARCODES.word(99) + "\n",
                DEMUX.trim());
        assertThat(run.status()).isZero();
        assertThat(Run.column(run.out(), "message")).containsExactly("", "", "");
        assertThat(Run.column(run.out(), "posterior")).allMatch(posterior -> Double.parseDouble(posterior) < 0.1);
        assertThat(run.err()).contains("too few barcodes to fit a channel", "almost nothing was called");
        assertThat(Run.output(folder, "", DEMUX.trim()).lines()).hasSize(1);
    }

    @Test
    void theAdviceNamesWhatIsWrong() throws IOException {
        String reads = noisyReads(60, false);
        assertThat(Run.of(folder, reads, DEMUX + "--before " + UNIFORM.drawWord(24, random))
                        .err())
                .contains("the flanks were not found");
        Files.writeString(folder.resolve("samples.csv"), join(24, message -> BARCODES.word(100 + message) + "\n"));
        assertThat(Run.of(folder, reads, DEMUX + "--before " + ADAPTER).err())
                .contains("the flanks are there, but not these barcodes");
    }

    @Test
    void thousandsOfBarcodesAreSplitWithTheirRecordsIntact() throws IOException {
        writeSamples(2000, message -> "s" + message);
        String stranger = record(4000);
        Run.output(
                folder,
                join(2000, DemuxTest::record) + stranger + record(7),
                DEMUX + "-d 0.01 --before AC --anchored --split @out --counts @counts.csv");
        assertThat(filesIn("out")).hasSize(2001);
        assertThat(Files.readString(folder.resolve("out/s1999.fastq"))).isEqualTo(record(1999));
        assertThat(Files.readString(folder.resolve("out/s7.fastq"))).isEqualTo(record(7) + record(7));
        assertThat(Files.readString(folder.resolve("out/unassigned.fastq"))).isEqualTo(stranger);
        assertThat(Files.readAllLines(folder.resolve("counts.csv")))
                .hasSize(2001)
                .startsWith("name,barcode,reads,file")
                .contains("s7," + BARCODES.word(7) + ",2,s7.fastq");
    }

    @Test
    void noNameLeavesTheFolderOrSharesAFile() throws IOException {
        List<String> names = List.of(
                "../up",
                "/abs",
                "a/b",
                "a_b",
                "A_B",
                "a b",
                "..",
                "unassigned",
                "twin",
                "twin",
                "twin_10",
                "nul",
                "-rf",
                "é",
                "e",
                "x".repeat(300));
        writeSamples(names.size(), names::get);
        Run.output(folder, join(names.size() + 1, DemuxTest::record), DEMUX + "--split @out --counts @counts.csv");
        assertThat(filesIn(".")).containsExactlyInAnyOrder("samples.csv", "out", "counts.csv");
        List<String> files = Run.column(Files.readString(folder.resolve("counts.csv")), "file");
        assertThat(files.stream().map(file -> file.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(file -> file.matches("\\w[\\w.-]*"));
        assertThat(files).contains("a_b.fastq", "twin.fastq", "twin_10.fastq", "e.fastq");
        for (int message = 0; message < names.size(); message++) {
            assertThat(Files.readString(folder.resolve("out").resolve(files.get(message))))
                    .isEqualTo(record(message));
        }
    }

    @Test
    void aFolderIsReplacedOnlyByForceAndOnlyByARunThatSucceeds() throws IOException {
        String split = DEMUX + "--counts @counts.csv --split @out";
        Run.output(folder, record(0) + record(1), split);
        String counts = Files.readString(folder.resolve("counts.csv"));
        Files.writeString(folder.resolve("out/notes.txt"), "mine");
        assertThat(Run.of(folder, record(2), split).err()).contains("is not empty", "--force");

        Run failed = Run.of(folder, record(1) + record(1) + "@cut\nACGT\n", split + " --force");
        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.err()).contains("split so far are in " + folder.resolve("out/partial"));
        assertThat(Files.readString(folder.resolve("out/s1.fastq"))).isEqualTo(record(1));
        assertThat(Files.readString(folder.resolve("out/partial/s1.fastq"))).isEqualTo(record(1) + record(1));
        assertThat(Files.readString(folder.resolve("counts.csv"))).isEqualTo(counts);

        Run.output(folder, record(1) + record(2), split + " --force");
        assertThat(filesIn("out")).containsExactlyInAnyOrder("s1.fastq", "s2.fastq", "notes.txt", "partial");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@r1.fq @r2.fq | For paired files",
                "--barcodes @i5.csv | For dual indexes",
                "--before ACXT | --before takes the letters",
                "--alpha 0.5 | needs -d, -i or --sub",
                "--min-posterior 2 | between 0 and 1",
                "--split @samples.csv | it is no folder"
            })
    void whatItCannotDoIsRefused(String options, String advice) {
        Run run = Run.of(folder, record(0), DEMUX + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
    }

    /** Each of the three estimates is allowed 4 standard errors. */
    @Test
    void fitNeedsTheFlankThatComesFirst() {
        String reads = noisyReads(240, false);
        Run refused = Run.of(folder, reads, "fit --codebook @samples.csv --open-end");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("no better than chance", "--before");

        String row = Run.output(folder, reads, "fit --codebook @samples.csv --format csv --before " + ADAPTER);
        for (var truth :
                Map.of("d", CHANNEL.d(), "i", CHANNEL.i(), "sub", CHANNEL.sub()).entrySet()) {
            double error =
                    Double.parseDouble(Run.column(row, truth.getKey() + "_se").get(0));
            assertThat(error).isLessThan(0.004);
            assertThat(Double.parseDouble(Run.column(row, truth.getKey()).get(0)))
                    .isCloseTo(truth.getValue(), within(4 * error));
        }
    }

    @Test
    void fitRefusesRandomReadsButNotThoseOfOneSample() {
        String strangers = join(300, number -> UNIFORM.drawWord(30, random) + "\n");
        assertThat(Run.of(folder, strangers, "fit --codebook @samples.csv --open-end")
                        .err())
                .contains("no better than chance");
        String oneSample =
                join(300, number -> CHANNEL.transmit(BARCODES.word(3), random).y() + "\n");
        assertThat(Run.output(folder, oneSample, "fit --codebook @samples.csv --open-end --flags"))
                .contains("-d 0.0");
    }

    @Test
    @Tag("slow")
    void aRunLargerThanTheHeapIsSplit() throws Exception {
        Process process =
                Run.start(folder, "-Xmx48m", "demux --barcodes @samples.csv --anchored --split @out -o @calls.csv");
        String rest = UNIFORM.drawWord(2000, random).toString();
        try (var in = process.getOutputStream()) {
            for (int number = 0; number < 30_000; number++) {
                in.write((">r\n" + BARCODES.word(number % 24) + rest + "\n").getBytes(UTF_8));
            }
        }
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        assertThat(folder.resolve("out/s23.fasta")).hasSize(1250 * 2024);
    }
}
