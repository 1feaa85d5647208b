package org.indel.analysis.internal.table;

import org.indel.analysis.results.Column;

/** How the cells of a column are read and shown. */
enum Kind {
    PARAMETER,
    WHOLE,
    RATE,
    TEXT,
    STANDARD_ERROR,
    PROBABILITY,
    USER_TEXT,
    LOWER_BOUND,
    UPPER_BOUND,
    /** A round whole number, which a spreadsheet writes as 1E+12 and loses nothing by it. */
    LIMIT,
    /** A column that indel does not know. */
    OTHER;

    static Kind of(String label) {
        return Column.withLabel(label).map(Kind::of).orElse(OTHER);
    }

    private static Kind of(Column column) {
        return switch (column) {
            case D, I, ALPHA, GAMMA, K, PRECISION, TARGET_FER -> PARAMETER;
            case N,
                    SEED,
                    UPPER_BLOCK,
                    BITS,
                    TRIALS,
                    ERRORS,
                    UNDECIDED,
                    WORDS,
                    MAX_DRAWS,
                    SHARD,
                    SHARDS,
                    K_LOW,
                    K_HIGH,
                    MESSAGE,
                    FORMAT_VERSION -> WHOLE;
            case RATE, DECODER_RATE, PENALTY, INFO_RATE, EQUIVOCATION, DT_RATE, NORMAL_RATE, LOG2_METRIC -> RATE;
            case DECODER, THEOREM, QUANTITY, METHOD, FINGERPRINT, X, Y, S, T, INSERTED, CODEWORD, TIED -> TEXT;
            case UPPER_GAP, INFO_RATE_SE, DECODER_RATE_SE, PENALTY_SE, DT_BOUND_SE -> STANDARD_ERROR;
            case FER, FER_LOW, FER_HIGH, DT_BOUND, NORMAL_FER -> PROBABILITY;
            case CODEBOOK -> USER_TEXT;
            case ERROR_LIMIT, TRIAL_LIMIT -> LIMIT;
            case BOUND, PENALTY_BOUND -> LOWER_BOUND;
            case UPPER_BOUND -> UPPER_BOUND;
        };
    }
}
