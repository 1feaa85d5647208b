package org.indel.io.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;

/** The columns that a reader looks for, in lower case. They also tell what kind of item it wants. */
record KeyColumns(Set<String> names) {
    boolean has(String column) {
        return names.contains(column.toLowerCase(Locale.ROOT));
    }

    boolean hasAny(Collection<String> columns) {
        return columns.stream().anyMatch(this::has);
    }

    /** Whether each item is one word. */
    boolean areWords() {
        return has(NamedWord.ANY_COLUMN);
    }

    /** Whether each item is one received word, which alone can be empty. */
    boolean areReceivedWords() {
        return areWords() && has("y");
    }
}
