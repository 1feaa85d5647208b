package org.indel.cli.internal.terminal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command, or a group of its options, that uses the standard streams. */
public abstract class ConsoleClient {
    private @Nullable Console console;

    /** A factory for picocli, which hands the console to every client that it makes. */
    public static CommandLine.IFactory factory(Console console) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                K made = CommandLine.defaultFactory().create(type);
                if (made instanceof ConsoleClient client) {
                    client.console = console;
                }
                return made;
            }
        };
    }

    protected final Console console() {
        return requireNonNull(console);
    }

    /** Hands this console to a client that picocli did not make. */
    protected final <C extends ConsoleClient> C sharingConsole(C client) {
        ((ConsoleClient) client).console = console;
        return client;
    }

    protected final void note(String note) {
        console().note(note);
    }
}
