package org.indel.cli.internal.terminal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams.
 *
 * @param columns the width of the terminal that standard error goes to, or 0 if it goes to none
 * @param tableWidth the same for standard output
 */
public record Console(InputStream in, OutputStream out, PrintStream err, int columns, int tableWidth) {
    public boolean terminal() {
        return columns > 0;
    }

    public void note(String note) {
        err.println("indel: " + note);
    }
}
