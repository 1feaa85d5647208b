package org.indel.cli.internal.options;

import com.google.common.primitives.Ints;
import org.indel.codec.TreeCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --list}. */
public final class ListOption {
    public static final String ONLY_FOR_TREES = "is for a tree code, which `indel codebook --tree` makes";

    @Option(
            names = "--list",
            paramLabel = "L",
            description =
                    "The most prefixes that a tree code's decoder holds (default " + TreeCode.DEFAULT_LIST_SIZE + ").")
    private @Nullable String most;

    public TreeCode applyTo(TreeCode code) {
        return most == null ? code : code.withListSize(Ints.saturatedCast(Sweep.whole("--list", most)));
    }
}
