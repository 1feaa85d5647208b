package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indel.analysis.results.Column;
import org.indel.channel.Word;
import org.indel.codec.ByteCodec;
import org.indel.codec.Codebook;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "encode",
        description = "Turns messages, counted from 0, into codewords.",
        footer = {
            "  echo 1234 | indel encode --codebook code.txt",
            "  indel encode --codebook code.txt --bytes photo.jpg"
        })
final class EncodeCommand extends Subcommand {
    private static final int WORDS_AT_A_TIME = 4096;

    @Mixin
    private CodebookOptions code;

    @Option(names = "--alphabet", paramLabel = "NAME", description = "binary or dna (default: that of the codebook).")
    private @Nullable String alphabet;

    @Option(names = "--bytes", description = "Encode the bytes of any file, with a checksum for `decode --bytes`.")
    private boolean bytes;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        Codebook codebook = code.read(console()).codebook();
        ChannelOptions.checkNamed(alphabet, codebook.alphabet());
        output.writeWords(console(), Column.CODEWORD, words -> {
            if (bytes) {
                encodeBytes(ByteCodec.of(codebook), words);
            } else {
                input.read(console(), Set.of("message"), entry -> encode(codebook, entry), words);
            }
        });
    }

    private static Word encode(Codebook codebook, Entry entry) {
        long message = Values.wholeNumber(InputOption.decided(entry).value("message"));
        checkInput(message == (int) message, "%s is too large for a message", message);
        return codebook.word((int) message);
    }

    private void encodeBytes(ByteCodec codec, Consumer<List<Word>> words) throws IOException {
        var batch = new ArrayList<Word>();
        try (InputStream stream = input.openBytes(console())) {
            codec.encodeWords(stream, word -> {
                batch.add(word);
                if (batch.size() == WORDS_AT_A_TIME) {
                    words.accept(batch);
                    batch.clear();
                }
            });
        }
        words.accept(batch);
    }
}
