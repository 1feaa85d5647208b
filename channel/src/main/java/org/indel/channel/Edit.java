package org.indel.channel;

/** What the channel does to one input letter b, before any substitution. */
public enum Edit {
    /** Nothing is sent. */
    DELETION(0),
    /** b is sent alone. */
    NONE(1),
    /** b is sent twice. */
    DUPLICATION(2),
    /** b is sent, and then another letter: for bits, its complement. */
    COMPLEMENTARY_INSERTION(2);

    private final int outputLength;

    Edit(int outputLength) {
        this.outputLength = outputLength;
    }

    /** The number of letters that come out. */
    public int outputLength() {
        return outputLength;
    }
}
