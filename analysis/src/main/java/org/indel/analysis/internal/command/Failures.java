package org.indel.analysis.internal.command;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/** How the executables report a failure: in one line, with status 2 if the user's arguments or input are at fault. */
public final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Failures() {}

    /** Prints the line, and returns the exit status. */
    public static int report(PrintStream err, Throwable failure) {
        Throwable cause =
                failure instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : failure;
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof OutOfMemoryError) {
            message = "out of memory; INDEL_OPTS=-Xmx16g, for example, gives Java more";
        } else if (cause instanceof CancellationException || message.equals("Broken pipe")) {
            return FAILED; // The user pressed Ctrl-C, or the reader of a pipe has seen enough.
        } else if (!(cause instanceof IllegalArgumentException || cause instanceof IOException)) {
            cause.printStackTrace(err); // A bug, for which the trace is the report.
            return FAILED;
        }
        err.println("indel: " + CharMatcher.javaIsoControl().collapseFrom(message, ' '));
        return cause instanceof IllegalArgumentException ? BAD_INPUT : FAILED;
    }
}
