package org.indel.analysis.results;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The columns of indel's tables. {@code docs/files.md} says what each one means. */
public enum Column {
    D(Kind.PARAMETER),
    I(Kind.PARAMETER),
    ALPHA(Kind.PARAMETER),
    GAMMA(Kind.PARAMETER),
    N(Kind.WHOLE),
    K(Kind.PARAMETER),
    RATE(Kind.RATE),
    DECODER(Kind.TEXT),
    SEED(Kind.WHOLE),

    THEOREM(Kind.TEXT),
    BOUND(Kind.RATE),
    DECODER_RATE(Kind.RATE),
    PENALTY(Kind.RATE),
    UPPER_BOUND(Kind.RATE),
    UPPER_BLOCK(Kind.WHOLE),
    UPPER_GAP(Kind.STANDARD_ERROR),

    QUANTITY(Kind.TEXT),
    INFO_RATE(Kind.RATE),
    INFO_RATE_SE(Kind.STANDARD_ERROR),
    DECODER_RATE_SE(Kind.STANDARD_ERROR),
    PENALTY_SE(Kind.STANDARD_ERROR),
    EQUIVOCATION(Kind.RATE),
    PENALTY_BOUND(Kind.RATE),
    PRECISION(Kind.PARAMETER),
    BITS(Kind.WHOLE),

    TRIALS(Kind.WHOLE),
    ERRORS(Kind.WHOLE),
    UNDECIDED(Kind.WHOLE),
    FER(Kind.PROBABILITY),
    FER_LOW(Kind.PROBABILITY),
    FER_HIGH(Kind.PROBABILITY),
    DT_BOUND(Kind.PROBABILITY),
    DT_BOUND_SE(Kind.STANDARD_ERROR),
    NORMAL_FER(Kind.PROBABILITY),
    METHOD(Kind.TEXT),
    WORDS(Kind.WHOLE),
    CODEBOOK(Kind.USER_TEXT),
    FINGERPRINT(Kind.TEXT),
    MAX_DRAWS(Kind.WHOLE),
    SHARD(Kind.WHOLE),
    SHARDS(Kind.WHOLE),
    ERROR_LIMIT(Kind.WHOLE),
    TRIAL_LIMIT(Kind.WHOLE),

    TARGET_FER(Kind.PARAMETER),
    K_LOW(Kind.WHOLE),
    K_HIGH(Kind.WHOLE),
    DT_RATE(Kind.RATE),
    NORMAL_RATE(Kind.RATE),

    X(Kind.TEXT),
    Y(Kind.TEXT),
    S(Kind.TEXT),
    T(Kind.TEXT),
    INSERTED(Kind.TEXT),
    MESSAGE(Kind.WHOLE),
    CODEWORD(Kind.TEXT),
    LOG2_METRIC(Kind.RATE),
    TIED(Kind.TEXT),

    FORMAT_VERSION(Kind.WHOLE);

    private static final ImmutableMap<String, Column> BY_LABEL = Maps.uniqueIndex(List.of(values()), Column::label);

    /** How a column's cells are read and shown. */
    enum Kind {
        PARAMETER,
        WHOLE,
        RATE,
        PROBABILITY,
        STANDARD_ERROR,
        TEXT,
        USER_TEXT,
        OTHER
    }

    private final Kind kind;
    private final String label = name().toLowerCase(Locale.ROOT);

    Column(Kind kind) {
        this.kind = kind;
    }

    /** The column with this name in a header, if there is one. */
    public static Optional<Column> withLabel(String label) {
        return Optional.ofNullable(BY_LABEL.get(label.toLowerCase(Locale.ROOT)));
    }

    /** The name in a header, such as {@code fer_low}. */
    public String label() {
        return label;
    }

    static Kind kindOf(String label) {
        return withLabel(label).map(column -> column.kind).orElse(Kind.OTHER);
    }
}
