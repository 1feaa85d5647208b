package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code decode} on the files of a sequencing run. */
class ReadsTest {
    private static final String DECODE = "decode --codebook @barcodes -d 0.02 -i 0.02 --sub 0.02 --format csv ";
    private static final String FASTQ =
            "@r1 lane y\nGGATCCTTAAGC\n+\n@#IIIIIIIII;\n@=r2\nACGTANGTTTGA\n+\n;;;;;;;;;;;;\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeBarcodes() throws IOException {
        Files.writeString(folder.resolve("barcodes"), ">one first\nACGTAC\nGTTTGA\n>two\nggauccuuaagc\n");
    }

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FASTQ,
                "@r1\nGGATCC\nTTAAGC\n+r1\n@IIIII\n+IIIII\n\n@=r2\nacgtangtttga\n+\nIIIIIIIIIIII",
                ">r1\nGGAUCC\n\nUUAAGC\n>=r2\nACGTANGTTTGA",
                "@r1\nGGATCCTTAAGC\n@=r2\nACGTANGTTTGA\n",
                "Name;Sequence\nr1;GGATCCTTAAGC\n=r2;ACGTANGTTTGA\n"
            })
    void everyFormReadsAlikeCompressedOrNot(String reads) throws IOException {
        int middle = reads.length() / 2;
        for (byte[] bytes : List.of(
                reads.replace("\n", "\r\n").getBytes(UTF_8),
                Bytes.concat(gzip(reads.substring(0, middle)), gzip(reads.substring(middle))))) {
            Files.write(folder.resolve("reads"), bytes);
            Run run = Run.of(folder, "", DECODE + "@reads");
            assertThat(Run.column(run.out(), "read")).containsExactly("r1", "'=r2");
            assertThat(Run.column(run.out(), "name")).containsExactly("two", "one");
            assertThat(run.err()).contains("called 2 of 2 reads");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one\tACGTACGTTTGA\ntwo\tGGATCCTTAAGC\n",
                "message,name,barcode\n1,two,GGATCCTTAAGC\n0,one,ACGTACGTTTGA\n"
            })
    void aTableNamesItsCodewords(String barcodes) throws IOException {
        Files.writeString(folder.resolve("barcodes"), barcodes);
        String calls = Run.output(folder, "GGATCCTTAAGC\n", DECODE.strip());
        assertThat(calls).startsWith("y,message,name,").contains(",1,two,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@r3", "@r3\nACGT", "@r3\nACGT\n+\n", "@r3\nACGT\n+\nII"})
    void aTruncatedFileNamesItsRecordAndKeepsTheRowsBefore(String cut) throws IOException {
        Run run = Run.of(folder, FASTQ + cut, DECODE + "-o @calls.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("record 3, 'r3'");
        assertThat(Run.column(Files.readString(folder.resolve("calls.csv")), "name"))
                .containsExactly("two", "one");
    }

    @Test
    void aTableWithTwoIndexesNeedsItsColumnInEveryCommand() throws IOException {
        Files.writeString(folder.resolve("dual.csv"), "name,i7,i5\nleaf,AACCGGTT,CATGCATG\nroot,CATGCATG,AACCGGTT\n");
        for (String command : List.of("decode", "encode", "inspect", "fit", "simulate -d 0.1")) {
            Run run = Run.of(folder, "", command + " --codebook @dual.csv");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("'i7', 'i5'", "--column");
            assertThat(Run.of(folder, "", command + " --codebook @dual.csv --column i9")
                            .err())
                    .contains("no column 'i9'");
        }
        String calls = Run.output(folder, "CATGCATG", "decode --codebook @dual.csv --column i5 --format csv");
        assertThat(Run.column(calls, "name")).containsExactly("leaf");
    }

    @Test
    void aTruncatedGzipFileKeepsTheRowsBefore() throws IOException {
        byte[] whole = gzip(IntStream.range(0, 3000)
                .mapToObj(read -> FASTQ.replace("r1", "r" + read))
                .collect(Collectors.joining()));
        Files.write(folder.resolve("reads"), Arrays.copyOf(whole, whole.length / 2));
        Run run = Run.of(folder, "", DECODE + "@reads");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "gzip file is cut short",
                        "in record " + run.out().lines().count());
    }

    @Test
    void readsThatRunOnOrAreReversedAreCalledAndAForeignOneKeepsItsRow() {
        String calls = Run.output(
                folder,
                "GGATCCTTAAGCTTTTACGACG\nTTTTCAAACGTACGT\nCCCCACACCCCACC\nACGTACGT\n",
                DECODE + "--open-end --reverse-complement --min-posterior 0.9");
        assertThat(Run.column(calls, "name")).containsExactly("two", "one", "", "one");
        assertThat(Run.column(calls, "reversed")).containsExactly("false", "true", "", "false");
    }

    @Test
    void onBitsThePosteriorChangesNoDecisionAndThreadsChangeNothing() {
        Run.output(folder, "", "codebook -n 20 -k 8 -d 0.1 -o @code.txt");
        String received = Run.output(folder, "", "transmit -d 0.15 @code.txt").repeat(20);
        String decode = "decode --codebook @code.txt -d 0.1 --format csv";
        String calls = Run.output(folder, received, decode + " --posterior --threads 3");
        assertThat(calls).isEqualTo(Run.output(folder, received, decode + " --posterior --threads 1"));
        assertThat(Run.column(calls, "message")).isEqualTo(Run.column(Run.output(folder, received, decode), "message"));
    }

    @Test
    void simulatedSearchesShareAFileAndResume() throws IOException {
        String simulate =
                "simulate --alphabet dna -d 0.05 -i 0.05 -n 10 -k 6,7 -o @runs.csv --plot @runs.svg --trials ";
        for (String options : List.of("300", "300 --search quick", "100 --open-end", "300 --open-end")) {
            Run.output(folder, "", simulate + options);
        }
        String rows = Files.readString(folder.resolve("runs.csv"));
        assertThat(Run.column(rows, "decoder"))
                .containsExactly("ml", "ml", "ml-quick", "ml-quick", "ml-open-end", "ml-open-end");
        String atOnce = Run.output(
                folder,
                "",
                "simulate --alphabet dna -d 0.05 -i 0.05 -n 10 -k 6,7 --trials 300 --open-end --format csv");
        assertThat(Run.column(rows, "errors").subList(4, 6)).isEqualTo(Run.column(atOnce, "errors"));
        Run.output(folder, "", "plot @runs.csv -o @all.svg");
        assertThat(Run.of(folder, "", simulate + "9 --open-end --ensemble").err())
                .contains("--ensemble cannot go with --open-end");
    }

    /** So few words lie near the size below which a search sums them all, and that size must not depend on the kernel. */
    @Test
    @Tag("slow")
    void fitGivesOneResultOnEveryKernel() throws Exception {
        Run.output(folder, "", "codebook --alphabet dna -n 12 -k 6 -o @words.txt");
        String words = Files.readString(folder.resolve("words.txt")).replaceAll("#.*\n", "");
        Run.output(folder, words.repeat(4), "transmit -d 0.06 -i 0.06 --sub 0.06 -o @reads.txt");
        var results = new HashSet<String>();
        for (String kernel : List.of("-Dindel.kernel=scalar", "-XX:MaxVectorSize=16", "-Dindel.kernel=vector")) {
            var java = Run.java(List.of("--add-modules=jdk.incubator.vector", kernel, Indel.class.getName()));
            java.command()
                    .addAll(List.of(
                            Run.arguments(folder, "fit --codebook @words.txt --open-end @reads.txt --format csv")));
            results.add(new String(java.start().getInputStream().readAllBytes(), UTF_8));
        }
        assertThat(results).singleElement().asString().contains("d_se");
    }

    @Test
    @Tag("slow")
    void theCommandsOfThePageOnReadsRun() throws Exception {
        String java =
                String.join("' '", Run.java(List.of(Indel.class.getName())).command());
        String commands = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("..", "docs", "reads.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Process shell = new ProcessBuilder("sh", "-ec", "indel() { '" + java + "' \"$@\"; }\n" + commands)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
                .contains("of 1280 reads", "d_se", "of 2048 reads", "fer_high");
        assertThat(shell.waitFor()).isZero();
        assertThat(Run.column(Files.readString(folder.resolve("calls.csv")), "posterior"))
                .hasSize(2048);
    }
}
