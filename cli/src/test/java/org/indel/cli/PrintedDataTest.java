package org.indel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Data as other programs print or save it. */
class PrintedDataTest {
    private static final String WORDS = "0011\n1001\n0000\n";

    @TempDir
    private Path folder;

    static Stream<String> codebooks() {
        return Stream.of(
                // Python and NumPy
                "['0011', '1001', '0000']",
                "# made by a script\ncode = ('0011', '1001', '0000')",
                "[b'0011', b'1001', b'0000']",
                "{0011, 1001, 0000}",
                "[(0, 0, 1, 1), (1, 0, 0, 1), (0, 0, 0, 0)]",
                "[0, 0, 1, 1]\n[1, 0, 0, 1]\n[0, 0, 0, 0]",
                "(0, 0, 1, 1)\n(1, 0, 0, 1)\n(0, 0, 0, 0)",
                "[[0 0 1 1]\n [1 0 0 1]\n [0 0 0 0]]",
                "[[0. 0. 1.\n  1.]\n [1. 0. 0.\n  1.]\n [0. 0. 0.\n  0.]]",
                "[[False False  True  True]\n [ True False False  True]\n [False False False False]]",
                "array([[0, 0, 1, 1],\n       [1, 0, 0, 1],\n       [0, 0, 0, 0]], dtype=int8)",
                "np.array(['0011', '1001', '0000'], dtype='<U4')",
                "[array([0, 0, 1, 1]), array([1, 0, 0, 1]), array([0, 0, 0, 0])]",
                "[np.str_('0011'), np.str_('1001'), np.str_('0000')]",
                "['0011' '1001'\n '0000']",
                "{2: '0000', 0: '0011', 1: '1001'}",
                "{'0011': 0, '0000': 2, '1001': 1}",
                "{\"0\": [0, 0, 1, 1], \"1\": [1, 0, 0, 1], \"2\": [0, 0, 0, 0]}",
                "{'a': '0011', 'b': '1001', 'c': '0000'}",
                "{\"n\": 4, \"about\": {\"by\": [[1], {\"x\": 2}]}, \"words\": [\"0011\", \"1001\", \"0000\"]}",
                "{\"codeword\": \"0011\"}\n{\"codeword\": \"1001\"}\n{\"codeword\": \"0000\"}",
                // MATLAB
                "0 0 1 1; 1 0 0 1; 0 0 0 0",
                "0,0,1,1;1,0,0,1;\n0,0,0,0;",
                "% a code\nC = [0 0 1 1; 1 0 0 1; 0 0 0 0];",
                "[0, 0, 1, 1\n 1, 0, 0, 1\n 0, 0, 0, 0]",
                "C =\n\n     0     0     1     1\n     1     0     0     1\n     0     0     0     0\n",
                "C =\n\n  3×4 char array\n\n    '0011'\n    '1001'\n    '0000'\n",
                "C =\n\n  1×3 cell array\n\n    {'0011'}    {'1001'}    {'0000'}\n",
                "['0011'; '1001'; '0000']",
                // Mathematica
                "{{0, 0, 1, 1}, {1, 0, 0, 1},\n {0, 0, 0, 0}}",
                "<|0 -> \"0011\", 1->\"1001\", 2 -> \"0000\"|>",
                // R
                "     [,1] [,2] [,3] [,4]\n[1,]    0    0    1    1\n[2,]    1    0    0    1\n[3,]    0    0    0    0",
                "[1] \"0011\" \"1001\"\n[3] \"0000\"",
                "[[1]]\n[1] 0 0 1 1\n\n[[2]]\n[1] 1 0 0 1\n\n[[3]]\n[1] 0 0 0 0\n",
                "c(\"0011\", \"1001\", \"0000\")",
                "list(c(0L, 0L, 1L, 1L), c(1L, 0L, 0L, 1L), c(0L, 0L, 0L, 0L))",
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,0,1,1\n\"2\",1,0,0,1\n\"3\",0,0,0,0",
                "\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 0 0 1 1\n\"2\" 1 0 0 1\n\"3\" 0 0 0 0",
                "\"\",\"x\"\n\"1\",\"0011\"\n\"2\",\"1001\"\n\"3\",\"0000\"",
                // pandas
                "0\n0011\n1001\n0000",
                ",0\n0,0011\n1,1001\n2,0000",
                "0,1,2,3\n0,0,1,1\n1,0,0,1\n0,0,0,0",
                ",0,1,2,3\n0,0,0,1,1\n1,1,0,0,1\n2,0,0,0,0",
                "   0  1  2  3\n0  0  0  1  1\n1  1  0  0  1\n2  0  0  0  0\n\n[3 rows x 4 columns]",
                "0    0011\n1    1001\n2    0000\ndtype: object",
                "  codeword\n0     0011\n1     1001\n2     0000",
                "{\"word\": {\"0\": \"0011\", \"1\": \"1001\", \"2\": \"0000\"}}",
                "{\"columns\":[0,1,2,3],\"index\":[0,1,2],\"data\":[[0,0,1,1],[1,0,0,1],[0,0,0,0]]}",
                "{1: [0, 0, 1, 1], 2: [1, 0, 0, 1], 3: [0, 0, 0, 0]}",
                "{'message': [2, 0, 1], 'shape': [3, 4], 'codeword': ['0000', '0011', '1001']}",
                "Out[7]= {{0, 0, 1, 1}, {1, 0, 0, 1}, {0, 0, 0, 0}}",
                "RM(1,3) code\ncodeword\n0011\n1001\n0000",
                "[n=4, k=2]\nmessage,codeword\n0,0011\n1,1001\n2,0000",
                "% message,codeword\n0,0011\n1,1001\n2,0000",
                "name,barcode\nbarcode 1,0011\nbarcode 2,1001\nbarcode 3,0000",
                // By hand
                "name, weight, pattern\nw1, , 0011\nw2, 2, 1001\nw3, 0, 0000",
                "w1,0011\nw2,1001\nw3,0000");
    }

