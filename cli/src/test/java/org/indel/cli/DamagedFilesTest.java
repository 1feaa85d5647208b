package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.indel.channel.internal.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A quick, seeded cousin of the fuzzer. A slash in a file's text stands for a line end. */
class DamagedFilesTest {
    private static final String MARKS = "\0\n\t \"#%'(),-01:;=>@ACGT[]{}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            CODEBOOK ! A title/name,barcode/"a,1",ACGT/b,TGCA/
            CODEBOOK ! {"4": [[0, 0, 1, 1], [1, 0, 0, 1]]}
            WORDS    ! @a/ACGT/+/IIII/@b/TG/CA/+/II/II/
            STRANDS  ! [{"y": "ACGT"},/{"y": "TGCA"}]
            SOURCE   ! state,repeat,after_repeat,after_change/0,0.85,1,0/1,0.6,1,0/
            """)
    void aDamagedFileIsReadOrRefusedByName(FuzzTarget.Reader reader, String sample) throws IOException {
        Path file = folder.resolve("file");
        String whole = sample.replace('/', '\n');
        FuzzTarget.read(reader, whole.getBytes(UTF_8), file);
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            var text = new StringBuilder(whole);
            for (int edit = 0; edit <= trial % 3; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(MARKS.charAt(random.nextInt(MARKS.length()))));
            }
            try {
                FuzzTarget.read(reader, text.toString().getBytes(UTF_8), file);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).as("%s", text).containsAnyOf(file.toString(), "words,", "strands:");
            }
        }
    }
}
