package org.indel.channel;

/** What the channel does to one input bit b. */
public enum Edit {
    /** Nothing is sent. */
    DELETION(0),
    /** b is sent alone. */
    NONE(1),
    /** b is sent twice. */
    DUPLICATION(2),
    /** b is sent, and then its complement. */
    COMPLEMENTARY_INSERTION(2);

    private final int outputLength;

    Edit(int outputLength) {
        this.outputLength = outputLength;
    }

    /** The number of bits that come out. */
    public int outputLength() {
        return outputLength;
    }
}
