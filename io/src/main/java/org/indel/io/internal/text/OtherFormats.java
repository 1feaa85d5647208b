package org.indel.io.internal.text;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Knows the formats that we do not read by their first bytes, and what to do instead. */
final class OtherFormats {
    private static final String TO_FASTQ = ", which is not supported; pipe it in through `samtools fastq`";
    private static final String UNPACK = "; unpack it first, as only gzip is read directly";
    private static final ImmutableMap<String, String> ADVICE_BY_START = ImmutableMap.<String, String>builder()
            .put("BAM\1", "a BAM file" + TO_FASTQ)
            .put("CRAM\2", "a CRAM file" + TO_FASTQ)
            .put("CRAM\3", "a CRAM file" + TO_FASTQ)
            .put("@HD\tVN:", "a SAM file" + TO_FASTQ)
            .put("@SQ\tSN:", "a SAM file" + TO_FASTQ)
            .put("PK\3\4", "a workbook or a zip archive; save the sheet as CSV, or unpack the archive")
            .put("\320\317\021\340", "a workbook; save the sheet as CSV")
            .put("BZh91AY", "a bzip2 file" + UNPACK)
            .put("\3757zXZ", "an xz file" + UNPACK)
            .put("(\265/\375", "a zstd file" + UNPACK)
            .buildOrThrow();
    private static final int LONGEST_START = 8;

    private OtherFormats() {}

    /** What the stream is, if it is one of them. It waits for no byte that it does not need, and leaves all unread. */
    static Optional<String> describe(InputStream bytes) throws IOException {
        bytes.mark(LONGEST_START);
        String start = "";
        while (isUnfinished(start)) {
            int next = bytes.read();
            start += next < 0 ? '\n' : (char) next;
        }
        bytes.reset();
        return Optional.ofNullable(ADVICE_BY_START.get(start));
    }

    private static boolean isUnfinished(String start) {
        return ADVICE_BY_START.keySet().stream().anyMatch(whole -> whole.startsWith(start) && !whole.equals(start));
    }
}
