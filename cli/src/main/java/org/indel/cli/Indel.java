package org.indel.cli;

import org.indel.cli.internal.commands.RootCommand;
import org.indel.cli.internal.terminal.Console;

/** The entry point of the {@code indel} command. */
public final class Indel {
    private Indel() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(RootCommand.run(Console.standard(), arguments));
    }
}
