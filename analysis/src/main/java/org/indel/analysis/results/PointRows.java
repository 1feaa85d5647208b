package org.indel.analysis.results;

import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.BOUND;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.DT_BOUND;
import static org.indel.analysis.results.Column.DT_BOUND_SE;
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
import static org.indel.analysis.results.Column.TRIALS;
import static org.indel.analysis.results.Column.TRIAL_LIMIT;
import static org.indel.analysis.results.Column.UNDECIDED;
import static org.indel.analysis.results.Column.WORDS;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Method;
import org.indel.channel.MarkovSource;
import org.indel.io.internal.table.Cells;

/** The rows of {@code indel simulate}: what one holds, and when two are about the same trials. */
final class PointRows {

    private static final ImmutableList<Column> IDENTITY =
            ImmutableList.of(D, I, ALPHA, GAMMA, N, K, DECODER, SEED, METHOD, FINGERPRINT, MAX_DRAWS);
    private static final ImmutableList<Column> COLUMNS = ImmutableList.of(
            D,
            I,
            ALPHA,
            GAMMA,
            N,
            K,
            RATE,
            DECODER,
            SEED,
            TRIALS,
            ERRORS,
            UNDECIDED,
            FER,
            FER_LOW,
            FER_HIGH,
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

    /** A point's row before its first trial. */
    static Row blank(Point point, StoppingRule rule, Shard shard, boolean exact) {
        Code code = point.code();
        var row = emptyCells()
                .putAll(ResultRows.start(point.channel()).build())
                .put(GAMMA, code.markovSource().map(MarkovSource::gamma).orElse(null))
                .put(N, code.length())
                .put(K, code.log2Size())
                .put(RATE, code.log2Size() / code.length())
                .put(DECODER, point.decoder().label())
                .put(SEED, point.seed());
        ResultRows.putTally(row, Tally.EMPTY);
        row.put(METHOD, (exact ? Method.EXACT : Method.SIMULATED).label());
        if (code instanceof Code.Averaged averaged) {
            row.put(METHOD, Method.ENSEMBLE.label())
                    .put(MAX_DRAWS, averaged.ensemble().maxDraws());
        } else if (code instanceof Code.Given given) {
            row.put(WORDS, given.codebook().size())
                    .put(CODEBOOK, given.name())
                    .put(FINGERPRINT, given.codebook().fingerprint());
        }
        return ResultRows.finish(row.put(SHARD, shard.index())
                .put(SHARDS, shard.count())
                .put(ERROR_LIMIT, exact || rule.isFixed() ? null : rule.errors())
                .put(TRIAL_LIMIT, exact ? null : rule.trials()));
    }

    /** The cells that decide a row's trials, apart from its shard. */
    static ImmutableMap<Column, String> identity(Row row) {
        return Maps.toMap(IDENTITY, column -> {
            // A fingerprint says all about its codebook, and k is then no round number.
            if (row.has(FINGERPRINT) && (column == K || column == GAMMA)) {
                return "";
            }
            return row.cells().get(column.label()) instanceof Double number
                    ? Cells.exact(Cells.rounded(number, DIGITS_COMPARED))
                    : row.text(column);
        });
    }

    static Tally tally(Row row) {
        return new Tally(row.whole(TRIALS), row.whole(ERRORS), row.whole(UNDECIDED));
    }

    static StoppingRule rule(Row row) {
        return new StoppingRule(row.whole(row.has(ERROR_LIMIT) ? ERROR_LIMIT : TRIAL_LIMIT), row.whole(TRIAL_LIMIT));
    }

    static Shard shard(Row row) {
        return new Shard(Ints.saturatedCast(row.whole(SHARD)), Ints.saturatedCast(row.whole(SHARDS)));
    }

    /** Reads a file of such rows. */
    static List<Row> read(Path file, Consumer<String> comments) throws IOException {
        return ResultFile.read(file, comments, row -> {
            checkInput(row.has(METHOD), "this is no result of indel simulate");
            for (Column column : List.of(D, I, ALPHA, N, K, DECODER, SEED)) {
                checkInput(row.has(column), "this row has no %s", column.label());
            }
            checkInput(
                    row.text(METHOD).equals(Method.EXACT.label())
                            || tally(row).trials() <= shard(row).share(row.whole(TRIAL_LIMIT)),
                    "this row has more trials than its trial_limit allows");
        });
    }

    static String describe(Row row) {
        return Stream.of(D, I, N, K, DECODER)
                .map(column -> column.label() + "="
                        + Cells.forDisplay(column.field().type(), row.cells().get(column.label())))
                .collect(Collectors.joining(" "));
    }
}
