package org.indel.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** The lines of a file or a stream, in Unicode or a legacy code page, with any line ends, and compressed by gzip or not. */
public final class TextInput implements Closeable {
    /** The longest line, in characters. */
    public static final int MAX_LINE = 1 << 22;

    private static final int FAULTS_TO_NAME = 3;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    // White space, and the invisible characters that web pages and old editors leave around a line.
    static final CharMatcher BLANK =
            CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B\u001A")).precomputed();

    private final String name;
    private final CountingInputStream raw;
    private final @Nullable Gunzip gzip;
    private final CodePages codePages;
    private final BufferedReader reader;
    private final char[] block = new char[256];
    private Consumer<String> notes = note -> {};
    private @Nullable Consumer<String> faultListener;
    private int wordLength = MAX_LINE;
    private long faults;
    private int lineNumber;
    private long charactersRead;
    private int previous = '\n';

    private TextInput(InputStream stream, String name) throws IOException {
        this.raw = new CountingInputStream(stream);
        var buffered = new BufferedInputStream(raw);
        buffered.mark(2);
        this.gzip = buffered.read() == 0x1F && buffered.read() == 0x8B ? new Gunzip(buffered) : null;
        buffered.reset();
        var bytes = gzip == null ? buffered : new BufferedInputStream(gzip);
        this.name = name;
        Optional<String> otherFormat = OtherFormats.describe(bytes);
        if (otherFormat.isPresent()) {
            bytes.close();
            throw new BadInputException(name + ": this is " + otherFormat.get());
        }
        Charset charset = CodePages.unicodeForm(bytes);
        this.codePages = new CodePages(bytes);
        this.reader = new BufferedReader(new InputStreamReader(charset.equals(UTF_8) ? codePages : bytes, charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
    }

    /** Reads a stream, which errors call by this name. */
    public static TextInput of(InputStream stream, String name) throws IOException {
        return new TextInput(stream, name);
    }

    public static TextInput open(Path file) throws IOException {
        return new TextInput(openBytes(file), file.toString());
    }

    /** The start of a file, which shows its kind. It is empty unless the file is an ordinary one, as a pipe cannot be read twice. */
    public static String startOf(Path file, int limit) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (var input = open(file)) {
            return input.peekAll(limit);
        }
    }

    /** Opens a file, and throws an {@code IllegalArgumentException} that says why where the path is at fault. */
    public static InputStream openBytes(Path file) throws IOException {
        checkInput(Files.exists(file), "%s: no such file", file);
        checkInput(!Files.isDirectory(file), "%s: is a folder, not a file", file);
        checkInput(Files.isReadable(file), "%s: no permission to read it", file);
        return new FileInputStream(file.toFile()); // Unlike a channel, it can say what a pipe has ready.
    }

    /** The next line without its line end, or null after the last. */
    @Nullable
    String nextLine() throws IOException {
        var line = new StringBuilder();
        for (int c = nextCharacter(); c != '\n'; c = nextCharacter()) {
            if (c < 0) {
                if (line.isEmpty() || (gzip != null && gzip.isDamaged())) {
                    return null;
                }
                lineNumber++;
                break;
            }
            if (line.length() >= MAX_LINE) {
                fault(error(lineNumber + 1, "the line is longer than the limit of " + MAX_LINE + " characters"));
                line.setLength(0);
            }
            appendPrintable(line.append((char) c));
        }
        return line.toString();
    }

    void skipRestOfLine() throws IOException {
        while (previous >= 0 && previous != '\n' && previous != '\r') {
            nextCharacter();
        }
    }

    /** How much of the file has been taken in, before it was decompressed. */
    public long bytesRead() {
        return raw.getCount();
    }

    /** Takes the printable characters that are ready in one read, which is many times faster than one by one. */
    private void appendPrintable(StringBuilder line) throws IOException {
        reader.mark(block.length);
        int count = reader.read(block);
        int printable = 0;
        while (printable < count && block[printable] >= ' ') {
            printable++;
        }
        reader.reset();
        charactersRead += reader.skip(printable);
        line.append(block, 0, printable);
    }

    /** How much the lines so far have held. */
    public long charactersRead() {
        return charactersRead;
    }

    int lineNumber() {
        return lineNumber;
    }

    /** Up to {@code limit} characters of the next line that is not blank, which stay unread. */
    String peek(int limit) throws IOException {
        reader.mark(limit);
        var start = new StringBuilder();
        for (int count = 0; count < limit; count++) {
            int c = reader.read();
            if (c < 0 || (!start.isEmpty() && (c == '\n' || c == '\r'))) {
                break;
            } else if (!start.isEmpty() || !BLANK.matches((char) c)) {
                start.append((char) c);
            }
        }
        reader.reset();
        return start.toString();
    }

    /** The next so many characters, or fewer at the end, which stay unread. */
    String peekAll(int limit) throws IOException {
        reader.mark(limit);
        char[] start = new char[limit];
        int count = reader.read(start);
        reader.reset();
        return new String(start, 0, Math.max(0, count));
    }

    /** The whole lines within the next so many characters, which stay unread. Unlike {@link #peekAll}, it waits for them. */
    List<String> peekLines(int limit) throws IOException {
        reader.mark(limit + 1);
        var start = CharBuffer.allocate(limit);
        boolean more = true;
        while (more && start.hasRemaining()) {
            more = reader.read(start) >= 0;
        }
        reader.reset();
        List<String> lines = start.flip().toString().lines().toList();
        return more ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** The next character, with every line end as a line feed, or -1 at the end. It counts the lines that it has passed. */
    int nextCharacter() throws IOException {
        int c = reader.read();
        if (c == '\n' && previous == '\r') {
            c = reader.read();
        }
        boolean repeated = c == previous;
        previous = c;
        charactersRead++;
        if (c == 0 && !repeated) {
            fault(error(lineNumber + 1, "this is not a text file"));
        } else if (c < 0 && !repeated) {
            checkEnd();
        }
        lineNumber += c == '\n' || c == '\r' ? 1 : 0;
        return c == '\r' || c == 0 ? '\n' : c;
    }

    private void checkEnd() {
        if (gzip != null && gzip.isDamaged()) {
            fault(error(lineNumber + 1, "the gzip file is cut short or damaged"));
        } else if (gzip != null && gzip.lacksEndBlock()) {
            note(lineNumber, "this BGZF file ends here without its end block, so it may have been cut short");
        }
        codePages
                .guess()
                .ifPresent(charset -> notes.accept("its text is not UTF-8, and was read as " + charset
                        + "; save it as UTF-8 if names look wrong"));
    }

    /**
     * Makes the readers skip what they cannot read, and go on. That suits only words that carry their own checks.
     *
     * @param length about how long the words are, by which the lines of several are told from one that is wrapped
     * @param listener hears of the first few faults, and at the end of how many more there were
     */
    public TextInput skippingFaults(int length, Consumer<String> listener) {
        wordLength = length;
        faultListener = listener;
        return this;
    }

    boolean skipsFaults() {
        return faultListener != null;
    }

    int wordLength() {
        return wordLength;
    }

    /** Throws the error, unless faults are skipped. */
    void fault(BadInputException error) {
        if (faultListener == null) {
            throw error;
        } else if (++faults <= FAULTS_TO_NAME) {
            faultListener.accept(error.getMessage() + "; this was skipped");
        }
    }

    void refuseIfFaulty() {
        checkInput(faults == 0, "%s: nothing in it could be read", name);
    }

    /** Sets who hears of input that could be read in another way. */
    public TextInput withNotes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    void note(int line, String note) {
        notes.accept("line " + line + ": " + note);
    }

    /** Whether more can be read without waiting. */
    public boolean ready() {
        try {
            return reader.ready();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    BadInputException error(int line, @Nullable String cause) {
        return new BadInputException(name + ", line " + line + ": " + cause);
    }

    BadInputException error(int line, BadInputException fault) {
        return fault.at(name + ", line " + line);
    }

    @Override
    public void close() throws IOException {
        if (faultListener != null && faults > FAULTS_TO_NAME) {
            faultListener.accept(name + ": " + (faults - FAULTS_TO_NAME) + " more faults were skipped");
        }
        reader.close();
    }
}
