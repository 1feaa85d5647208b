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

    /** Does the work, and then draws its figure if one is wanted. */
    public void drawAfter(OutputOptions output, FigureOptions.Work work) throws IOException {
        check(output);
        if (file == null) {
            work.run();
        } else {
            figure.draw(file, output.force(), work);
        }
    }

    /** These options, for a command that runs later in another folder. What that would refuse is refused now. */
    public List<String> arguments(OutputOptions output) throws IOException {
        check(output);
        if (file == null) {
            return List.of();
        }
        figure.claim(file, output.force()).close();
        return Stream.concat(Stream.of("--plot=" + file.toAbsolutePath()), figure.arguments().stream())
                .toList();
    }

    private void check(OutputOptions output) {
        checkInput(file != null || !figure.areGiven(), "--title and --log-x are for --plot");
        checkInput(file == null || !file.equals(output.file().orElse(null)), "-o and --plot name the same file");
    }
}
