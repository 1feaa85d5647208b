package org.indel.channel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;

/** The short hashes by which files name a source or a code. Stored files depend on their form. */
public final class Fingerprints {
    private Fingerprints() {}

    public static String of(HashCode sha256) {
        return "sha256:" + sha256.toString().substring(0, 16);
    }

    public static String of(String text) {
        return of(Hashing.sha256().hashString(text, UTF_8));
    }
}
