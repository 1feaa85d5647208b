package org.indel.channel.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A fault in what the user gave, as opposed to a bug. Its message names the cause and is fit to be shown as it is. Library
 * callers see it as the {@code IllegalArgumentException} that it extends.
 */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTATION = 24;

    /** What would get the user further. An executable words it in terms of its own options. */
    public enum Remedy {
        NONE,
        REPLACE_THE_FILE,
        CHOOSE_A_LENGTH,
        CHOOSE_A_COLUMN
    }

    private final Remedy remedy;

    public BadInputException(String message) {
        this(message, Remedy.NONE);
    }

    public BadInputException(String message, Remedy remedy) {
        super(message);
        this.remedy = remedy;
    }

    /** Throws unless the condition holds. Each {@code %s} of the template stands for the next value. */
    public static void checkInput(boolean condition, String template, @Nullable Object... values) {
        if (!condition) {
            throw new BadInputException(Strings.lenientFormat(template, values));
        }
    }

    /** A user's text, made short and printable for a message. */
    public static String quote(String text) {
        return "'" + Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(text, '?'), LONGEST_QUOTATION, "...")
                + "'";
    }

    /** The same fault, with the place where it was found in front of its message. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), remedy);
    }

    public Remedy remedy() {
        return remedy;
    }
}
