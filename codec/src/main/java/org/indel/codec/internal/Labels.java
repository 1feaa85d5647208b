package org.indel.codec.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indel.codec.internal.text.Entry;

/** The names that constants have on the command line and in files: {@code JOINT_I} is {@code joint-i}. */
public final class Labels {
    private Labels() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this label. If there is none, the error calls what was wanted a {@code kind}. */
    public static <E extends Enum<E>> E parse(String label, E[] constants, String kind) {
        return Stream.of(constants)
                .filter(constant -> of(constant).equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no " + kind + " is called " + Entry.quote(label) + ": choose from "
                                + Stream.of(constants).map(Labels::of).collect(Collectors.joining(", "))));
    }
}
