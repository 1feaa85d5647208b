package org.indel.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    private Path folder;

    @Test
    void aWriteThatFailsLeavesTheLastGoodContent() throws IOException {
        Path path = Files.writeString(folder.resolve("run.csv"), "good");
        try (var file = OutputFile.claim(path)) {
            assertThatThrownBy(() -> file.replace(out -> {
                        out.write(new byte[100_000]);
                        out.flush();
                        throw new IOException("the input broke off");
                    }))
                    .hasMessage("the input broke off");
        }
        assertThat(path).hasContent("good");
        assertThat(folder.toFile().list()).containsExactly("run.csv");
    }

    @Test
    void aFileHasOneWriterUnderAnyName() throws IOException {
        Path path = folder.resolve("run.csv");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), path);
        try (var file = OutputFile.claim(link)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> OutputFile.claim(path))
                    .withMessageContaining("another run");
            file.replaceText(out -> out.write("new"));
        }
        assertThat(link).isSymbolicLink();
        assertThat(path).hasContent("new");
    }

    @Test
    void aPathThatCannotBeWrittenIsRefusedWhenClaimed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutputFile.claim(folder.resolve("no/such.csv")))
                .withMessageContaining("no folder");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutputFile.claim(folder))
                .withMessageContaining("is a folder");
    }
}
