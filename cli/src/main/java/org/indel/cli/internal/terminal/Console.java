package org.indel.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
    /** Those of this process, with the widths that the launcher found. */
    public static Console standard() {
        // Unlike System.out, this stream reports a full disk or a closed pipe.
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Integer.getInteger("indel.columns", 0),
                Integer.getInteger("indel.table.columns", 0));
    }

    public boolean terminal() {
        return columns > 0;
    }

    public void note(String note) {
        err.println("indel: " + note);
    }

    /** A note that may come after Ctrl-C, and so first erases a progress bar. */
    public void lastNote(String note) {
        err.println((terminal() ? "\r\033[K" : "") + "indel: " + note);
    }
}
