package org.indel.channel.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                .orElseThrow(() -> new BadInputException(
                        "no " + kind + " is called " + BadInputException.quote(label) + ": choose from "
                                + Stream.of(constants).map(Labels::of).collect(Collectors.joining(", "))));
    }
}
