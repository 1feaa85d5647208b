package org.indel.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodebookFileTest {
    private static final List<String> FORMS = List.of(
            "0011\n1001\n0000\n",
            "# made elsewhere\n0 0 1 1\n1,0,0,1  # a remark\n\n0;0;0;0",
            "0\t0\t1\t1\n1\t0\t0\t1\n0\t0\t0\t0\n",
            "0.000e+00 0.000e+00 1.000e+00 1.000e+00\n1.0,0.0,0.0,1.0\n0,0;0,0;0,0;0,0\n",
            "\"0011\"  \n'1001'\n=\"0000\"\n",
            "message,codeword\n0,0011\n1,1001\n2,0000\n",
            "[4,2] codeword table;;\n;;\n\"Message\";\"Codeword\";note\n2;\"0000\";\"a;\nb\"\n0;0011;\n1;1001\n",
            "codeword\n0 0 1 1\n1001\n0000\n",
            "message  codeword\n0  0 0 1 1\n1  1001\n2  0000\n",
            "[\"0011\", \"1001\", \"0000\"]",
            "[[0, 0, 1, 1],\n [1, 0, 0, 1], [0, 0, 0, 0]]",
            "[{\"codeword\": \"0011\"}, {\"codeword\": \"1001\"}, {\"codeword\": \"0000\"}]",
            "{\n\"5\": [\"00000\"], \"4\": [\"0011\", \"1001\", \"0000\"], \"2\": [\"01\"]}");

    @TempDir
    private Path folder;

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("code.txt"), bytes);
    }

    private Path save(String text) throws IOException {
        return save(text.getBytes(UTF_8));
    }

    private static List<String> words(CodebookFile file) {
        return IntStream.range(0, file.codebook().size())
                .mapToObj(message -> file.codebook().encode(message).toString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyFormReadsAlikeHoweverItWasSaved(String charset) throws IOException {
        for (String form : FORMS) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\n", "\r\n", "\r", " \n\n")) {
                    var file = save((mark + form.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
                    assertThat(words(CodebookFile.read(file, 4))).as(form).containsExactly("0011", "1001", "0000");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "0011/101/1001 @ line 2 @ spreadsheet",
                "0011/1.01E+11 @ line 2 @ spreadsheet",
                "message;codeword/0;1,01E+11 @ line 2 @ spreadsheet",
                "0011/#VALUE!/1001 @ line 2 @ missing",
                "1 14 20 21 @ line 1 @ must be bits",
                "1/14/20 @ line 2 @ must be bits",
                "0011 0101 @ line 1 @ one word to a line",
                "[\"01\",/\"0 @ line 2 @ never closed",
                "{\"2\": [\"01\"], \"3\": [\"011\"]} @ 2, 3 @ lengths",
                "# nothing @ code.txt @ no codewords",
                "# indel codebook format 2/01 @ code.txt @ later version"
            })
    void refusalsNameThePlaceAndTheCause(String text, String place, String cause) throws IOException {
        var file = save(text.replace('/', '\n'));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodebookFile.read(file))
                .withMessageContainingAll(place, cause);
    }

    @Test
    void repeatsAreReadAndNoted() throws IOException {
        var file = CodebookFile.read(save("01\n10\n01\n"));
        assertThat(file.codebook().rate()).isCloseTo(Math.log(3) / Math.log(4), within(1e-15));
        assertThat(file.notes()).singleElement().asString().contains("1 of its 3 words repeat");
    }

    @Test
    void aWrittenFileKnowsItsSourceUntilItIsChanged() throws IOException {
        var source = MarkovSource.of(0.56);
        var codebook = Codebook.draw(source, 70, 4, 1);
        var text = new StringBuilder();
        CodebookFile.write(codebook, source, "a test", text);
        var whole = CodebookFile.read(save(text.toString()));
        assertThat(whole.codebook().fingerprint()).isEqualTo(codebook.fingerprint());
        assertThat(whole.source()).contains(source);
        var cut = CodebookFile.read(save(text.substring(0, text.length() - 71)));
        assertThat(cut.source()).isEmpty();
        assertThat(cut.notes()).singleElement().asString().contains("cut short");
    }

    @Test
    void damagedFilesGiveACodebookOrAnErrorThatNamesTheFile() throws IOException {
        var random = Seed.of(1).generator();
        byte[] noise = "01\n\r\"[]{},;: #-e.\0\u00ff".getBytes(StandardCharsets.ISO_8859_1);
        for (int trial = 0; trial < 4000; trial++) {
            byte[] bytes = FORMS.get(random.nextInt(FORMS.size())).getBytes(UTF_8);
            for (int damage = random.nextInt(4); damage >= 0; damage--) {
                bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
            }
            var file = save(Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)));
            try {
                assertThat(CodebookFile.read(file).codebook().size()).isPositive();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith(file.toString()).hasMessageNotContaining("\n");
            }
        }
    }
}
