package org.indel.channel;

import com.google.common.base.Ascii;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.internal.Labels;

/** The letters that words are made of. They are numbered from 0, in the order of their symbols. */
public enum Alphabet {
    /** {@code 0} and {@code 1}. */
    BINARY(1, "01", "bits"),
    /** {@code A}, {@code C}, {@code G} and {@code T}. A received word may also hold {@code N}, a letter that is not known. */
    DNA(2, "ACGTN", "letters");

    private final int bitsPerLetter;
    private final String symbols;
    private final String unit;
    // A table, since a search among the symbols would mispredict a branch at most letters of a read.
    @SuppressWarnings("ImmutableEnumChecker") // Never changed once built.
    private final byte[] letterOf = new byte[Ascii.MAX + 1];

    Alphabet(int bitsPerLetter, String symbols, String unit) {
        this.bitsPerLetter = bitsPerLetter;
        this.symbols = symbols;
        this.unit = unit;
        for (char symbol = 0; symbol < letterOf.length; symbol++) {
            char upper = Ascii.toUpperCase(symbol);
            letterOf[symbol] = (byte) symbols.indexOf(upper == 'U' ? 'T' : upper);
        }
    }

    /** The alphabet with this {@link #label}. */
    public static Alphabet parse(String label) {
        return Labels.parse(label, values(), "alphabet");
    }

    /** The name on the command line and in result files, such as {@code dna}. */
    public String label() {
        return Labels.of(this);
    }

    /** q, the number of letters. It is also the number that stands for an unknown letter. */
    public int size() {
        return 1 << bitsPerLetter;
    }

    /** log₂ q. */
    public int bitsPerLetter() {
        return bitsPerLetter;
    }

    /** What a length is counted in: {@code bits} or {@code letters}. */
    public String unit() {
        return unit;
    }

    char symbol(int letter) {
        return symbols.charAt(letter);
    }

    /** The letter that a character stands for, in either case and with U for T; -1 if it stands for none. */
    int letter(char symbol) {
        return symbol < letterOf.length ? letterOf[symbol] : -1;
    }

    /** Draws one of the other letters, uniformly. A bit has only one other, so it uses no random number. */
    int drawAnother(int letter, UniformRandomProvider random) {
        return letter ^ (this == BINARY ? 1 : 1 + random.nextInt(size() - 1));
    }
}
