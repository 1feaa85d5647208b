package org.indel.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.indel.channel.internal.BadInputException;
import picocli.CommandLine;

/** How the executables report a failure: in one line, with status 2 if the user's arguments or input are at fault. */
public final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Failures() {}

    /** Runs a command line on the console, and returns its exit status. */
    public static int execute(CommandLine command, Console console, String... arguments) {
        PrintStream err = console.err();
        command.setExpandAtFiles(false)
                .setOut(new PrintWriter(console.out(), true, UTF_8))
                .setErr(new PrintWriter(err, true, UTF_8))
                .setParameterExceptionHandler((e, ignored) -> report(
                        err,
                        new BadInputException(e.getMessage() + "; see "
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help")))
                .setExecutionExceptionHandler((e, failed, parsed) -> report(err, e));
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            return report(err, e);
        }
    }

    /** Prints the line, and returns the exit status. */
    public static int report(PrintStream err, Throwable failure) {
        Throwable cause =
                failure instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : failure;
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof OutOfMemoryError) {
            message = "out of memory; INDEL_OPTS=-Xmx16g, for example, gives Java more";
        } else if (cause instanceof CancellationException || message.equals("Broken pipe")) {
            return FAILED; // The user pressed Ctrl-C, or the reader of a pipe has seen enough.
        } else if (cause instanceof BadInputException bad) {
            message += advice(bad.remedy());
        } else if (!(cause instanceof IOException)) {
            cause.printStackTrace(err); // A bug, for which the trace is the report.
            return FAILED;
        }
        err.println("indel: " + CharMatcher.javaIsoControl().collapseFrom(message, ' '));
        return cause instanceof BadInputException ? BAD_INPUT : FAILED;
    }

    private static String advice(BadInputException.Remedy remedy) {
        return switch (remedy) {
            case NONE -> "";
            case REPLACE_THE_FILE -> "; use --force to replace it";
            case CHOOSE_A_LENGTH -> "; choose one with -n";
            case CHOOSE_A_COLUMN ->
                "; choose one with --column. Dual indexes are not supported: run once for each, and join the results by read";
        };
    }
}
