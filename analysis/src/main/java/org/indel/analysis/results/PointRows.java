package org.indel.analysis.results;

import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.ALPHABET;
import static org.indel.analysis.results.Column.BOUND;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.CONVERSE;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.DT_BOUND;
import static org.indel.analysis.results.Column.DT_BOUND_SE;
import static org.indel.analysis.results.Column.EFFECTIVE_ERRORS;
import static org.indel.analysis.results.Column.ERRORS;
import static org.indel.analysis.results.Column.ERROR_LIMIT;
import static org.indel.analysis.results.Column.FER;
import static org.indel.analysis.results.Column.FER_HIGH;
import static org.indel.analysis.results.Column.FER_LOW;
import static org.indel.analysis.results.Column.FINGERPRINT;
import static org.indel.analysis.results.Column.FORMAT_VERSION;
import static org.indel.analysis.results.Column.GAMMA;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.K;
import static org.indel.analysis.results.Column.MAX_DRAWS;
import static org.indel.analysis.results.Column.METHOD;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.NORMAL_FER;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.SEED;
import static org.indel.analysis.results.Column.SHARD;
import static org.indel.analysis.results.Column.SHARDS;
import static org.indel.analysis.results.Column.SOURCE;
import static org.indel.analysis.results.Column.SOURCE_FINGERPRINT;
import static org.indel.analysis.results.Column.SUB;
import static org.indel.analysis.results.Column.TRIALS;
import static org.indel.analysis.results.Column.TRIAL_LIMIT;
import static org.indel.analysis.results.Column.UNDECIDED;
import static org.indel.analysis.results.Column.UNDETECTED;
import static org.indel.analysis.results.Column.UNION_BOUND;
import static org.indel.analysis.results.Column.WORDS;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Method;
import org.indel.io.internal.table.Cells;

/** The rows of {@code indel simulate}: what one holds, and when two are about the same trials. */
final class PointRows {

    private static final ImmutableList<Column> IDENTITY =
            Stream.of(Column.values()).filter(Column::isIdentifying).collect(ImmutableList.toImmutableList());
    private static final ImmutableList<Column> COLUMNS = ImmutableList.of(
            ALPHABET,
            D,
            I,
            ALPHA,
            SUB,
            GAMMA,
            SOURCE,
            SOURCE_FINGERPRINT,
            N,
            K,
            RATE,
            DECODER,
            SEED,
            TRIALS,
            ERRORS,
            EFFECTIVE_ERRORS,
            UNDETECTED,
            UNDECIDED,
            FER,
            FER_LOW,
            FER_HIGH,
            UNION_BOUND,
            CONVERSE,
            BOUND,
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
            FORMAT_VERSION);
    // A spreadsheet keeps about this many digits.
    private static final int DIGITS_COMPARED = 9;

    private PointRows() {}

    /** Every column, in its usual place. */
    static Row.Builder emptyCells() {
        var row = Row.builder();
        COLUMNS.forEach(column -> row.put(column, null));
        return row;
    }

    /** Whether the row's α has no effect on its trials, because nothing is inserted. */
    static boolean alphaHasNoEffect(Row row) {
        return row.number(I) == 0;
    }

    /** The cells that decide a row's trials, apart from its shard. */
    static ImmutableMap<Column, String> identity(Row row) {
        return Maps.toMap(IDENTITY, column -> {
            // A fingerprint says all about its codebook, and k is then no round number.
            boolean follows = row.has(FINGERPRINT) && (column == K || column == GAMMA || column == SOURCE_FINGERPRINT);
            if (follows || (column == ALPHA && alphaHasNoEffect(row))) {
                return "";
            }
            Object cell = column.field().in(row.cells());
            return Cells.exact(cell instanceof Double number ? (Object) Cells.rounded(number, DIGITS_COMPARED) : cell);
        });
    }

    static Tally tally(Row row) {
        return new Tally(row.whole(TRIALS), row.whole(ERRORS), row.whole(UNDECIDED));
    }

    static long undetected(Row row) {
        return row.has(UNDETECTED) ? row.whole(UNDETECTED) : 0;
    }

    static StoppingRule rule(Row row) {
        return new StoppingRule(row.whole(row.has(ERROR_LIMIT) ? ERROR_LIMIT : TRIAL_LIMIT), row.whole(TRIAL_LIMIT));
    }

    static Shard shard(Row row) {
        return new Shard(Ints.saturatedCast(row.whole(SHARD)), Ints.saturatedCast(row.whole(SHARDS)));
    }

    /** Refuses a stored row that is of another kind, or damaged. */
    static void check(Row row) {
        checkInput(row.has(METHOD), "this is no result of indel simulate");
        for (Column column : List.of(D, I, ALPHA, N, K, DECODER, SEED)) {
            checkInput(row.has(column), "this row has no %s", column.label());
        }
        boolean rare = row.text(METHOD).equals(Method.RARE.label());
        checkInput(!rare || row.has(EFFECTIVE_ERRORS), "this row has no %s", EFFECTIVE_ERRORS.label());
        checkInput(
                row.text(METHOD).equals(Method.EXACT.label())
                        || (rare ? row.whole(TRIALS) : tally(row).trials())
                                <= shard(row).share(row.whole(TRIAL_LIMIT)),
                "this row has more trials than its trial_limit allows");
    }

    static String describe(Row row) {
        return Stream.of(D, I, SUB, N, K, DECODER)
                .filter(row::has)
                .map(column -> column.label() + "="
                        + Cells.forDisplay(column.field().type(), row.cells().get(column.label())))
                .collect(Collectors.joining(" "));
    }

    /** The row with these counts. It keeps the undetected errors only if it has that column. */
    static Row withCounts(Row row, Tally tally, long undetected) {
        var counted = ResultRows.putTally(row.toBuilder(), tally);
        return (row.has(UNDETECTED) ? counted.put(UNDETECTED, undetected) : counted).build();
    }
}
