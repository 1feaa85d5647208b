package org.indel.analysis.internal.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;

/**
 * A search for a good code.
 *
 * @param work how much it may do, in units that take about five seconds on one core
 * @param progress hears the share that is done
 * @param improved hears each code that is the best so far, by the search's own measure
 */
public record Search(
        InDelChannel channel,
        AllowedWords allowed,
        Seed seed,
        double work,
        int threads,
        DoubleConsumer progress,
        Consumer<List<Word>> improved) {
    private static final int TRIES_OF_THE_SOURCE = 8;

    /** Different allowed words, from the source as far as it readily gives them, and else uniform ones. */
    public List<Word> draw(MarkovSource source, int count) {
        var random = seed.child("start").generator();
        var words = new LinkedHashSet<Word>();
        while (words.size() < count) {
            words.add(Stream.generate(() -> source.drawWord(allowed.length(), random))
                    .limit(TRIES_OF_THE_SOURCE)
                    .filter(word -> allowed.contains(word.letters()) && !words.contains(word))
                    .findFirst()
                    .orElseGet(() -> allowed.toWord(allowed.draw(random))));
        }
        return List.copyOf(words);
    }

    /** The best code that is found from this one. It anneals on the error rate where it can, and else on confusable pairs. */
    public List<Word> improve(List<Word> start) {
        if (start.size() == 1) {
            return start;
        }
        return ErrorRateSearch.of(this)
                .map(exact -> {
                    List<Word> found = exact.improve(start);
                    return exact.isBlind() ? new PairSearch(this, found).run() : found;
                })
                .orElseGet(() -> new PairSearch(this, start).run());
    }
}
