package org.indel.analysis.results;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.indel.analysis.internal.Method;
import org.indel.io.internal.table.CellType;
import org.indel.io.internal.table.Cells;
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
    THEOREM(CellType.LABEL, Trait.SETTING),
    BOUND(CellType.LOWER_BOUND),
    DECODER_RATE(CellType.RATE),
    PENALTY(CellType.RATE, Trait.DETAIL),
    UPPER_BOUND(CellType.UPPER_BOUND),
    UPPER_BLOCK(CellType.WHOLE, Trait.SETTING),
    UPPER_GAP(CellType.STANDARD_ERROR, Trait.HIDDEN),
    QUANTITY(CellType.LABEL, Trait.SETTING),
    INFO_RATE(CellType.RATE),
    INFO_RATE_SE(CellType.STANDARD_ERROR),
    DECODER_RATE_SE(CellType.STANDARD_ERROR, Trait.HIDDEN),
    PENALTY_SE(CellType.STANDARD_ERROR, Trait.DETAIL),
    EQUIVOCATION(CellType.RATE, Trait.DETAIL),
    PENALTY_BOUND(CellType.LOWER_BOUND, Trait.DETAIL),
    PRECISION(CellType.PARAMETER, Trait.HIDDEN),
    BITS(CellType.WHOLE, Trait.HIDDEN),
    TRIALS(CellType.WHOLE, Trait.DETAIL),
    ERRORS(CellType.WHOLE, Trait.DETAIL),
    UNDECIDED(CellType.WHOLE),
    FER(CellType.PROBABILITY),
    FER_LOW(CellType.PROBABILITY),
    FER_HIGH(CellType.PROBABILITY),
    DT_BOUND(CellType.PROBABILITY, Trait.DETAIL),
    DT_BOUND_SE(CellType.STANDARD_ERROR, Trait.DETAIL),
    NORMAL_FER(CellType.PROBABILITY, Trait.DETAIL),
    METHOD(CellType.LABEL, Trait.IDENTIFYING, Trait.HIDDEN),
    WORDS(CellType.WHOLE, Trait.HIDDEN),
    CODEBOOK(CellType.USER_TEXT, Trait.HIDDEN),
    FINGERPRINT(CellType.LABEL, Trait.IDENTIFYING, Trait.HIDDEN),
    MAX_DRAWS(CellType.WHOLE, Trait.IDENTIFYING, Trait.HIDDEN),
    SHARD(CellType.WHOLE, Trait.HIDDEN),
    SHARDS(CellType.WHOLE, Trait.HIDDEN),
    ERROR_LIMIT(CellType.LIMIT, Trait.HIDDEN),
    TRIAL_LIMIT(CellType.LIMIT, Trait.HIDDEN),
    TARGET_FER(CellType.PARAMETER, Trait.SETTING),
    K_LOW(CellType.WHOLE),
    K_HIGH(CellType.WHOLE),
    DT_RATE(CellType.RATE, Trait.DETAIL),
    NORMAL_RATE(CellType.RATE, Trait.DETAIL),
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
    SOURCE(CellType.USER_TEXT, Trait.SETTING, Trait.OPTIONAL),
    SOURCE_FINGERPRINT(CellType.LABEL, Trait.IDENTIFYING, Trait.OPTIONAL, Trait.HIDDEN),
    EQUIVOCATION_SE(CellType.STANDARD_ERROR, Trait.DETAIL, Trait.OPTIONAL),
    SUBSTITUTED(CellType.TEXT, Trait.OPTIONAL),
    UNDETECTED(CellType.WHOLE, Trait.OPTIONAL),
    READ(CellType.USER_TEXT, Trait.OPTIONAL),
    NAME(CellType.USER_TEXT, Trait.OPTIONAL),
    POSTERIOR(CellType.RATE, Trait.OPTIONAL),
    REVERSED(CellType.TEXT, Trait.OPTIONAL),
    BARCODE(CellType.TEXT),
    START(CellType.WHOLE),
    END(CellType.WHOLE),
    FILE(CellType.TEXT),
    D_SE(CellType.STANDARD_ERROR),
    I_SE(CellType.STANDARD_ERROR),
    ALPHA_SE(CellType.STANDARD_ERROR),
    SUB_SE(CellType.STANDARD_ERROR),
    READS(CellType.WHOLE),
    FOREIGN_SHARE(CellType.PROBABILITY),
    LARGEST_LIST(CellType.WHOLE),
    LOWER(CellType.LOWER_BOUND),
    UPPER(CellType.UPPER_BOUND),
    LOWER_WINDOW(CellType.WHOLE, Trait.DETAIL),
    UPPER_WINDOW(CellType.WHOLE, Trait.DETAIL),
    EFFORT(CellType.LABEL, Trait.SETTING),
    DISTINCT(CellType.WHOLE),
    REPEATS(CellType.WHOLE),
    CORRECTS(CellType.WHOLE),
    DISTANCE(CellType.WHOLE),
    OTHER_MESSAGE(CellType.WHOLE),
    OTHER_CODEWORD(CellType.TEXT),
    EFFECTIVE_ERRORS(CellType.WHOLE, Trait.DETAIL, Trait.OPTIONAL),
    UNION_BOUND(CellType.PROBABILITY_CEILING, Trait.OPTIONAL),
    CONVERSE(CellType.PROBABILITY_FLOOR, Trait.OPTIONAL),
    RANDOM_FER(CellType.PROBABILITY),
    RANDOM_FER_LOW(CellType.PROBABILITY, Trait.DETAIL),
    RANDOM_FER_HIGH(CellType.PROBABILITY, Trait.DETAIL);

    private enum Trait {
        /** Two rows that differ in this column are about different trials. */
        IDENTIFYING,
        /** The column only serves to run a row again, so a table for a person leaves it out. */
        HIDDEN,
        /** It says what was asked for, as an identifying column does. */
        SETTING,
        /** A narrow terminal may leave it out. */
        DETAIL,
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
        return field(role());
    }

    private Field field(Field.Role role) {
        return new Field(label, type, role, this::saysNothing, whenAbsent());
    }

    private Field.Role role() {
        if (traits.contains(Trait.HIDDEN)) {
            return Field.Role.HIDDEN;
        }
        if (traits.contains(Trait.DETAIL)) {
            return Field.Role.DETAIL;
        }
        return traits.contains(Trait.SETTING) || isIdentifying() ? Field.Role.SETTING : Field.Role.RESULT;
    }

    /** An exact error rate has no trials and no interval, and most runs leave nothing undecided. */
    private boolean saysNothing(Map<String, @Nullable Object> row) {
        return switch (this) {
            case TRIALS, FER_LOW, FER_HIGH -> Method.EXACT.label().equals(row.get(METHOD.label));
            case ERRORS -> TRIALS.saysNothing(row) || row.get(label) == null;
            case UNDECIDED -> Long.valueOf(0).equals(row.get(label));
            case MESSAGE -> false;
            default -> Cells.exact(field().in(row)).isEmpty();
        };
    }

    /**
     * The fields of one table. Two kinds of column are results there, whatever they are elsewhere: the number of words where no k
     * says the same, and a parameter with a standard error beside it, which was therefore estimated.
     */
    static List<Field> fields(List<String> labels) {
        return labels.stream()
                .map(label -> withLabel(label)
                        .filter(column -> column == WORDS
                                ? !labels.contains(K.label)
                                : column.isIdentifying() && labels.contains(label + "_se"))
                        .map(column -> column.field(Field.Role.RESULT))
                        .orElseGet(() -> field(label)))
                .toList();
    }

    /** How the column of this name is read and written, be it one of ours or a user's. */
    static Field field(String label) {
        return withLabel(label)
                .map(Column::field)
                .orElseGet(() -> new Field(label, CellType.OTHER, Field.Role.RESULT, row -> false, null));
    }
}
