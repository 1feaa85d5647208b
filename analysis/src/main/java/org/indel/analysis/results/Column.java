package org.indel.analysis.results;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The columns of indel's tables. {@code docs/files.md} says what each one means. */
public enum Column {
    D,
    I,
    ALPHA,
    GAMMA,
    N,
    K,
    RATE,
    DECODER,
    SEED,

    THEOREM,
    BOUND,
    DECODER_RATE,
    PENALTY,
    UPPER_BOUND,
    UPPER_BLOCK,
    UPPER_GAP,

    QUANTITY,
    INFO_RATE,
    INFO_RATE_SE,
    DECODER_RATE_SE,
    PENALTY_SE,
    EQUIVOCATION,
    PENALTY_BOUND,
    PRECISION,
    BITS,

    TRIALS,
    ERRORS,
    UNDECIDED,
    FER,
    FER_LOW,
    FER_HIGH,
    DT_BOUND,
    DT_BOUND_SE,
    NORMAL_FER,
    METHOD,
    WORDS,
    CODEBOOK,
    FINGERPRINT,
    MAX_DRAWS,
    SHARD,
    SHARDS,
    ERROR_LIMIT,
    TRIAL_LIMIT,

    TARGET_FER,
    K_LOW,
    K_HIGH,
    DT_RATE,
    NORMAL_RATE,

    X,
    Y,
    S,
    T,
    INSERTED,
    MESSAGE,
    CODEWORD,
    LOG2_METRIC,
    TIED,

    FORMAT_VERSION;

    private static final ImmutableMap<String, Column> BY_LABEL = Maps.uniqueIndex(List.of(values()), Column::label);

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The column with this name in a header, if there is one. */
    public static Optional<Column> withLabel(String label) {
        return Optional.ofNullable(BY_LABEL.get(label.toLowerCase(Locale.ROOT)));
    }

    /** The name in a header, such as {@code fer_low}. */
    public String label() {
        return label;
    }
}
