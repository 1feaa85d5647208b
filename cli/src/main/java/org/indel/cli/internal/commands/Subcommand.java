package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.terminal.ConsoleClient;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What every subcommand has: the console, and a way to run. */
abstract class Subcommand extends ConsoleClient implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private int status;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        for (OptionSpec option : arguments().matchedOptionsSet()) {
            option.originalStringValues()
                    .forEach(value ->
                            Sweep.notesOnOrder(option.longestName(), value).forEach(console()::note));
        }
        run();
        return status;
    }

    final ParseResult arguments() {
        return spec.commandLine().getParseResult();
    }

    /** Refuses any of these options, rather than ignore it. */
    final void refuse(String reason, String... options) {
        for (String option : options) {
            checkInput(!arguments().hasMatchedOption(option), "%s %s", option, reason);
        }
    }

    /** Ends in exit status 1, after the output is written all the same. */
    final void fail(String note) {
        console().note(note);
        status = 1;
    }
}
