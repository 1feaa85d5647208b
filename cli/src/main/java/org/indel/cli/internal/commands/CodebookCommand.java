package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.function.Supplier;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.decoding.Advice;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SizeOptions;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.CodeOutput;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.slurm.Shell;
import org.indel.codec.Codebook;
import org.indel.codec.TreeCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "codebook",
        description = "Draws a Markov codebook, names a long tree code, or lists a Varshamov-Tenengolts code.",
        footer = {
            "  indel codebook -n 48 -k 12 --gamma 0.56 -o code.txt",
            "  indel codebook --alphabet dna -n 20 -k 10",
            "  indel codebook --tree -n 1024 -d 0.1 -o tree.txt",
            "  indel codebook --vt -n 10"
        })
final class CodebookCommand extends Subcommand {

    @Option(names = "-n", paramLabel = "N", required = true, description = "Letters in a codeword.")
    private int n;

    @Option(names = "--vt", description = "The Varshamov-Tenengolts code of length N, which corrects one edit.")
    private boolean vt;

    @Option(
            names = "--tree",
            description =
                    "A tree code, for N from 64 to 65,536. Without -k, one that loses about 1 frame in 100 on the channel.")
    private boolean tree;

    @Mixin
    private SizeOptions size;

    @Mixin
    private SourceOption sources;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        if (vt) {
            refuse("and --vt do not go together", "--tree");
            checkInput(
                    !size.isGiven() && !sources.isGiven(),
                    "a VT code is fixed by -n: leave out -k, --rate, --gamma and --source");
            checkInput(channels.alphabet() == Alphabet.BINARY, "the Varshamov-Tenengolts code is binary");
            new CodeOutput(output).write(() -> Codebook.varshamovTenengolts(n), null, "indel codebook --vt -n " + n);
            return;
        }
        Alphabet alphabet = channels.alphabet();
        InDelChannel channel = channels.one(alphabet);
        MarkovSource source = Sweep.only("--gamma", sources.all(channel));
        if (tree) {
            Supplier<Integer> k = () -> size.isGiven()
                    ? size.one(alphabet, n)
                    : new Advice(channel, options.threads(), console()).chooseK(source, n, options.seed());
            new CodeOutput(output)
                    .writeTree(
                            () -> TreeCode.of(source, n, k.get(), options.seed()),
                            code -> command(source, code.messageLength()));
        } else {
            int k = size.one(alphabet, n);
            new CodeOutput(output).write(() -> Codebook.draw(source, n, k, options.seed()), source, command(source, k));
        }
    }

    /** The command that makes the code again. */
    private String command(MarkovSource source, int k) {
        return "indel codebook" + (tree ? " --tree" : "")
                + (source.alphabet() == Alphabet.BINARY
                        ? ""
                        : " --alphabet " + source.alphabet().label())
                + " -n " + n + " -k " + k
                + (source.hasGamma()
                        ? " --gamma " + source.gamma()
                        : " --source " + Shell.quote(source.name().orElseThrow()))
                + " --seed " + options.seed();
    }
}
