package org.indel.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A slash in a file's text stands for a line end. */
class EntriesTest {
    private static Reading read(String text) throws IOException {
        return Reading.of(text.replace('/', '\n'));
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
                "y/01/\"\"/10 @ 01 - 10",
                "01/\"\"/10 @ 01 - 10",
                "['01', '', '10'] @ 01 - 10",
                "{'x': ['011', '100'], 'y': ['01', '10']} @ 01 10",
                "{'y': [0, 0, 1]}/{'y': []}/{'y': [1]} @ 001 - 1",
                "{'y': '01', 'tags': []}/{'y': '10'} @ 01 10",
                "{'a': {'y': '01', 'more': {'b': 1}}, 'c': {'y': '10'}} @ 01 10",
                "[np.int64(0), np.int64(1)]/[np.int64(1)] @ 01 1",
                "0  01/1  1/2  10 @ 01 1 10"
            })
    void receivedWordsMayDifferInLength(String text, String words) throws IOException {
        assertThat(String.join(" ", read(text).words())).isEqualTo(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACRTTGCAYG/ACGTTGCAAG",
                "a ACRTTGCAYG/b ACGTTGCAAG",
                "read,y/a,acrttgcayg/b,ACGTTGCAAG",
                ">a/ACRTT/GCAYG/>b/ACGTTGCAAG"
            })
    void iupacLettersAreUnknownLetters(String text) throws IOException {
        assertThat(read(text).words()).containsExactly("ACNTTGCANG", "ACGTTGCAAG");
    }

    @ParameterizedTest
    @CsvSource({"42414d01, samtools fastq", "40484409564e3a31, samtools fastq", "504b0304, as CSV", "28b52ffd, unpack"})
    void anotherFormatIsNamedWithWhatToDo(String start, String advice) throws IOException {
        byte[] plain = HexFormat.of().parseHex(start + "0000");
        for (byte[] bytes : List.of(plain, GunzipTest.member(plain))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Reading.of(bytes))
                    .withMessageContaining(advice);
        }
    }

    @Test
    void aBlankLineBetweenReceivedWordsIsNotedOnce() throws IOException {
        assertThat(read("01//10//11/").words()).containsExactly("01", "10", "11");
        assertThat(read("01//10//11/").notes()).singleElement().asString().contains("line 2", "written -");
        assertThat(read("01/10//").notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "name,y/a,ACGT/\"#2\",TGCA @ a|#2",
                "name;y/\"#1\";ACGT/\"# a comment; saved\";/b;TGCA @ #1|b",
                "\"#1\",ACGT/\"#2\",TGCA @ #1|#2",
                "\"# a comment\",\" in two cells\"/\"#1\" 0011/\"#2\" 0101 @ #1|#2",
                "well#1 ACGT # a remark/TGCA well#2 @ well#1|well#2",
                "name,y/%GC,ACGT/% a comment/b,TGCA @ %GC|b",
                "name,y/5\" tube,ACGT/6\" tube,TGCA @ 5\" tube|6\" tube",
                "a ACGT/seq TGCA @ a|seq",
                "name,y/read,-/b,TGCA @ read|b",
                "\"name\" \"y\"/\"a b\" \"ACGT\"/\"c\" \"TGCA\" @ a b|c"
            })
    void noRowIsLostToItsName(String text, String names) throws IOException {
        assertThat(String.join("|", read(text).names())).isEqualTo(names);
        assertThat(read(text).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "name,y/a,ACGT/#2,TGCA @ line 3: lines such as this are skipped",
                "#1 TGCA/a ACGT @ line 1: lines such as this are skipped",
                "b TGCA/name,y/a,ACGT @ line 1: this line was skipped as a title",
                "{'a': 'TGCA', 'b': ['ACGT']} @ 'a' holds was skipped",
                "{'name': ['a', 'b'], 'y': ['ACGT']} @ 'name' holds was skipped",
                "{'a': {'y': 'TGCA'}, 'a': {'y': 'ACGT'}} @ given again",
                "[{'y': 'TGCA', 'y': 'ACGT'}] @ given again"
            })
    void whatIsSkippedAndMayBeDataIsNoted(String text, String note) throws IOException {
        assertThat(read(text).words()).containsExactly("ACGT");
        assertThat(read(text).notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"['01'] /* ['10']", "['01'] Out[ '10'", "name,y\n\"a,01\nb,10"})
    void whatIsNeverClosedSwallowsNothing(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Reading.of(text)).withMessageContaining("never closed");
    }

    @Test
    void theRowsOfTheFirstOfTwoJoinedTablesAreNoTitle() throws IOException {
        byte[] joined = "decoder,format_version\nml,2\ndecoder,format_version\njoint,2\n".getBytes(UTF_8);
        var decoders = new ArrayList<String>();
        try (var input = TextInput.of(new ByteArrayInputStream(joined), "file")) {
            Entries.read(input, Set.of("format_version"), row -> decoders.add(row.value("decoder")));
        }
        assertThat(decoders).containsExactly("ml", "joint");
    }

    /** The damage comes before each record in turn, and after the last. Open brackets are noticed only some words later. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "|W/|",
                "|r W/|",
                "|N W/|",
                "name,y/|r,W/|",
                "|>r/W/|",
                "|@r/W/+/@IIIIIIIIIII/|",
                "[/|{\"y\":\"W\"},/|]/"
            })
    void whereFaultsAreSkippedADamagedLineCostsOnlyItsNeighbours(String form) throws IOException {
        List<String> parts = List.of(form.replace('/', '\n').split("\\|", -1));
        List<String> words =
                IntStream.range(3000, 3010).mapToObj(Integer::toBinaryString).toList();
        for (String damage : List.of("no word!", "\0\0\0", "\"open", ">>>", "@@@", "[{", "a,b,c", "bad read")) {
            for (int at = 0; at <= words.size(); at++) {
                var records = new ArrayList<String>();
                for (String word : words) {
                    records.add(parts.get(1).replace("W", word).replace("N", String.valueOf(records.size())));
                }
                records.add(at, damage + "\n");
                String text = "# strands\n" + parts.get(0) + String.join("", records) + parts.get(2);
                List<String> read = Reading.skippingFaults(text.getBytes(UTF_8)).words();
                assertThat(words.stream().filter(read::contains))
                        .as(text)
                        .hasSizeGreaterThanOrEqualTo(words.size() - (damage.equals("[{") ? 4 : 1));
            }
        }
    }

    @Test
    void theFirstFaultsAreNamedAndTheRestCounted() throws IOException {
        Reading reading = Reading.skippingFaults(("0011\n" + "0?1\n".repeat(10) + "0101\n").getBytes(UTF_8));
        assertThat(reading.words()).containsExactly("0011", "0101");
        assertThat(reading.notes()).hasSize(4);
        assertThat(reading.notes().get(0)).contains("line 2", "skipped");
        assertThat(reading.notes().get(3)).contains("7 more");
    }
}
