package org.indel.analysis.internal.command;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.indel.analysis.internal.output.OutputFile;
import org.indel.analysis.internal.output.OutputFile.Content;
import org.indel.analysis.results.Format;
import org.indel.codec.internal.Labels;
import org.jspecify.annotations.Nullable;

/** Where and how an executable writes its result: to a file if one is named, and else to standard output. */
public final class Destination {
    private Destination() {}

    /** The format that is named, or else that of the file's ending. The two must not disagree. */
    public static Format format(@Nullable String name, @Nullable Path file) {
        Optional<Format> byEnding = Optional.ofNullable(file).flatMap(Format::ofFile);
        Format chosen = name == null ? byEnding.orElse(Format.TABLE) : Labels.parse(name, Format.values(), "format");
        checkArgument(chosen == byEnding.orElse(chosen), "the format %s does not fit the ending of %s", name, file);
        return chosen;
    }

    /**
     * Claims the file and then makes its content, so a path that cannot be written fails before the work starts.
     *
     * @param isOurs tells from the start of an existing file whether it may be replaced without force
     */
    public static void write(
            @Nullable Path file,
            boolean force,
            OutputStream standardOutput,
            Predicate<String> isOurs,
            Content<OutputStream> content)
            throws IOException {
        if (file == null) {
            var out = new BufferedOutputStream(standardOutput);
            content.writeTo(out);
            out.flush();
            return;
        }
        try (var claimed = OutputFile.claim(file, force, isOurs)) {
            claimed.replace(content);
        }
    }
}
