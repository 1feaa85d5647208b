package org.indel.analysis.fit;

import static org.indel.analysis.fit.EditTally.Count.DOUBLE_DELETIONS;
import static org.indel.analysis.fit.EditTally.Count.DOUBLE_INSERTIONS;
import static org.indel.analysis.fit.EditTally.Count.END_EDITS;
import static org.indel.analysis.fit.EditTally.Count.END_LETTERS;
import static org.indel.analysis.fit.EditTally.Count.NEIGHBOURS;
import static org.indel.analysis.fit.EditTally.Count.START_EDITS;
import static org.indel.analysis.fit.EditTally.Count.START_LETTERS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.channel.InDelChannel;

/** Where the reads depart from a channel that treats every letter alike and independently. */
final class Misfits {
    // A departure is reported if it is both sure and large enough to matter.
    private static final double STANDARD_ERRORS = 4;
    private static final double RATIO = 1.25;

    private Misfits() {}

    static List<String> of(InDelChannel channel, List<EditTally> tallies) {
        double d = channel.d();
        double i = channel.i();
        String ends = "the %s " + ForwardBackward.END
                + " letters have %%.1f times the deletions and insertions that the model expects: %s";
        return Stream.of(
                        excess(tallies, DOUBLE_DELETIONS, NEIGHBOURS, d * d)
                                .map(ratio -> format(
                                        "deletions come in bursts: neighbours are both deleted %.1f times as often as the model expects",
                                        ratio)),
                        excess(tallies, DOUBLE_INSERTIONS, NEIGHBOURS, i * i)
                                .map(ratio -> format(
                                        "insertions come in bursts: they follow each other %.1f times as often as the model expects",
                                        ratio)),
                        excess(tallies, START_EDITS, START_LETTERS, d + i)
                                .map(ratio -> format(
                                        format(ends, "first", "the reads may not start where their words do"), ratio)),
                        excess(tallies, END_EDITS, END_LETTERS, d + i)
                                .map(ratio ->
                                        format(format(ends, "last", "the reads may run on or stop short"), ratio)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** If the model holds, an event's expected count given a read has the same mean as the count itself. */
    private static Optional<Double> excess(
            List<EditTally> tallies, EditTally.Count event, EditTally.Count chances, double probability) {
        double expected = probability
                * tallies.stream().mapToDouble(tally -> tally.get(chances)).sum();
        double found = tallies.stream().mapToDouble(tally -> tally.get(event)).sum();
        double variance = tallies.stream()
                .mapToDouble(tally -> Math.pow(tally.get(event) - probability * tally.get(chances), 2))
                .sum();
        return found > RATIO * expected && found - expected > Math.max(1, STANDARD_ERRORS * Math.sqrt(variance))
                ? Optional.of(found / expected)
                : Optional.empty();
    }
}
