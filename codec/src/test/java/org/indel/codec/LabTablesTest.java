package org.indel.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.Splitter;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Barcodes as labs keep them. In a file's text, $1 to $3 are the barcodes, a slash is a line end, and ~ is a tab. */
class LabTablesTest {
    private static final List<String> BARCODES = List.of("AACCGGTT", "CATGCATG", "GGATTACA");

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        String filled = text.replace('/', '\n').replace('~', '\t');
        for (int index = 0; index < BARCODES.size(); index++) {
            filled = filled.replace("$" + (index + 1), BARCODES.get(index));
        }
        return Files.writeString(folder.resolve("table"), filled);
    }

    private static List<String> words(CodebookFile file) {
        return IntStream.range(0, file.codebook().size())
                .mapToObj(message -> file.codebook().word(message).toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Specimen,i7/a,$1/b,$2/c,$3                                                     ! a|b|c
            sample-id~barcode/a~$1/b~$2/c~$3                                               ! a|b|c
            sgRNA;sequence;gene/a;$1;TP53/b;$2;TP53/c;$3;GATA                              ! a|b|c
            gene,guide,Tag 5'/x,a,$1/x,b,$2/y,c,$3                                         ! a|b|c
            Lane,Well,Sample_ID,index,note,note/1,A1,a,$1,,/1,A2,b,$2,x,y/1,A3,c,$3        ! a|b|c
            I7_Index_ID,index,Sample_Name/D1,$1,a/D2,$2,b/D3,$3,c                          ! a|b|c
            | name | tag |/|:---|---|/| a | $1 |/| b | $2 |/| c | $3 |                      ! a|b|c
            a,$1_1/b,$2_1/c,$3.2                                                           ! a|b|c
            No.,Barcode/7,$1/8,$2/9,$3                                                     ! 7|8|9
            #SampleID~Barcode~Primer/#q2:types~text~text/a~$1~GGTTAACC/b~$2~GGTTAACC/c~$3~GGTTAACC ! a|b|c
            name,sequence,reverse/a,$1,$3/b,$2,$1/c,$3,$2                                  ! a|b|c
            name,barcode/a,$1/"#2",$2/"c, d",$3                                            ! a|#2|c, d
            name,barcode,remark/a,$1,"two/lines"/b,$2,/c,$3,                               ! a|b|c
            [Header],/Date,today//[Settings],/Adapter,CTGTCTCTTATA/[Data],/ID,index/a,$1/b,$2/c,$3/,/[Cloud],/x,y ! a|b|c
            Run 5/Adapter,CTGTCTCTTATA//well,tag/a,$1//b,$2/c,$3                           ! a|b|c
            a~$1~CAT/b~$2~TP53/c~$3~GATA                                                   ! a|b|c
            Sample 1~$1/Sample 2~$2/Sample #3~$3                                           ! Sample 1|Sample 2|Sample #3
            Sample 1 $1/leaf  $2/root tip 2 $3                                             ! Sample 1|leaf|root tip 2
            name barcode/Sample 1 $1/Sample 2 $2/Sample 3 $3                               ! Sample 1|Sample 2|Sample 3
            $1 Sample 1/$2 Sample 2/$3 c # a remark                                        ! Sample 1|Sample 2|c
            id kind tag/a x $1/b x $2/c y $3                                               ! a|b|c
            $1,a/$2,b/$3,c                                                                 ! a|b|c
            $1-1/$2-1/$3-2                                                                 ! AACCGGTT-1|CATGCATG-1|GGATTACA-2
            barcode,cluster/$1-1,a/$2-1,b/$3-1,c                                           ! a|b|c
            >Sample 1/$1/>Sample 2/$2/>c/$3                                                ! Sample 1|Sample 2|c
            ;three/;samples/>a/$1/>b/$2/>c/$3                                              ! a|b|c
            [{"sample_id":"a","seq":"$1"},{"sample_id":"b","seq":"$2"},{"sample_id":"c","seq":"$3"}] ! a|b|c
            message,codeword/2,$3/0,$1/1,$2                                                ! ``
            ,0/0,$1/1,$2/2,$3                                                              ! ``
            "x"/"1" "$1"/"2" "$2"/"3" "$3"                                                 ! ``
            [1] "$1" "$2"/[3] "$3"                                                         ! ``
            """)
    void everyRowKeepsItsName(String text, String names) throws IOException {
        CodebookFile file = CodebookFile.read(file(text));
        assertThat(words(file)).isEqualTo(BARCODES);
        assertThat(String.join("|", file.names())).isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            name,index,index2/a,$1,$2/b,$2,$3      ! line 1: the columns 'index', 'index2' all hold
            name,barcode,barcode2/a,$1,$2/b,$2,$3  ! 'barcode', 'barcode2'
            a $1 $2/b $2 $3                        ! the columns 2, 3 all hold
            a,$1+$2/b,$2+$3                        ! is a dual index
            $1-$2/$2-$3                            ! is a dual index
            a,ACGTAC/b,$2/c,$3                     ! line 2: this word has 8 letters, and the first has 6. Barcodes of unequal
            a,AACCXGTT/b,$2/c,$3                   ! line 1: words must be DNA
            a,AACCRGTT/b,$2/c,$3                   ! line 1: a codeword cannot have N
            name,index/a,/b,$2/c,$3                ! line 2: this row has no barcode
            name,index/a,to do/b,$2/c,$3           ! line 2: 'to do' is no barcode
            tag,name/$1,leaf, left/$2,b            ! line 2: this row has 3 cells
            [Plate 1]/a,$1/[Plate 2]/b,$2/c,$3     ! line 2: this barcode lies outside the table
            """)
    void whatWouldLoseOrSwapASampleIsRefused(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodebookFile.read(file(text)))
                .withMessageContaining(message);
    }

    @Test
    void aTableMayHaveOneRow() throws IOException {
        assertThat(CodebookFile.read(file("my sample~$1")).names()).containsExactly("my sample");
    }

    @Test
    void aColumnIsChosenByItsLabelOrNumber() throws IOException {
        Path dual = file("name,Index,index2/a,$1,$2/b,$2,$3/c,$3,$1");
        for (String column : List.of("index", "2")) {
            CodebookFile file = CodebookFile.read(dual, OptionalInt.empty(), column);
            assertThat(words(file)).isEqualTo(BARCODES);
            assertThat(file.names()).containsExactly("a", "b", "c");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodebookFile.read(dual, OptionalInt.empty(), "i5"))
                .withMessageContaining("no column 'i5', only 'name', 'Index', 'index2'");
        assertThat(words(CodebookFile.read(file("left,right/0011,0101/1100,1010"), OptionalInt.empty(), "right")))
                .containsExactly("0101", "1010");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CodebookFile.read(file("$1/$2"), OptionalInt.empty(), "index"))
                .withMessageContaining("no column 'index'");
    }

    @Test
    void theChoiceOfColumnsIsNotedUnlessItIsObvious() throws IOException {
        assertThat(CodebookFile.read(file("Well,Sample_ID,index/A1,a,$1/A2,b,$2"))
                        .notes())
                .singleElement()
                .asString()
                .contains("words in the column 'index'", "names in 'Sample_ID'");
        assertThat(CodebookFile.read(file("name,barcode/a,$1/b,$2")).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, thé thè 5µl",
        "windows-1252, Müller Größe Weiß",
        "windows-1252, Åå ø ää",
        "windows-1251, лист корень стебель",
        "GBK, 样品一 样品二 对照",
        "EUC-KR, 시료1 시료2 대조군"
    })
    void aLegacyCodePageIsGuessedAndNoted(String charset, String list) throws IOException {
        List<String> names = Splitter.on(' ').splitToList(list);
        String rows = IntStream.range(0, names.size())
                .mapToObj(row -> names.get(row) + "," + BARCODES.get(row) + "\r\n")
                .collect(joining());
        CodebookFile file = CodebookFile.read(Files.write(folder.resolve("table"), rows.getBytes(charset)));
        assertThat(file.names()).isEqualTo(names);
        assertThat(file.notes()).singleElement().asString().contains("not UTF-8");
    }

    /** The first part is long enough for its characters to straddle the blocks in which a file is read. */
    @Test
    void aLegacyLineMayFollowManyInUnicode() throws IOException {
        byte[] joined = Bytes.concat(
                ("試料試料," + BARCODES.get(0) + "\n").repeat(20_000).getBytes(UTF_8),
                ("thé," + BARCODES.get(1) + "\n").getBytes("windows-1252"));
        assertThat(CodebookFile.read(Files.write(folder.resolve("table"), joined)).names().stream()
                        .distinct())
                .containsExactly("試料試料", "thé");
    }
}
