package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of the paper's Sections III and V. Edits are written d, ., + (duplication) and c. */
class TransmissionTest {
    private static final Map<Character, Edit> EDITS =
            Map.of('d', Edit.DELETION, '.', Edit.NONE, '+', Edit.DUPLICATION, 'c', Edit.COMPLEMENTARY_INSERTION);

    private static Transmission transmit(String x, String edits) {
        return Transmission.of(
                BitWord.parse(x),
                edits.chars().mapToObj(c -> EDITS.get((char) c)).toList());
    }

    @Test
    void insertionExample() {
        var sent = transmit("000111000", ".c...c..+");
        assertThat(sent.output()).hasToString("001011100000");
        assertThat(sent.alignment().complementaryInsertions()).hasToString("001000010000");
        assertThat(sent.insertions()).hasToString("001000010001");
    }

    @ParameterizedTest
    @CsvSource({
        "000111000, ..dddddd., 000, 0 0 1 0",
        "000111000, ...dddddd, 000, 0 0 0 2",
        "000111000, ..d.dd.dd, 0010, 0 0 0 0 0",
        "1010101, .ddd..., 1101, 0 3 0 0 0",
        "1010101, .d.dd.., 1101, 0 1 2 0 0",
        "00101, ddddd, -, 4",
        "0110, cdd+, 0100, 0 0 1 0 0"
    })
    void deletedRuns(String x, String edits, String y, String s) {
        var sent = transmit(x, edits);
        assertThat(sent.output()).hasToString(y);
        assertThat(sent.alignment().deletedRuns().makeString(" ")).isEqualTo(s);
    }

    @Test
    void explainsRunAgainstRun() {
        assertThat(transmit("000110", ".c.dd.").alignment().explain()).isEqualTo("""
                x  000  11 0
                y  0010 -  0
                     ^  D
                """);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 000", "00, 011", "00, 01001"})
    void anAlignmentThatNoEditsGiveIsRefused(String run, String segment) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Alignment.of(
                        BitWord.parse(run), BitWord.parse(segment), IntLists.immutable.of(segment.length())));
    }

    @Test
    void aPrefixKeepsItsOwnOutput() {
        assertThat(transmit("0110", "cd+.").prefix(3).output()).hasToString("0111");
    }
}
