package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import org.indel.cli.internal.commands.RootCommand;
import org.indel.cli.internal.terminal.Console;

/** The entry point of the {@code indel} command. */
public final class Indel {
    private Indel() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        var errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // Unlike System.out, this stream reports a full disk or a closed pipe.
        var console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                errors,
                Integer.getInteger("indel.columns", 0),
                Integer.getInteger("indel.table.columns", 0));

        System.exit(RootCommand.run(console, arguments));
    }
}
