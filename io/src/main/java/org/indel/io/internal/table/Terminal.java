package org.indel.io.internal.table;

import java.io.FilterWriter;
import java.io.Writer;

/** Text that goes to a terminal. An aligned table is fitted to its width. */
public final class Terminal extends FilterWriter {
    private final int width;

    public Terminal(Writer out, int width) {
        super(out);
        this.width = width;
    }

    int width() {
        return width;
    }
}
