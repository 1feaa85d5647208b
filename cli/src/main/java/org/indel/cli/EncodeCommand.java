package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indel.analysis.results.Column;
import org.indel.channel.BitWord;
import org.indel.codec.ByteCodec;
import org.indel.codec.Codebook;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;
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

    @Option(names = "--bytes", description = "Encode the bytes of any file, with a checksum for `decode --bytes`.")
    private boolean bytes;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        Codebook codebook = code.read(console());
        output.writeWords(console(), Column.CODEWORD, words -> {
            if (bytes) {
                encodeBytes(ByteCodec.of(codebook), words);
            } else {
                input.read(console(), Set.of("message"), entry -> encode(codebook, entry), words);
            }
        });
    }

    private static BitWord encode(Codebook codebook, Entry entry) {
        long message = Values.wholeNumber(InputOption.decided(entry).value("message"));
        checkInput(message == (int) message, "%s is too large for a message", message);
        return codebook.encode((int) message);
    }

    private void encodeBytes(ByteCodec codec, Consumer<List<BitWord>> words) throws IOException {
        var batch = new ArrayList<BitWord>();
        try (InputStream stream = input.openBytes(console())) {
            codec.encode(stream, word -> {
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
