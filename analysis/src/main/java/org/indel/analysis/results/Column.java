package org.indel.analysis.results;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.indel.io.internal.table.CellType;
import org.indel.io.internal.table.Field;
import org.jspecify.annotations.Nullable;

/** The columns of indel's tables. {@code docs/files.md} says what each one means. */
public enum Column {
    D(CellType.PARAMETER, Trait.IDENTIFYING),
    I(CellType.PARAMETER, Trait.IDENTIFYING),
    ALPHA(CellType.PARAMETER, Trait.IDENTIFYING),
    GAMMA(CellType.FINE_PARAMETER, Trait.IDENTIFYING),
    N(CellType.WHOLE, Trait.IDENTIFYING),
    K(CellType.PARAMETER, Trait.IDENTIFYING),
    RATE(CellType.RATE),
    DECODER(CellType.LABEL, Trait.IDENTIFYING),
    SEED(CellType.WHOLE, Trait.IDENTIFYING),
    THEOREM(CellType.LABEL),
    BOUND(CellType.LOWER_BOUND),
    DECODER_RATE(CellType.RATE),
    PENALTY(CellType.RATE),
    UPPER_BOUND(CellType.UPPER_BOUND),
    UPPER_BLOCK(CellType.WHOLE),
    UPPER_GAP(CellType.STANDARD_ERROR, Trait.HIDDEN),
    QUANTITY(CellType.LABEL),
    INFO_RATE(CellType.RATE),
    INFO_RATE_SE(CellType.STANDARD_ERROR),
    DECODER_RATE_SE(CellType.STANDARD_ERROR, Trait.HIDDEN),
    PENALTY_SE(CellType.STANDARD_ERROR),
    EQUIVOCATION(CellType.RATE),
    PENALTY_BOUND(CellType.LOWER_BOUND),
    PRECISION(CellType.PARAMETER, Trait.HIDDEN),
    BITS(CellType.WHOLE, Trait.HIDDEN),
    TRIALS(CellType.WHOLE),
    ERRORS(CellType.WHOLE),
    UNDECIDED(CellType.WHOLE),
    FER(CellType.PROBABILITY),
    FER_LOW(CellType.PROBABILITY),
    FER_HIGH(CellType.PROBABILITY),
    DT_BOUND(CellType.PROBABILITY),
    DT_BOUND_SE(CellType.STANDARD_ERROR),
    NORMAL_FER(CellType.PROBABILITY),
    METHOD(CellType.LABEL, Trait.IDENTIFYING, Trait.HIDDEN),
    WORDS(CellType.WHOLE, Trait.HIDDEN),
    CODEBOOK(CellType.USER_TEXT, Trait.HIDDEN),
    FINGERPRINT(CellType.LABEL, Trait.IDENTIFYING, Trait.HIDDEN),
    MAX_DRAWS(CellType.WHOLE, Trait.IDENTIFYING, Trait.HIDDEN),
    SHARD(CellType.WHOLE, Trait.HIDDEN),
    SHARDS(CellType.WHOLE, Trait.HIDDEN),
    ERROR_LIMIT(CellType.LIMIT, Trait.HIDDEN),
    TRIAL_LIMIT(CellType.LIMIT, Trait.HIDDEN),
    TARGET_FER(CellType.PARAMETER),
    K_LOW(CellType.WHOLE),
    K_HIGH(CellType.WHOLE),
    DT_RATE(CellType.RATE),
    NORMAL_RATE(CellType.RATE),
    X(CellType.TEXT),
    Y(CellType.TEXT),
    S(CellType.TEXT),
    T(CellType.TEXT),
    INSERTED(CellType.TEXT),
    MESSAGE(CellType.WHOLE),
    CODEWORD(CellType.TEXT),
    LOG2_METRIC(CellType.RATE),
    TIED(CellType.TEXT),
    FORMAT_VERSION(CellType.WHOLE, Trait.HIDDEN),
    ALPHABET(CellType.LABEL, Trait.IDENTIFYING, Trait.OPTIONAL),
    SUB(CellType.PARAMETER, Trait.IDENTIFYING, Trait.OPTIONAL),
    SOURCE(CellType.USER_TEXT, Trait.OPTIONAL),
    SOURCE_FINGERPRINT(CellType.LABEL, Trait.IDENTIFYING, Trait.OPTIONAL, Trait.HIDDEN),
    EQUIVOCATION_SE(CellType.STANDARD_ERROR, Trait.OPTIONAL),
    SUBSTITUTED(CellType.TEXT, Trait.OPTIONAL),
    UNDETECTED(CellType.WHOLE, Trait.OPTIONAL),
    READ(CellType.USER_TEXT, Trait.OPTIONAL),
    NAME(CellType.USER_TEXT, Trait.OPTIONAL),
    POSTERIOR(CellType.RATE, Trait.OPTIONAL),
    REVERSED(CellType.TEXT, Trait.OPTIONAL),
    D_SE(CellType.STANDARD_ERROR),
    I_SE(CellType.STANDARD_ERROR),
    ALPHA_SE(CellType.STANDARD_ERROR),
    SUB_SE(CellType.STANDARD_ERROR),
    READS(CellType.WHOLE),
    FOREIGN_SHARE(CellType.PROBABILITY),
    LARGEST_LIST(CellType.WHOLE);

    private enum Trait {
        /** Two rows that differ in this column are about different trials. */
        IDENTIFYING,
        /** The column only serves to run a row again, so a table for a person leaves it out. */
        HIDDEN,
        /** See {@link Column#isOptional}. */
        OPTIONAL
    }

    private static final ImmutableMap<String, Column> BY_LABEL = Maps.uniqueIndex(List.of(values()), Column::label);

    private final String label = name().toLowerCase(Locale.ROOT);
    private final CellType type;
    private final ImmutableSet<Trait> traits;

    Column(CellType type, Trait... traits) {
        this.type = type;
        this.traits = ImmutableSet.copyOf(traits);
    }

    /** The column with this name in a header, if there is one. */
    public static Optional<Column> withLabel(String label) {
        return Optional.ofNullable(BY_LABEL.get(label.toLowerCase(Locale.ROOT)));
    }

    /** The name in a header, such as {@code fer_low}. */
    public String label() {
        return label;
    }

    /** Whether a table has this column only if one of its rows uses the feature, as with {@code sub}. */
    public boolean isOptional() {
        return traits.contains(Trait.OPTIONAL);
    }

    boolean isIdentifying() {
        return traits.contains(Trait.IDENTIFYING);
    }

    /** What a row without this column means by it. */
    @Nullable
    Object whenAbsent() {
        return switch (this) {
            case ALPHABET -> "binary";
            case SUB -> 0.0;
            default -> null;
        };
    }

    Field field() {
        return new Field(label, type, !traits.contains(Trait.HIDDEN), whenAbsent());
    }

    /** How the column of this name is read and written, be it one of ours or a user's. */
    static Field field(String label) {
        return withLabel(label).map(Column::field).orElseGet(() -> new Field(label, CellType.OTHER, true, null));
    }
}
