package org.indel.codec.internal.trie;

/** The end from which codewords and the received word are read. */
enum Direction {
    FORWARD,
    BACKWARD;

    /** Which of {@code count} items, numbered from the front, is read at this step. */
    int item(int step, int count) {
        return this == FORWARD ? step : count - 1 - step;
    }

    /** Which of the boundaries 0 to {@code count}, numbered from the front, is reached after so many steps. */
    int boundary(int steps, int count) {
        return this == FORWARD ? steps : count - steps;
    }
}
