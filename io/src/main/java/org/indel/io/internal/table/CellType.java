package org.indel.io.internal.table;

/** How the cells of a column are read and shown. */
public enum CellType {
    PARAMETER,
    /** A parameter that usually has four decimals, for which an aligned table leaves room. */
    FINE_PARAMETER,
    WHOLE,
    RATE,
    /** Text that indel chooses, such as a word. */
    TEXT,
    /** A name from a fixed list, which means the same in upper case. */
    LABEL,
    /** Text that a user chooses, which a spreadsheet must not take for a formula. */
    USER_TEXT,
    STANDARD_ERROR,
    PROBABILITY,
    /** A proven limit above a probability, which is shown rounded up. */
    PROBABILITY_CEILING,
    /** The same below it, which is shown rounded down. */
    PROBABILITY_FLOOR,
    LOWER_BOUND,
    UPPER_BOUND,
    /** A round whole number, which a spreadsheet writes as 1E+12 and loses nothing by it. */
    LIMIT,
    /** The type of a column that indel does not know. */
    OTHER
}
