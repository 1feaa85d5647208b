package org.indel.cli.internal.output;

import java.util.List;
import java.util.stream.Stream;
import org.indel.analysis.figures.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --title} and {@code --log-x}. */
public final class FigureOptions {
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

    Figure applyTo(Figure figure) {
        Figure titled = title == null ? figure : figure.withTitle(title);
        return logarithmic ? titled.withLogarithmicX() : titled;
    }

    /** These options, for another command. */
    List<String> arguments() {
        return Stream.concat(
                        Stream.ofNullable(title).map(text -> "--title=" + text),
                        logarithmic ? Stream.of("--log-x") : Stream.empty())
                .toList();
    }
}
