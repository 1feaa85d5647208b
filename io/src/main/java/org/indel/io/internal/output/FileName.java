package org.indel.io.internal.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A file's name in three parts, such as {@code calls}, {@code .csv} and {@code .gz}.
 *
 * @param ending the part that says what the file holds; it may be empty
 */
public record FileName(String stem, String ending, String compression) {
    public static FileName of(Path path) {
        String name = String.valueOf(path.getFileName());
        int end = name.length() - (name.toLowerCase(Locale.ROOT).endsWith(".gz") ? ".gz".length() : 0);
        int dot = name.lastIndexOf('.', end - 1);
        int start = dot < 0 ? end : dot;
        return new FileName(name.substring(0, start), name.substring(start, end), name.substring(end));
    }

    /** Whether the ending is one of these, in either case. They are given without the dot. */
    public boolean endsIn(String... endings) {
        return Stream.of(endings).anyMatch(known -> ending.equalsIgnoreCase("." + known));
    }

    public boolean isGzip() {
        return !compression.isEmpty();
    }
}
