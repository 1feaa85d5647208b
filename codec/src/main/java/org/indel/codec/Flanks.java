package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.primitives.Ints;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;

/**
 * The known DNA letters on each side of a codeword, such as adapters or primers. In them N is any letter.
 *
 * @param before the letters just before the codeword, of which there may be from none to 200
 * @param after those just after it
 * @param anchored whether a read starts with the letters before, or else with the codeword; otherwise they may lie anywhere
 */
public record Flanks(Word before, Word after, boolean anchored) {
    /** A codeword that may lie anywhere, among any letters. */
    public static final Flanks NONE = of("", "");

    // The weights of two such flanks still fit a double.
    private static final int LONGEST = 200;

    public Flanks {
        for (Word flank : new Word[] {before, after}) {
            checkInput(flank.length() == 0 || flank.alphabet() == Alphabet.DNA, "a flank must be DNA");
            checkInput(
                    flank.length() <= LONGEST,
                    "a flank has %s letters, but the limit is %s; give those nearest to the barcode",
                    flank.length(),
                    LONGEST);
        }
    }

    /** Flanks that may lie anywhere in a read. Either text may be empty. */
    public static Flanks of(String before, String after) {
        return new Flanks(parse(before), parse(after), false);
    }

    private static Word parse(String letters) {
        return Word.parse(Alphabet.DNA, letters.isEmpty() ? "-" : letters);
    }

    /** A DNA word between these flanks. */
    public Word around(Word word) {
        checkInput(word.alphabet() == Alphabet.DNA, "only DNA has flanks, and this word is binary");
        int[] letters = Ints.concat(before.letters(), word.letters(), after.letters());
        return Word.of(Alphabet.DNA, letters.length, k -> letters[k]);
    }

    public Flanks withAnchor() {
        return new Flanks(before, after, true);
    }

    /** Whether some letter of a flank is known. Without one, a read with an unlisted barcode looks like a read with none. */
    public boolean hasKnownLetters() {
        return before.length() + after.length() > before.unknownLetters() + after.unknownLetters();
    }
}
