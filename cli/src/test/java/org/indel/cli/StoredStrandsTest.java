package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens to the strands of a file between {@code encode --bytes} and {@code decode --bytes}. */
class StoredStrandsTest {
    private static final String FILE = "Some text to carry. ".repeat(10);
    private static final String ENCODE = "encode --codebook @tree --bytes --parity 0.2";
    private static final String DECODE = "decode --codebook @tree --bytes --list 1000";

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
