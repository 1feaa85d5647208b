package org.indel.cli.internal.options;

import org.indel.channel.internal.Labels;
import picocli.CommandLine.Option;

/** {@code --search}. */
public final class SearchOption {
    private enum Search {
        EXACT,
        QUICK
    }

    @Option(
            names = "--search",
            paramLabel = "NAME",
            description = "exact (the default), or quick, which may miss the best word.")
    private String search = "exact";

    public boolean isQuick() {
        return Labels.parse(search, Search.values(), "search") == Search.QUICK;
    }
}
