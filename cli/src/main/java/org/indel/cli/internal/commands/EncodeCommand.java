package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.indel.analysis.results.Column;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.input.MessageOption;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.CodebookOptions;
import org.indel.cli.internal.options.FlankOptions;
import org.indel.cli.internal.options.ListOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.codec.ByteCodec;
import org.indel.codec.Codebook;
import org.indel.codec.Flanks;
import org.indel.codec.FrameCodec;
import org.indel.codec.TreeCode;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "encode",
        description = "Turns messages into codewords. A message is a number from 0, or k bits for a tree code.",
        footer = {
            "  echo 1234 | indel encode --codebook code.txt",
            "  indel encode --codebook code.txt --bytes photo.jpg"
        })
final class EncodeCommand extends Subcommand {
    private static final int LETTERS_AT_A_TIME = 1 << 18;

    private interface FileEncoder {
        void encode(InputStream file, Consumer<Word> codewords) throws IOException;
    }

    @Mixin
    private CodebookOptions code;

    @Option(names = "--alphabet", paramLabel = "NAME", description = "binary or dna (default: that of the codebook).")
    private @Nullable String alphabet;

    @Option(names = "--bytes", description = "Encode the bytes of any file, with a checksum for `decode --bytes`.")
    private boolean bytes;

    @Mixin
    private MessageOption messages;

    @Option(
            names = "--parity",
            paramLabel = "P",
            description = "With --bytes and a tree code: the share of frames that may be lost (default "
                    + FrameCodec.DEFAULT_PARITY + ").")
    private @Nullable String parity;

    @Mixin
    private FlankOptions primers;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        checkInput(bytes || parity == null, "--parity is for --bytes");
        checkInput(!(bytes && messages.areBits()), "--bytes and --bits do not go together");
        Optional<TreeCode> tree = code.readTree();
        if (tree.isPresent()) {
            TreeCode treeCode = tree.get();
            double share = parity == null ? FrameCodec.DEFAULT_PARITY : Sweep.fraction("--parity", parity);
            UnaryOperator<Word> strand = primers.areGiven() ? withPrimers(treeCode) : word -> word;
            write(
                    treeCode.alphabet(),
                    entry -> strand.apply(MessageOption.encode(treeCode, entry)),
                    (file, words) -> FrameCodec.encode(
                            file,
                            treeCode.messageLength(),
                            share,
                            frame -> words.accept(strand.apply(treeCode.encode(frame)))));
        } else {
            refuse(ListOption.ONLY_FOR_TREES, "--parity", "--before", "--after");
            Codebook codebook = code.read().codebook();
            write(
                    codebook.alphabet(),
                    entry -> messages.encode(codebook, entry),
                    (file, words) -> ByteCodec.of(codebook).encodeWords(file, words));
        }
    }

    private UnaryOperator<Word> withPrimers(TreeCode tree) {
        Flanks flanks = primers.flanks();
        checkInput(tree.alphabet() == Alphabet.DNA, "only DNA has primers, and this code is binary");
        checkInput(
                flanks.before().unknownLetters() + flanks.after().unknownLetters() == 0,
                "primers that are to be written may have only the letters A, C, G and T");
        return flanks::around;
    }

    private void write(Alphabet letters, Function<Entry, Word> ofMessage, FileEncoder ofFile) throws IOException {
        ChannelOptions.checkNamed(alphabet, letters);
        output.writeWords(Column.CODEWORD, words -> {
            if (bytes) {
                encodeBytes(ofFile, words);
            } else {
                input.read(Set.of("message"), entry -> new NamedWord("", ofMessage.apply(entry)), words);
            }
        });
    }

    private void encodeBytes(FileEncoder encoder, Consumer<List<NamedWord>> words) throws IOException {
        var batch = new ArrayList<NamedWord>();
        try (InputStream stream = input.openBytes()) {
            encoder.encode(stream, word -> {
                batch.add(new NamedWord("", word));
                if (batch.size() * word.length() >= LETTERS_AT_A_TIME) {
                    words.accept(batch);
                    batch.clear();
                }
            });
        }
        words.accept(batch);
    }
}
