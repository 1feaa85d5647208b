package org.indel.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams.
 *
 * @param terminal whether a person is watching standard error
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    void note(String note) {
        err.println("indel: " + note);
    }
}
