package org.indel.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Codebooks as other programs print or save them. */
class PrintedCodebookTest {
    private static final int RANDOM_CODEBOOKS = 40;

    @TempDir
    private Path folder;

    private CodebookFile read(String text) throws IOException {
        return CodebookFile.read(Files.writeString(folder.resolve("code.txt"), text));
    }

    private static List<String> words(CodebookFile file) {
        return IntStream.range(0, file.codebook().size())
                .mapToObj(message -> file.codebook().word(message).toString())
                .toList();
    }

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
                "// a code\n[\"0011\", \"1001\", \"0000\"]",
                "```text\n0011\n1001\n0000\n```",
                "name, weight, pattern\nw1, , 0011\nw2, 2, 1001\nw3, 0, 0000",
                "w1,0011\nw2,1001\nw3,0000");
    }

    @ParameterizedTest
    @MethodSource("codebooks")
    void everyFormGivesTheSameWords(String text) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n")) {
            assertThat(words(read(text.replace("\n", lineEnd)))).containsExactly("0011", "1001", "0000");
        }
    }

    /**
     * A form is what comes before, between and after the items. In an item, W is the word, S and L are its letters between spaces
     * and commas, Q is its qualities, and M is its message. A slash is a line end.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            01 ACGT ! ``                     ! W                          ! /   ! /
            01 ACGT ! # a comment/           ! S                          ! /   ! ``
            01 ACGT ! ``                     ! L                          ! /   ! /
            01 ACGT ! message,codeword/      ! M,W                        ! /   ! /
            01 ACGT ! A title//name;barcode/ ! wM;"W"                     ! /   ! /;/
            01 ACGT ! message  codeword/     ! M  W                       ! /   ! /
            01 ACGT ! "","x"/                ! "M","W"                    ! /   ! /
            01 ACGT ! well,pattern/          ! wM,W                       ! /   ! /
            01 ACGT ! ``                     ! wM W                       ! /   ! /
            01      ! ``                     ! M    W                     ! /   ! /dtype: object
            01 ACGT ! [                      ! "W"                        ! `, `! ]
            01 ACGT ! code = (               ! 'W'                        ! ,/  ! )
            01 ACGT ! [/                     ! {"name": "wM", "seq": "W"} ! ,/  ! /]
            01 ACGT ! ``                     ! {"codeword": "W"}          ! /   ! /
            01 ACGT ! {                      ! M: 'W'                     ! `, `! }
            01 ACGT ! {                      ! "wM": "W"                  ! ,/  ! }
            01 ACGT ! {"words": [            ! "W"                        ! ,   ! ]}
            01      ! array([                ! [L]                        ! ,/  ! ], dtype=int8)
            01      ! [                      ! [S]                        ! `/ `! ]
            01      ! C = [                  ! S                          ! `; `! ];
            01      ! {                      ! {L}                        ! `, `! }
            01 ACGT ! <|                     ! M -> "W"                   ! `, `! |>
            01 ACGT ! c(                     ! "W"                        ! `, `! )
            01      ! ``                     ! [[1]]/[1] S                ! //  ! /
            01 ACGT ! ``                     ! >wM a remark/W             ! /   ! /
            ACGT    ! ``                     ! @wM/W/+/Q                  ! /   ! /
            ACGT    ! ``                     ! @wM/W                      ! /   ! ``
            """)
    void aRandomCodebookReadsBack(String alphabets, String before, String item, String between, String after)
            throws IOException {
        var random = new Random(1);
        for (int trial = 0; trial < RANDOM_CODEBOOKS; trial++) {
            String letters = Iterables.get(Iterables.cycle(Splitter.on(' ').split(alphabets)), trial);
            int n = 3 + random.nextInt(trial % 4 < 2 ? 5 : 140);
            List<String> words = Stream.generate(() -> random.ints(n, 0, letters.length())
                            .mapToObj(letter -> letters.substring(letter, letter + 1))
                            .collect(joining()))
                    .limit(2 + random.nextInt(30))
                    .toList();
            String text = IntStream.range(0, words.size())
                    .mapToObj(message -> print(item, message, words.get(message)))
                    .collect(joining(between, before, after));
            CodebookFile file = read(text.replace("/", trial % 3 == 0 ? "\r\n" : "\n"));
            assertThat(words(file)).as(text).isEqualTo(words);
            if (item.contains("wM") && !before.startsWith("well")) {
                assertThat(file.names()).as(text).hasSameSizeAs(words).startsWith("w0", "w1");
            }
        }
    }

    private static String print(String item, int message, String word) {
        List<String> letters = word.chars().mapToObj(Character::toString).toList();
        return item.replace("M", String.valueOf(message))
                .replace("S", String.join(" ", letters))
                .replace("L", String.join(",", letters))
                .replace("Q", "@".repeat(word.length()))
                .replace("W", word);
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
    void whatCannotBeReadIsRefusedInPlainWords(String text, String place, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text.replace('/', '\n')))
                .withMessageContainingAll(place, cause);
    }
}
