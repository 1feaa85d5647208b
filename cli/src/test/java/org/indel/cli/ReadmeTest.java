package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indel.analysis.results.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the README and the manual show is what happens. */
class ReadmeTest {
    @TempDir
    private Path folder;

    private static String block(String language) throws IOException {
        return block("README.md", language);
    }

    private static String block(String page, String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("..", page)));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    @Test
    void theFirstCommandPrintsTheTableThatIsShown() throws IOException {
        String command = block("sh").lines().findFirst().orElseThrow().replace("./indel ", "");
        assertThat(Run.output(folder, "", command)).isEqualTo(block("text"));
    }

    @Test
    void theLibraryExampleCompilesAndRuns() throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
        Process java =
                Run.java(List.of(source.toString())).redirectErrorStream(true).start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                .startsWith("message 1234")
                .contains("proven rate 0.5530");
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void theExampleOfAUsersOwnCodeRuns() throws Exception {
        Path source = Files.writeString(folder.resolve("Repetition.java"), block("docs/library.md", "java"));
        Process java = Run.java(List.of(source.toString()))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).isEqualTo(block("docs/library.md", "text"));
        assertThat(java.waitFor()).isZero();
        assertThat(ResultFile.read(folder.resolve("repetition.csv"))).hasSize(3);
        assertThat(folder.resolve("repetition.svg")).isNotEmptyFile();
    }
}
