package org.indel.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets writing happen inside a callback that cannot throw an {@link IOException}. */
public final class Unchecked {
    /** Some writing. */
    @FunctionalInterface
    public interface Action {
        void run() throws IOException;
    }

    private Unchecked() {}

    public static void run(Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
