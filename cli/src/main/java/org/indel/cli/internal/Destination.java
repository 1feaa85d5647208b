package org.indel.cli.internal;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.indel.analysis.results.Format;
import org.indel.channel.internal.Labels;
import org.indel.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}, {@code --format} and {@code --force}: where and how an executable writes its result. */
public class Destination {
    @Option(names = "--format", paramLabel = "NAME", description = "table (the default), csv or json.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write there, not to standard output; .csv or .json picks the format.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Replace a file that this command did not write.")
    private boolean force;

    /** The format that is named, or else that of the file's ending. The two must not disagree. */
    public Format format() {
        Optional<Format> byEnding = file().flatMap(Format::ofFile);
        Format chosen =
                format == null ? byEnding.orElse(Format.TABLE) : Labels.parse(format, Format.values(), "format");
        checkInput(chosen == byEnding.orElse(chosen), "the format %s does not fit the ending of %s", format, file);
        return chosen;
    }

    /** The file to write; empty for standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file)
                .filter(path -> !path.toString().equals("-") && !path.equals(Path.of("/dev/stdout")));
    }

    public boolean force() {
        return force;
    }

    /**
     * Claims the file and then makes its content, so a path that cannot be written fails before the work starts.
     *
     * @param isOurs tells from the start of an existing file whether it may be replaced without force
     */
    public void write(OutputStream standardOutput, Predicate<String> isOurs, OutputFile.Content<OutputStream> content)
            throws IOException {
        if (file().isEmpty()) {
            var out = new BufferedOutputStream(standardOutput);
            content.writeTo(out);
            out.flush();
            return;
        }
        try (var claimed = OutputFile.claim(file().orElseThrow(), force, isOurs)) {
            claimed.replace(content);
        }
    }
}
