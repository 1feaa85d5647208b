package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher, in a checkout whose Java and Maven are stand-ins. */
@Timeout(60)
class LauncherTest {
    private static final String[] WITHOUT_FLOCK = {
        "cat", "cut", "dirname", "find", "grep", "head", "ln", "mkdir", "readlink", "rm", "sleep", "touch"
    };

    @TempDir
    private Path folder;

    private Scripts scripts;

    @BeforeEach
    void makeACheckout() throws IOException {
        scripts = new Scripts(folder);
        scripts.write("indel", Files.readString(Path.of("..", "indel")));
        scripts.write("bin/java", "echo \"LC_ALL=${LC_ALL:-} $*\"");
        scripts.write("bin/mvn", "echo built >>builds.txt; sleep 0.3; mkdir -p cli/target");
    }

    @Test
    void withoutFlockAPipelineStillBuildsOnce() throws Exception {
        // A killed build left this link, to a process that is gone.
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("target")).resolve("build.owner"), Path.of("99999999"));
        assertThat(scripts.run(
                                "./indel a >a.txt & sleep 0.1; ./indel b >b.txt | ./indel c; wait; cat a.txt b.txt",
                                WITHOUT_FLOCK)
                        .out())
                .hasLineCount(3);
        assertThat(folder.resolve("builds.txt")).hasContent("built");
        assertThat(folder.resolve("target").toFile().list()).doesNotContain("build.owner");
    }

    @Test
    void aCheckoutThatCannotBeWrittenSaysSo() throws Exception {
        // Permissions would not stop root, but a file in the folder's place does.
        Files.createFile(folder.resolve("target"));
        assertThat(scripts.run("./indel", WITHOUT_FLOCK).err())
                .contains("read-only", "archive")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "SLURM_MEM_PER_NODE=500, -Xmx325m",
        "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=4, -Xmx2950m",
        "SLURM_MEM_PER_CPU=4G, -Xmx3022m",
        "SLURM_MEM_PER_CPU=2gb SLURM_CPUS_ON_NODE=2, -Xmx3022m",
        "SLURM_MEM_PER_CPU=512000K, -Xmx325m",
        "SLURM_MEM_PER_NODE=0500M, -Xmx325m",
        "SLURM_MEM_PER_NODE=1T SLURM_MEM_PER_CPU=1G, -Xmx786382m",
        "SLURM_MEM_PER_CPU=UNLIMITED, -XX:MaxRAMPercentage=75",
        "SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=many, -Xmx325m",
        "SLURM_MEM_PER_NODE=0, -XX:MaxRAMPercentage=75"
    })
    void theHeapFitsSlurmsAllocation(String allocation, String heap) throws Exception {
        assertThat(scripts.run(allocation + " ./indel", WITHOUT_FLOCK).out()).contains(heap + " ");
    }

    @ParameterizedTest
    @CsvSource({
        "echo UTF-8, ''",
        "echo ISO-8859-1, ''",
        "echo ANSI_X3.4-1968, C.utf8",
        "echo 'locale: Cannot set LC_ALL' >&2; echo UTF-8, C.utf8"
    })
    void aLocaleIsReplacedOnlyIfJavaWouldFallBackToAscii(String charmap, String replacement) throws Exception {
        scripts.write("bin/locale", "if [ \"$1\" = -a ]; then printf 'C\\nC.utf8\\n'; else " + charmap + "; fi");
        assertThat(scripts.run("./indel", WITHOUT_FLOCK).out()).startsWith("LC_ALL=" + replacement + " ");
    }
}
