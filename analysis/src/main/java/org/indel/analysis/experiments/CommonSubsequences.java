package org.indel.analysis.experiments;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.indel.channel.Word;

/**
 * The longest common subsequence of one word with each of some others, by Crochemore's recursion on the bits of a row. The inner
 * loop runs over those others, so that the compiler can vectorise it. An instance serves one thread.
 */
final class CommonSubsequences {
    // Indexed by letter, block of 64 places and word: a bit is set at each place where that word has that letter.
    private final long[][][] places;
    private final long[][] rows;
    private final long[] carries;

    /** Takes words of one length and alphabet. */
    CommonSubsequences(List<Word> words) {
        Word first = words.get(0);
        int blocks = IntMath.divide(first.length(), Long.SIZE, RoundingMode.CEILING);
        this.places = new long[first.alphabet().size()][blocks][words.size()];
        this.rows = new long[blocks][words.size()];
        this.carries = new long[words.size()];
        for (int word = 0; word < words.size(); word++) {
            for (int k = 0; k < first.length(); k++) {
                places[words.get(word).letter(k)][k / Long.SIZE][word] |= 1L << k;
            }
        }
    }

    int[] longestWith(Word other) {
        Stream.of(rows).forEach(row -> Arrays.fill(row, -1));
        for (int letter : other.letters()) {
            if (rows.length == 1) {
                step(rows[0], places[letter][0]);
            } else {
                Arrays.fill(carries, 0);
                for (int block = 0; block < rows.length; block++) {
                    step(rows[block], places[letter][block], carries);
                }
            }
        }
        // A row has a 0 at each place where the common subsequence grows.
        int[] lengths = new int[carries.length];
        for (long[] row : rows) {
            for (int word = 0; word < lengths.length; word++) {
                lengths[word] += Long.bitCount(~row[word]);
            }
        }
        return lengths;
    }

    private static void step(long[] row, long[] matches) {
        for (int word = 0; word < row.length; word++) {
            long matched = row[word] & matches[word];
            row[word] = (row[word] + matched) | (row[word] ^ matched);
        }
    }

    private static void step(long[] row, long[] matches, long[] carries) {
        for (int word = 0; word < row.length; word++) {
            long matched = row[word] & matches[word];
            long sum = row[word] + matched + carries[word];
            carries[word] = (matched | (row[word] & ~sum)) >>> 63;
            row[word] = sum | (row[word] ^ matched);
        }
    }
}
