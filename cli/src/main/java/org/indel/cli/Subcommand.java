package org.indel.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every subcommand has: the console, and a way to run. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Indel parent;

    private int status;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return status;
    }

    final Console console() {
        return requireNonNull(parent).console();
    }

    /** Ends in exit status 1, after the output is written all the same. */
    final void fail(String note) {
        console().note(note);
        status = 1;
    }
}
