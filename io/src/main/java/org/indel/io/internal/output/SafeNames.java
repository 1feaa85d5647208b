package org.indel.io.internal.output;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns users' names into names of files that stay in their folder, and that differ even where a file system ignores case. */
public final class SafeNames {
    private static final int LONGEST = 100;
    private static final CharMatcher LETTER_OR_DIGIT =
            CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('A', 'Z')).or(CharMatcher.inRange('0', '9'));
    private static final CharMatcher UNSAFE =
            LETTER_OR_DIGIT.or(CharMatcher.anyOf("._-")).negate().precomputed();
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private SafeNames() {}

    /** A name that is safe already stays as it is, unless an earlier one is the same. A name that is taken gets its index added. */
    public static List<String> of(List<String> names) {
        var safe = new ArrayList<>(names);
        Set<String> taken = new HashSet<>();
        var changed = new ArrayList<Integer>();
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            if (!clean(name).equals(name) || !taken.add(Ascii.toLowerCase(name))) {
                changed.add(index);
            }
        }
        for (int index : changed) {
            String name = clean(names.get(index));
            while (!taken.add(Ascii.toLowerCase(name))) {
                name += "_" + index;
            }
            safe.set(index, name);
        }
        return safe;
    }

    private static String clean(String name) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        String safe = Ascii.truncate(UNSAFE.replaceFrom(plain, '_'), LONGEST, "");
        // A leading dot would hide the file, and a leading hyphen would look like an option.
        return safe.isEmpty()
                        || safe.startsWith(".")
                        || safe.startsWith("-")
                        || WINDOWS_DEVICE.matcher(safe).matches()
                ? "_" + safe
                : safe;
    }
}
