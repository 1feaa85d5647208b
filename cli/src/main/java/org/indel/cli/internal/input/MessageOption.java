package org.indel.cli.internal.input;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import org.indel.analysis.results.Column;
import org.indel.channel.BitWord;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.codec.Codebook;
import org.indel.codec.TreeCode;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;
import picocli.CommandLine.Option;

/** {@code --bits}, and how a line of the input is read as a message. */
public final class MessageOption extends ConsoleClient {
    @Option(names = "--bits", description = "Read each message as a binary number, such as 0011 for 3.")
    private boolean bits;

    private boolean notedBits;

    public boolean areBits() {
        return bits;
    }

    public static Word encode(TreeCode code, Entry entry) {
        checkInput(
                !entry.has(Column.LARGEST_LIST.label())
                        || !entry.cells().getOrDefault("message", "").isEmpty(),
                "this row has no message, as the decoder gave up on its y");
        return code.encode(BitWord.parse(String.join("", Values.fields(entry.value("message")))));
    }

    public Word encode(Codebook codebook, Entry entry) {
        String text = InputOption.decided(entry).value("message");
        if (bits) {
            return codebook.word(asNumber(Values.word(text)));
        }
        if (!notedBits && looksLikeBits(text, codebook)) {
            note("messages such as " + text + " are read as decimal numbers; --bits reads them as binary ones");
            notedBits = true;
        }
        checkInput(
                Values.fields(text).size() < 2
                        || !Values.fields(text).stream().allMatch(field -> field.matches("[01]")),
                "%s is several numbers; write one message on each line, or give --bits if they are the bits of one",
                BadInputException.quote(text));
        long message = Values.wholeNumber(text);
        checkInput(message == (int) message, "%s is too large for a message", message);
        return codebook.word((int) message);
    }

    /** A leading zero gives bits away, and so does a length of k. */
    private static boolean looksLikeBits(String text, Codebook codebook) {
        return text.length() > 1
                && CharMatcher.anyOf("01").matchesAllOf(text)
                && (text.startsWith("0") || text.length() == IntMath.log2(codebook.size(), RoundingMode.CEILING));
    }

    private static int asNumber(Word message) {
        Integer number = Ints.tryParse(message.toString(), 2);
        if (number == null) {
            throw new BadInputException(BadInputException.quote(message.toString()) + " is no message in bits");
        }
        return number;
    }
}
