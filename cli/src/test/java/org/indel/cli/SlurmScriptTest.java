package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.indel.cli.internal.slurm.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script of {@code --dry-run}, run against stand-ins for Slurm. CI also runs it against a real one. */
class SlurmScriptTest {
    private static final String RECORD = "{ printf '<%s>' \"$@\"; echo; cat; } >>calls.txt; ";

    @TempDir
    private Path folder;

    private Run script(String... options) {
        String[] simulate = Run.arguments(folder, "simulate -d 0.1 --trials 100 --slurm 4 --dry-run -o @run.csv");
        return Run.of("", 0, ObjectArrays.concat(simulate, options, String.class));
    }

    private Run submit(String sbatch, int maxArraySize, String... options) throws Exception {
        var scripts = new Scripts(folder);
        scripts.write("bin/sbatch", "cd " + Shell.quote(folder.toString()) + "; " + RECORD + sbatch);
        scripts.write("bin/scontrol", "echo 'MaxArraySize            = " + maxArraySize + "'");
        Run printed = script(ObjectArrays.concat(new String[] {"-n", "12", "-k", "4"}, options, String.class));
        assertThat(printed.status()).as(printed.err()).isZero();
        scripts.write("submit", printed.out());
        return scripts.run("./submit", "cat", "mkdir", "sed");
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls.txt")).stream()
                .filter(line -> line.startsWith("<"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=0-3%1", "--array 0-3%1", "-a 0-3%1", "-a0-3%1", "--arr=%1"})
    void aThrottleReachesTheArrayAlone(String array) throws Exception {
        assertThat(submit("echo 7", 1001, "--sbatch=-n 8 " + array + " --quiet").out())
                .contains("job array 7 and the merge 7");
        assertThat(calls().get(0))
                .contains("<-n><8>")
                .endsWith("<--array=0-3%1>")
                .doesNotContain("quiet");
        assertThat(calls().get(1)).contains("<-n><8>", "afterany:7").doesNotContain("%1", "array");
    }

    @Test
    void optionsAreSplitAsAShellWould() throws Exception {
        submit("echo 7", 1001, "--sbatch", "a\\ b 'c \\d' \"e \\\"f\\\" \\g $HOME\" it\\'s ''");
        assertThat(calls().get(0)).contains("<a b><c \\d><e \"f\" \\g $HOME><it's><>");
        for (String unfinished : List.of("--comment=it's", "a \"b", "a\\")) {
            assertThat(script("-n", "12", "-k", "4", "--sbatch", unfinished).err())
                    .contains("never closed");
        }
    }

    @Test
    void tooManyShardsAreExplainedAndNothingIsSubmitted() throws Exception {
        assertThat(submit("echo 7", 3).out()).contains("MaxArraySize allows 3 shards, not 4");
        assertThat(folder.resolve("calls.txt")).doesNotExist();
    }

    @Test
    void anArrayWithoutItsMergeIsReported() throws Exception {
        Run run = submit("case \"$*\" in *afterany*) exit 1;; esac; echo 7", 1001);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("job array 7 is submitted", "indel merge --output=");
    }

    @Test
    void theShardsGetTheOptionsAsTheyWereMeant() throws IOException {
        assertThat(script("-n", "12", "-k", "4", "--ensemble=false").out())
                .contains("-k=4")
                .doesNotContain("ensemble");
        String a = "--codebook=" + Files.writeString(folder.resolve("a.txt"), "00\n11\n");
        String b = "--codebook=" + Files.writeString(folder.resolve("b.txt"), "01\n10\n");
        assertThat(script(a, b, "--baseline").out())
                .containsOnlyOnce(a)
                .containsOnlyOnce(b)
                .contains("--baseline");
    }
}
