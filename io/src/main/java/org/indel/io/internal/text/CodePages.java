package org.indel.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Passes UTF-8 on, and turns each line that is no UTF-8 into it, from the legacy code page that the first such lines suggest. The
 * guess may be wrong, but names that differ stay different.
 */
final class CodePages extends InputStream {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    // These patterns see each byte as one character.
    private static final Pattern AFTER_A_LINE_END = Pattern.compile("(?<=[\r\n])");
    private static final Pattern ACCENTED = Pattern.compile("[A-Za-z][\\x80-\\xFF]|[\\x80-\\xFF][A-Za-z]");
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF]{3,}");

    private final InputStream source;
    private final byte[] block = new byte[2 * BLOCK_BYTES];
    private ByteArrayInputStream ready = new ByteArrayInputStream(block, 0, 0);
    private @Nullable Charset guess;

    CodePages(InputStream source) {
        this.source = source;
    }

    /** The code page, if any line has needed one. */
    Optional<Charset> guess() {
        return Optional.ofNullable(guess);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (ready.available() == 0) {
            fill();
        }
        return ready.read(bytes, offset, length);
    }

    private void fill() throws IOException {
        int count = Math.max(0, source.read(block, 0, BLOCK_BYTES));
        // A block must not end within a character, which it cannot do after an ASCII byte.
        while (count > 0 && count < block.length && block[count - 1] < 0 && source.read(block, count, 1) > 0) {
            count++;
        }
        ready = Utf8.isWellFormed(block, 0, count)
                ? new ByteArrayInputStream(block, 0, count)
                : new ByteArrayInputStream(toUtf8(new String(block, 0, count, ISO_8859_1)));
    }

    private byte[] toUtf8(String raw) {
        Charset charset = guess == null ? detect(raw) : guess;
        guess = charset;
        var converted = new ByteArrayOutputStream();
        AFTER_A_LINE_END.splitAsStream(raw).forEach(text -> {
            byte[] line = text.getBytes(ISO_8859_1);
            converted.writeBytes(
                    Utf8.isWellFormed(line) ? line : decode(line, charset).getBytes(UTF_8));
        });
        return converted.toByteArray();
    }

    /** Bytes that the code page lacks would all become one character, so such a line is read as Latin-1, which has them all. */
    private static String decode(byte[] line, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(line)).toString();
        } catch (CharacterCodingException e) {
            return new String(line, ISO_8859_1);
        }
    }

    /** The detector takes a few German names for Greek or Hebrew, so it is asked only where whole words are not ASCII. */
    private static Charset detect(String raw) {
        if (ACCENTED.matcher(raw).results().count()
                >= 4 * FOREIGN_WORD.matcher(raw).results().count()) {
            return WESTERN;
        }
        var detector = new UniversalDetector();
        detector.handleData(raw.getBytes(ISO_8859_1));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && !name.startsWith("UTF") && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int available() throws IOException {
        return ready.available() > 0 ? ready.available() : source.available();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** UTF-8, 16 or 32. The text that we read starts in ASCII, so a zero byte gives the wider ones away even without a byte-order mark. */
    static Charset unicodeForm(InputStream bytes) throws IOException {
        bytes.mark(4);
        int first = bytes.read();
        int second = bytes.read();
        Charset charset = StandardCharsets.UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = Arrays.equals(bytes.readNBytes(2), new byte[2])
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        } else if (first == 0 || (first == 0xFE && second == 0xFF)) {
            charset = second == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        bytes.reset();
        return charset;
    }
}
