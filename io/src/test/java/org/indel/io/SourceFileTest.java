package org.indel.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.indel.channel.MarkovSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    private static final String STATES = "state,repeat,after_repeat,after_change/";

    @TempDir
    private Path folder;

    private MarkovSource read(String text) throws IOException {
        return SourceFile.read(Files.writeString(folder.resolve("source.csv"), text.replace("/", "\r\n")));
    }

    @Test
    void oneStateIsTheSourceOfItsGamma() throws IOException {
        assertThat(read(STATES + "0,0.56,0,0")).isEqualTo(MarkovSource.of(0.56));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STATES + "0,0.75,1,0/1,0,0,0",
                "My runs/Length;Probability/2;0,75/1;0,25",
                "[{\"length\": 1, \"probability\": 0.25}, {\"length\": 2, \"probability\": 0.75}]"
            })
    void bothFormsGiveTheSameSource(String text) throws IOException {
        assertThat(read(text)).isEqualTo(MarkovSource.ofRunLengths(0.25, 0.75));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                STATES + "0,1.5,0,0 @ line 2: repeat must be a probability",
                STATES + "0,half,0,0 @ line 2: in the column repeat",
                STATES + "0,0.5,0,1 @ state 1, which is missing",
                STATES + "1,0.5,1,1 @ state 0 is missing",
                STATES + "0,0.5,0,0/0,0.6,0,0 @ line 3: state 0 has a second row",
                STATES + "0,0.5,0,0/1,0.5,0,0 @ state 1 is unreachable",
                STATES + "0,0.5,0,1/1,1,1,0 @ unreachable from state 1",
                STATES + "0,1,0,0 @ never changes",
                STATES + "65536,0.5,0,0 @ line 2: state is 65536, but a source may have at most 65,536",
                "length,probability/1,0.5/2,0.4 @ add up to 0.9",
                "length,probability/0,1 @ counts from 1",
                "length,probability/65537,1 @ at most 65,536",
                "0.5 @ line 1: a source is a table",
                "length,probability @ holds no rows"
            })
    void aMalformedSourceIsRefusedWithItsLineOrCause(String text, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(text)).withMessageContainingAll("source.csv", cause);
    }
}
