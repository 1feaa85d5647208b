package org.indel.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.indel.channel.internal.BadInputException;
import org.junit.jupiter.api.Test;

class GunzipTest {
    private static final List<String> WORDS = List.of("ACGTAC", "GGATCC", "TTGACA");
    private static final int HEADER_BYTES = 10;

    private static byte[] member(String text) throws IOException {
        return member(text.getBytes(UTF_8));
    }

    static byte[] member(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** A member with the extra field in which BGZF states its size. */
    private static byte[] block(String text) throws IOException {
        byte[] plain = member(text);
        plain[3] = 4;
        byte[] extra = {6, 0, 'B', 'C', 2, 0, (byte) (plain.length + 7), 0};
        return Bytes.concat(
                Arrays.copyOf(plain, HEADER_BYTES), extra, Arrays.copyOfRange(plain, HEADER_BYTES, plain.length));
    }

    @Test
    void aCutWithinAnyMemberIsAnError() throws IOException {
        byte[] first = member("ACGTAC\n");
        byte[] whole = Bytes.concat(first, member("GGATCC\nTTGACA\n"));
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (length != first.length) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Reading.of(cut))
                        .withMessageContaining("cut short or damaged");
            }
        }
    }

    /** Some bytes, such as the time of writing, mean nothing. */
    @Test
    void aChangedByteIsAnErrorOrChangesNothing() throws IOException {
        byte[] whole = Bytes.concat(member("ACGTAC\n"), block("GGATCC\n"), member("TTGACA\n"));
        for (int at = 2; at < whole.length; at++) {
            for (int value : new int[] {0, whole[at] ^ 1, whole[at] ^ 0x84}) {
                byte[] changed = whole.clone();
                changed[at] = (byte) value;
                try {
                    assertThat(Reading.of(changed).words()).isEqualTo(WORDS);
                } catch (BadInputException e) {
                    assertThat(e).hasMessageStartingWith("file, line");
                }
            }
        }
    }

    @Test
    void zerosAfterAMemberAreHarmlessAndOtherBytesAreNot() throws IOException {
        byte[] padded = Bytes.concat(member("ACGTAC\nGGA"), new byte[3], member("TCC\nTTGACA"), new byte[20_000]);
        assertThat(Reading.of(padded).words()).isEqualTo(WORDS);
        assertThat(Reading.of(padded).notes()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Reading.of(Bytes.concat(padded, "ACGT\n".getBytes(UTF_8))));
    }

    @Test
    void bgzfWithoutItsEndBlockGetsANote() throws IOException {
        byte[] blocks = Bytes.concat(block("ACGTAC\n"), block("GGATCC\nTTGACA\n"));
        assertThat(Reading.of(blocks).words()).isEqualTo(WORDS);
        assertThat(Reading.of(blocks).notes()).singleElement().asString().contains("end block");
        assertThat(Reading.of(Bytes.concat(blocks, block(""))).notes()).isEmpty();
    }

    @Test
    void allBeforeTheDamageCanBeRead() throws IOException {
        byte[] whole = member("ACGTAC\nGGATCC\nTTGACA\n");
        Reading reading = Reading.skippingFaults(Arrays.copyOf(whole, whole.length - 3));
        assertThat(reading.words()).isEqualTo(WORDS);
        assertThat(reading.notes()).singleElement().asString().contains("cut short");
    }
}
