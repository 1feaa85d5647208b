package org.indel.cli.internal.output;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.figures.Figure;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.io.internal.output.FileName;
import org.indel.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --title} and {@code --log-x}. */
public final class FigureOptions extends ConsoleClient {
    /** Does a command's work, and returns the way to make its figure. */
    public interface Work {
        Supplier<Figure> run() throws IOException;
    }

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The figure's title (default: what the results have in common).")
    private @Nullable String title;

    @Option(names = "--log-x", description = "Make the figure's horizontal axis logarithmic.")
    private boolean logarithmic;

    boolean areGiven() {
        return title != null || logarithmic;
    }

    /** Claims the image before the work, and draws it afterwards, so that a failure to draw costs no results. */
    public void draw(Path path, boolean force, Work work) throws IOException {
        try (OutputFile file = claim(path, force)) {
            Figure plain = work.run().get();
            Figure titled = title == null ? plain : plain.withTitle(title);
            Figure figure = logarithmic ? titled.withLogarithmicX() : titled;
            FileName name = FileName.of(path);
            OutputFile.Content<OutputStream> image =
                    name.endsIn("png") ? figure::writePng : name.endsIn("pdf") ? figure::writePdf : figure::writeSvg;
            file.replace(out -> {
                image.writeTo(out);
                return true;
            });
        }
    }

    OutputFile claim(Path path, boolean force) throws IOException {
        FileName name = FileName.of(path);
        checkInput(
                name.endsIn("svg", "png", "pdf") && !name.isGzip(),
                "a figure's name must end in .svg, .png or .pdf, unlike %s",
                path);
        return OutputFile.claim(path, force, Figure::isImage).withNotes(console()::lastNote);
    }

    /** These options, for another command. */
    List<String> arguments() {
        return Stream.concat(
                        Stream.ofNullable(title).map(text -> "--title=" + text),
                        logarithmic ? Stream.of("--log-x") : Stream.empty())
                .toList();
    }
}