    @ParameterizedTest
    @MethodSource("codebooks")
    void everyFormGivesTheSameWords(String text) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n")) {
            Files.writeString(folder.resolve("code.txt"), text.replace("\n", lineEnd));
            assertThat(Run.output(folder, "0\n1\n2\n", "encode --codebook @code.txt"))
                    .isEqualTo(WORDS);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "[[0 0 ... 1]/ [1 1 ... 0]] @ line 1 @ only part",
                "['01',/ '10' @ line 2 @ opens in line 1",
                "['01', '10') @ line 1 @ closes no bracket",
                "[[[0, 1], [1, 0]]] @ line 1 @ nested too deeply",
                "left,right/0011,0101/1100,1010 @ line 1 @ left, right",
                "0/1011/1101 @ first line @ spreadsheet",
                "0O11/1001/0000 @ line 1 @ bits",
                "ACGTXACGTA/ACGTAACGTA @ line 1 @ X",
                "matrix(c(0, 1, 1, 0), nrow = 2) @ line 1 @ nrow",
                "  [,1] [,2]/[1,] 0 1/  [,3]/[1,] 1 @ line 3 @ blocks",
                "Columns 1 through 2/0 1/Column 3/1 @ line 1 @ blocks",
                "length 10/01/10 @ line 2 @ title",
                "sent,received/0011,-/1100,100 @ line 1 @ sent, received",
                "ACGTACGT AC @ line 1 @ one word"
            })
    void whatCannotBeReadIsRefusedInPlainWords(String text, String place, String cause) throws IOException {
        Files.writeString(folder.resolve("code.txt"), text.replace('/', '\n'));
        Run run = Run.of(folder, "0", "encode --codebook @code.txt");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(place, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "id,y/read 1,00/read 2,1 @ 00 1",
                "`  0 1/  0 1 1` @ 01 011",
                "[0 1 1/ 0 1] @ 01101",
                "[0 1 1/ 0 1 0] @ 011 010",
                "[1] 0 1 1/[4] 0 1/[1] 1 1 @ 01101 11",
                "[0, 1]/[]/[1] @ 01 - 1",
                "[1] \"01\" \"\" \"10\" @ 01 - 10",
                "{'x': ['011', '100'], 'y': ['01', '10']} @ 01 10",
                "{'y': [0, 0, 1]}/{'y': []}/{'y': [1]} @ 001 - 1",
                "[np.int64(0), np.int64(1)]/[np.int64(1)] @ 01 1",
                "0  01/1  1/2  10 @ 01 1 10"
            })
    void receivedWordsMayDifferInLength(String text, String words) throws IOException {
        Files.writeString(folder.resolve("code.txt"), WORDS);
        String table = Run.output(folder, text.replace('/', '\n'), "decode --codebook @code.txt -d 0.1 --format csv");
        assertThat(String.join(" ", Run.column(table, "y"))).isEqualTo(words);
    }

    @Test
    void anEmptyReceivedWordIsKeptIfQuotedAndNotedIfBlank() throws IOException {
        Files.writeString(folder.resolve("code.txt"), WORDS);
        String decode = "decode --codebook @code.txt -d 0.1 --format csv";
        for (String quoted : List.of("y\n01\n\"\"\n10\n", "01\n\"\"\n10\n", "['01', '', '10']")) {
            assertThat(Run.column(Run.output(folder, quoted, decode), "y")).containsExactly("01", "-", "10");
        }
        Run blank = Run.of(folder, "01\n\n10\n\n11\n", decode);
        assertThat(Run.column(blank.out(), "y")).containsExactly("01", "10", "11");
        assertThat(blank.err()).contains("line 2", "written -").hasLineCount(1);
        assertThat(Run.of(folder, "01\n10\n\n", decode).err()).isEmpty();
    }

    @Test
    void aListOfMessagesKeepsItsMeaningAndBitsAreNoted() {
        Run.output(folder, "", "codebook -n 12 -k 4 -o @code.txt");
        String encode = "encode --codebook @code.txt";
        assertThat(Run.output(folder, "[0, 1, 1,\n 0, 12]", encode))
                .isEqualTo(Run.output(folder, "0\n1\n1\n0\n12", encode));
        assertThat(Run.output(folder, "[0, 1, 1]", encode)).isEqualTo(Run.output(folder, "0\n1\n1", encode));
        assertThat(Run.output(folder, "{\"a\": [0, 1], \"b\": [1, 0]}", encode))
                .isEqualTo(Run.output(folder, "0\n1\n1\n0", encode));
        assertThat(Run.output(folder, "[1] 3 0 12", encode)).isEqualTo(Run.output(folder, "3\n0\n12", encode));
        assertThat(Run.of(folder, "[1 0 1]", encode).err()).contains("--bits");
        Run decimal = Run.of(folder, "0010\n0011\n", encode);
        assertThat(decimal.out()).isEqualTo(Run.output(folder, "10\n11\n", encode));
        assertThat(decimal.err()).contains("--bits").hasLineCount(1);
        assertThat(Run.output(folder, "0010\n0 0 1 1\n", encode + " --bits"))
                .isEqualTo(Run.output(folder, "2\n3\n", encode));
    }

    @Test
    void aLongUnquotedWordIsNoNumber() {
        String word = "10".repeat(800);
        assertThat(Run.output(folder, "[" + word + "]", "transmit")).isEqualTo(word + "\n");
    }

    @Test
    void aCodebookOfOneWordIsNoted() throws IOException {
        Files.writeString(folder.resolve("code.txt"), "0 0 0 1 1 1");
        assertThat(Run.of(folder, "0", "encode --codebook @code.txt").err()).contains("only one word");
    }

    @Test
    void resultsSurviveRAndUpperCaseButNotALostParameter() throws IOException {
        String simulate = "simulate -d 0.05,0.1 -n 12 -k 4 --trials 300 --format csv";
        String csv = Run.output(folder, "", simulate);
        Path file = folder.resolve("run.csv");
        String saved = csv.replace("joint", "JOINT").replaceAll("(?<=,)(?=,)", "NA");
        Files.writeString(file, saved);
        Run.output(folder, "", "plot @run.csv -o @run.svg");
        Run.output(folder, "", simulate + " -o @run.csv");
        assertThat(file).hasContent(saved);
        Files.writeString(file, csv.replace("\n0.1,", "\n,"));
        assertThat(Run.of(folder, "", "plot @run.csv -o @run.svg").err()).contains("line 3", "no d");
    }
}
