package org.indel.cli.internal.output;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --plot}, with the options of its figure. */
public final class PlotOption {
    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the results, as .svg, .png or .pdf.")
    private @Nullable Path file;

    @Mixin
    private FigureOptions figure;

    /** The figure's file, or null if none is wanted. */
    @Nullable
    public FigureFile claim(OutputOptions output) throws IOException {
        checkInput(file != null || !figure.areGiven(), "--title and --log-x are for --plot");
        checkInput(file == null || !file.equals(output.file().orElse(null)), "-o and --plot name the same file");
        return file == null ? null : FigureFile.claim(file, figure, output.force());
    }

    /** These options, for a command that runs in another folder. */
    public List<String> arguments() {
        return file == null
                ? List.of()
                : Stream.concat(Stream.of("--plot=" + file.toAbsolutePath()), figure.arguments().stream())
                        .toList();
    }
}
