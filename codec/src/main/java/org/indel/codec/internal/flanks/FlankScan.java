package org.indel.codec.internal.flanks;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Rules out nearly all of a long read, by edit distance. Its <i>probe</i> is the 64 letters of the construct
 * of which the most are known. A place stays if the probe is found there with a number of edits that the channel may well make.
 * Threads share it.
 */
final class FlankScan {
    // Real errors come in bursts, so this share of the known letters may always be wrong. Chance seldom does as well.
    private static final double ALWAYS_ALLOWED = 1.0 / 3;

    private final Construct construct;
    private final int[] probe;
    /** How many letters lie from the start of the word to the end of the probe. It is negative if the probe ends first. */
    private final int tail;
    /** By received letter, a bit for each letter of the probe that it matches. */
    private final long[] matches;
    /** The edits that are allowed, by how many letters of the probe lie before the read's start, and after its end. */
    private final int[] allowedIfCutAtFront;

    private final int[] allowedIfCutAtBack;

    FlankScan(Construct construct) {
        int[] word = new int[construct.n];
        Arrays.fill(word, construct.unknown);
        int[] all = Ints.concat(construct.before, word, construct.after);
        int length = Math.min(Long.SIZE, all.length);
        int centred = construct.before.length + (construct.n - length) / 2;
        this.construct = construct;
        int from = IntStream.rangeClosed(0, all.length - length)
                .boxed()
                .max(Comparator.<Integer>comparingInt(start -> known(all, start, start + length))
                        .thenComparingInt(start -> -Math.abs(start - centred)))
                .orElseThrow();
        this.probe = Arrays.copyOfRange(all, from, from + length);
        this.tail = from + length - construct.before.length;
        this.matches = new long[construct.unknown + 1];
        for (int letter = 0; letter <= construct.unknown; letter++) {
            for (int k = 0; k < length; k++) {
                boolean match = letter == construct.unknown || probe[k] == construct.unknown || probe[k] == letter;
                matches[letter] |= match ? 1L << k : 0;
            }
        }
        this.allowedIfCutAtFront = IntStream.rangeClosed(0, length)
                .map(cut -> allowedEdits(cut, length))
                .toArray();
        this.allowedIfCutAtBack = IntStream.rangeClosed(0, length)
                .map(cut -> allowedEdits(0, length - cut))
                .toArray();
    }

    private int known(int[] letters, int from, int to) {
        return (int) Arrays.stream(letters, from, to)
                .filter(letter -> letter != construct.unknown)
                .count();
    }

    private int allowedEdits(int from, int to) {
        int known = known(probe, from, to);
        double[] more = EditDistance.chanceOfMore(construct.channel, to - from, known);
        int allowed = 0;
        while (more[allowed] > EditDistance.MISSED) {
            allowed++;
        }
        return Math.max(allowed, (int) (ALWAYS_ALLOWED * known));
    }

    /** The starts of the word, from {@code first} to {@code last}, that are not ruled out. The letters have their margins. */
    BitSet starts(int[] letters, int first, int last) {
        var starts = new BitSet(last + 1);
        int slack = construct.slack(Math.abs(tail));
        int readEnd = letters.length - construct.margin;
        int to = Math.min(letters.length, last + tail + slack);
        EditDistance.scan(matches, probe.length, allowedIfCutAtBack[0], letters, 0, to, (end, distance) -> {
            if (distance <= allowedIfCutAtFront[cut(construct.margin + probe.length - end)]
                    && distance <= allowedIfCutAtBack[cut(end - readEnd)]) {
                int low = Math.max(first, end - tail - slack);
                starts.set(low, Math.max(low, Math.min(last, end - tail + slack) + 1));
            }
        });
        return starts;
    }

    private int cut(int overhang) {
        return Ints.constrainToRange(overhang, 0, probe.length);
    }
}
