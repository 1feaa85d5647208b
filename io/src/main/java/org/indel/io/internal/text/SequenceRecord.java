package org.indel.io.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A record of a FASTA or FASTQ file, with its text as the file has it.
 *
 * @param header its first line, without the mark
 * @param qualities null for FASTA
 */
public record SequenceRecord(
        String header, String sequence, @Nullable String qualities) {
    /** The record again, with no line wrapped. */
    public String text() {
        return qualities == null
                ? ">" + header + "\n" + sequence + "\n"
                : "@" + header + "\n" + sequence + "\n+\n" + qualities + "\n";
    }
}
