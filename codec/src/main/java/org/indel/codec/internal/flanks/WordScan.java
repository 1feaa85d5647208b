package org.indel.codec.internal.flanks;

import java.util.BitSet;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Binomials;
import org.indel.codec.internal.trie.PackedWords;

/**
 * Where the flanks say little, this finds the starts near which some listed word lies within a few edits. A word that needs more
 * edits matches by chance too often to be called. Only a word's first 64 letters count. Threads share it.
 *
 * <p>Cut a word into one piece more than the edits that are allowed, and some piece is read without an edit. So a word is
 * compared only where one of its pieces is found, unless the pieces are so short that it is cheaper to compare it everywhere.
 */
final class WordScan {
    // No more edits are allowed than would let some word match at this share of all positions by chance.
    private static final double LOG2_CHANCE_MATCHES = -10;
    // About so many different strings arise from each edit at a given letter. It only sets the number of edits.
    private static final double WAYS_TO_EDIT = 4.5;
    private static final int LONGEST_KEY = 9;
    private static final int Q = 4;

    /** At most this share of the sent words have more edits than are allowed. */
    final double missed;

    private final int length;
    private final int allowed;
    private final int words;
    /** For each word, a bit for each letter: first the high bits of the letters, and then the low ones. */
    private final long[] planes;

    private final int keyLength;
    private final boolean byPieces;
    // For each piece, the first word with each key, and for each word the next with its key. Words count from 1 here.
    private final int[][] firstWord;
    private final int[][] nextWord;

    WordScan(InDelChannel channel, PackedWords listed) {
        this.length = Math.min(Long.SIZE, listed.length());
        this.words = listed.size();
        double[] more = EditDistance.chanceOfMore(channel, length, length);
        int edits = 0;
        while (more[edits] > EditDistance.MISSED && log2ChanceMatches(edits + 1) <= LOG2_CHANCE_MATCHES) {
            edits++;
        }
        this.allowed = edits;
        this.missed = more[allowed];
        this.planes = new long[2 * words];
        for (int word = 0; word < words; word++) {
            for (int k = 0; k < length; k++) {
                planes[2 * word] |= (long) (listed.letter(word, k) >> 1) << k;
                planes[2 * word + 1] |= (long) (listed.letter(word, k) & 1) << k;
            }
        }
        int pieces = allowed + 1;
        this.keyLength = Math.min(LONGEST_KEY, length / pieces);
        this.byPieces = pieces * (length + 2 * allowed) < 1 << (2 * keyLength);
        this.firstWord = new int[byPieces ? pieces : 0][1 << (2 * keyLength)];
        this.nextWord = new int[firstWord.length][words + 1];
        for (int piece = 0; piece < firstWord.length; piece++) {
            for (int word = 0; word < words; word++) {
                int key = 0;
                for (int k = 0; k < keyLength; k++) {
                    key = Q * key + listed.letter(word, piece * keyLength + k);
                }
                nextWord[piece][word + 1] = firstWord[piece][key];
                firstWord[piece][key] = word + 1;
            }
        }
    }

    private double log2ChanceMatches(int edits) {
        return Bits.log2(words) + Binomials.log2(length, edits) + edits * Bits.log2(WAYS_TO_EDIT) - 2 * length;
    }

    /** The starts from {@code first} to {@code last} that are near a word, counted from the first. */
    BitSet starts(int[] letters, int first, int last) {
        var starts = new BitSet();
        // A word's true start may lie one edit beyond those of its best alignment.
        EditDistance.Match mark = (end, distance) -> starts.set(
                Math.max(0, end - length - distance - 1 - first), Math.max(0, end - length + distance + 2 - first));
        long[] matches = new long[Q + 1];
        int to = Math.min(letters.length, last + length + allowed);
        for (int word = 0; word < words && !byPieces; word++) {
            compare(word, matches, letters, first, to, mark);
        }
        for (int j = first, key = 0; j < to && byPieces; j++) {
            key = (Q * key + letters[j] % Q) & (firstWord[0].length - 1);
            for (int piece = 0; piece < firstWord.length; piece++) {
                int start = j + 1 - (piece + 1) * keyLength;
                for (int word = firstWord[piece][key]; word > 0; word = nextWord[piece][word]) {
                    compare(
                            word - 1,
                            matches,
                            letters,
                            Math.max(first, start - allowed),
                            Math.min(to, start + length + allowed),
                            mark);
                }
            }
        }
        return starts;
    }

    /** An unknown letter of the read counts as an edit. */
    private void compare(int word, long[] matches, int[] letters, int from, int to, EditDistance.Match action) {
        for (int letter = 0; letter < Q; letter++) {
            matches[letter] = ~((planes[2 * word] ^ -(letter >> 1)) | (planes[2 * word + 1] ^ -(letter & 1)));
        }
        EditDistance.scan(matches, length, allowed, letters, from, to, action);
    }
}
