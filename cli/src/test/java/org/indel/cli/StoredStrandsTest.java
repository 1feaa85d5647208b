package org.indel.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to the strands of a file between {@code encode --bytes} and {@code decode --bytes}. */
class StoredStrandsTest {
    private static final String FILE = "Some text to carry. ".repeat(10);
    private static final String ENCODE = "encode --codebook @tree --bytes --parity 0.2";
    private static final String DECODE = "decode --codebook @tree --bytes --list 1000";

    private static final String BEFORE = "GTCAGGATCTTACGCATGAC";
    private static final String AFTER = "TGCCATAGGTCAACTGATCG";
    private static final String PRIMERS = " --before " + BEFORE + " --after " + AFTER;
    private static final String CHANNEL = " -d 0.02 -i d --sub d";

    @TempDir
    private Path folder;

    @BeforeEach
    void makeCode() {
        output("", "codebook --tree --alphabet dna -n 128 -k 100 -o @tree");
    }

    private String output(String input, String command) {
        return Run.output(folder, input, command);
    }

    /** The notes of a run that must bring the file back. */
    private String notesOnRecovering(String strands, String options) {
        Run run = Run.of(folder, strands, DECODE + options);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).isEqualTo(FILE);
        return run.err();
    }

    @Test
    void theFramesOfAnotherFileAreCounted() {
        String own = output(FILE, ENCODE);
        String other = output(FILE.replace("text", "news"), ENCODE);
        assertThat(notesOnRecovering(own + other, "")).containsPattern("ignored \\d\\d frames.*another file");
        String stray = output("short", ENCODE).lines().findFirst().orElseThrow() + "\n";
        assertThat(notesOnRecovering(stray + own + stray, "")).contains("ignored 2 frames");
    }

    @Test
    void whatCannotBeReadIsSkippedWithANote() throws IOException {
        assertThat(notesOnRecovering(output(FILE, ENCODE).replaceFirst("\n.", "\n?"), ""))
                .contains("line 2", "skipped");

        output(FILE, ENCODE + " -o @strands.fq.gz");
        byte[] whole = Files.readAllBytes(folder.resolve("strands.fq.gz"));
        Files.write(folder.resolve("cut.gz"), Arrays.copyOf(whole, whole.length - 60));
        assertThat(notesOnRecovering("", " @cut.gz")).contains("cut short");
    }

    @Test
    void linesAfterAFastaRecordAreStrandsOfTheirOwn() {
        assertThat(notesOnRecovering(">first\n" + output(FILE, ENCODE), "")).contains("0 were missing");
    }

    private static String flipEveryOther(String strands) {
        return Streams.mapWithIndex(strands.lines(), (line, index) -> {
                    Word strand = Word.parse(Alphabet.DNA, line);
                    return (index % 2 == 0 ? strand : strand.reverseComplement()) + "\n";
                })
                .collect(joining());
    }

    @Test
    void strandsAreWrittenAsFastaBetweenTheirPrimers() {
        List<String> frames = output(FILE, ENCODE).lines().toList();
        assertThat(output(FILE, ENCODE + PRIMERS + " --format fasta").lines())
                .hasSize(2 * frames.size())
                .startsWith(">0", BEFORE + frames.get(0) + AFTER, ">1", BEFORE + frames.get(1) + AFTER);
    }

    @ParameterizedTest
    @ValueSource(strings = {PRIMERS, " --before " + BEFORE, " --after " + AFTER})
    void aNoisyFrameIsFoundOnEitherStrandAmongOtherLetters(String primers) {
        String sent = output(FILE, ENCODE + PRIMERS).replaceAll("(?m)^(.+)$", "TTGACCA$1GGATCCGTA");
        notesOnRecovering(flipEveryOther(output(sent, "transmit" + CHANNEL)), primers + CHANNEL);
    }

    @ParameterizedTest
    @CsvSource({
        "'', true, --reverse-complement",
        "' --after " + AFTER + "', false, --after " + AFTER,
        "' --before " + BEFORE + "', true, --before " + BEFORE
    })
    void theAdviceNamesTheFlagThatBringsTheFileBack(String primers, boolean flipped, String flag) {
        for (String channel : List.of("", CHANNEL)) {
            String reads = output(output(FILE, ENCODE + primers), "transmit" + channel);
            reads = flipped ? flipEveryOther(reads) : reads;
            Run failed = Run.of(folder, reads, DECODE + channel);
            assertThat(failed.status()).isOne();
            assertThat(failed.err()).contains(flag.replaceAll(" .*", "")).doesNotContain("--list", "--parity");
            notesOnRecovering(reads, " " + flag + channel);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "encode --bytes --codebook @bits --before ACGT, this code is binary",
        "decode --bytes --codebook @bits --reverse-complement, this code is binary",
        "encode --bytes --codebook @tree --after ACNT, only the letters",
        "encode --bytes --codebook @listed --after ACGT, tree code",
        "decode --codebook @listed --before ACGT, demux",
        "decode --codebook @tree --format fasta, this output is none"
    })
    void primersAndFastaAreRefusedWhereTheyCannotServe(String command, String cause) {
        output("", "codebook --tree -n 128 -k 60 -o @bits");
        output("", "codebook --alphabet dna -n 8 -k 3 -o @listed");
        Run run = Run.of(folder, "ACGT", command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aFileWithNothingToReadIsRefused() {
        Run run = Run.of(folder, "0011\n0101\n", DECODE);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("the codebook is dna", "nothing in it could be read");
    }

    @Test
    void aMissingTemporaryFolderIsNamed() throws IOException, InterruptedException {
        Path missing = folder.resolve("missing");
        Process process = Run.start(folder, "-Djava.io.tmpdir=" + missing, ENCODE + " @tree -o @strands.txt");
        assertThat(process.waitFor()).isNotZero();
        assertThat(folder.resolve("errors.txt"))
                .content()
                .contains(missing.toString())
                .doesNotContain("cannot write");
    }
}
