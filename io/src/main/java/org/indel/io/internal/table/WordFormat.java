package org.indel.io.internal.table;

import com.google.common.base.CharMatcher;
import org.indel.channel.Word;
import org.indel.io.internal.output.FileName;

/** How a list of words is written, where it is no table. */
public enum WordFormat {
    LINES,
    FASTA,
    /** We know no qualities, so every letter gets the same one. */
    FASTQ;

    public static WordFormat of(FileName name) {
        return name.endsIn("fasta", "fa", "fna", "fas") ? FASTA : name.endsIn("fastq", "fq") ? FASTQ : LINES;
    }

    /** The lines of one word. */
    public String text(String name, Word word) {
        if (this == LINES) {
            return word + "\n";
        }
        String record =
                CharMatcher.javaIsoControl().replaceFrom(name, ' ') + "\n" + (word.length() == 0 ? "" : word) + "\n";
        return this == FASTA ? ">" + record : "@" + record + "+\n" + "I".repeat(word.length()) + "\n";
    }
}
