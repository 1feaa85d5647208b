package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Word;
import org.indel.codec.Codebook;

/**
 * Two different codewords with the longest common subsequence. Among equally close pairs it is the one with the lowest
 * {@code otherMessage}, and then the lowest {@code message}.
 *
 * @param distance the fewest deletions from each word that make the two equal. If no codeword repeats, the code corrects any
 *     {@code distance − 1} deletions and insertions, by Levenshtein's argument.
 */
public record ClosestPair(int message, int otherMessage, int distance) {
    private static final double MOST_STEPS = 4e11;
    private static final int WORDS_A_TASK = 512;
    private static final Comparator<ClosestPair> ORDER = Comparator.comparingInt(ClosestPair::distance)
            .thenComparingInt(ClosestPair::otherMessage)
            .thenComparingInt(ClosestPair::message);

    /**
     * Compares every pair of the distinct words; empty if there is only one. It refuses at once where the pairs, times n,
     * times n/64 rounded up, exceed 4e11.
     *
     * @param progress hears the share that is done, on the calling thread
     */
    public static Optional<ClosestPair> of(Codebook codebook, int threads, DoubleConsumer progress) {
        int n = codebook.length();
        int most = (int) Math.sqrt(2 * MOST_STEPS / n / IntMath.divide(n, Long.SIZE, RoundingMode.CEILING));
        checkInput(
                codebook.distinctSize() <= most,
                "%s distinct words are too many to compare in pairs: at length %s the limit is %s",
                codebook.distinctSize(),
                n,
                most);
        var seen = new HashSet<Word>();
        int[] messages = IntStream.range(0, codebook.size())
                .filter(message -> seen.add(codebook.word(message)))
                .toArray();
        int tasks = IntMath.divide(messages.length, WORDS_A_TASK, RoundingMode.CEILING);
        var found = new ArrayList<ClosestPair>();
        Parallel.forEachWhile(
                tasks, threads, task -> endingIn(codebook, messages, (int) task * WORDS_A_TASK), closest -> {
                    closest.ifPresent(found::add);
                    progress.accept(Math.pow((double) found.size() / tasks, 2));
                    // No two different words are closer than 1.
                    return closest.isEmpty() || closest.get().distance > 1;
                });
        return found.stream().min(ORDER);
    }

    /** The first message that repeats an earlier one's word, with that earlier one; empty if all the words differ. */
    public static Optional<ClosestPair> firstRepeat(Codebook codebook) {
        var first = new HashMap<Word, Integer>();
        for (int message = 0; message < codebook.size(); message++) {
            Integer earlier = first.putIfAbsent(codebook.word(message), message);
            if (earlier != null) {
                return Optional.of(new ClosestPair(earlier, message, 0));
            }
        }
        return Optional.empty();
    }

    /** The closest pair whose later word is one of the {@link #WORDS_A_TASK} from {@code start} on. */
    private static Optional<ClosestPair> endingIn(Codebook codebook, int[] messages, int start) {
        int end = Math.min(messages.length, start + WORDS_A_TASK);
        var later = new CommonSubsequences(IntStream.range(start, end)
                .mapToObj(index -> codebook.word(messages[index]))
                .toList());
        ClosestPair best = null;
        for (int first = 0; first < end - 1; first++) {
            Parallel.stopIfCancelled();
            int[] common = later.longestWith(codebook.word(messages[first]));
            for (int second = Math.max(start, first + 1); second < end; second++) {
                int distance = codebook.length() - common[second - start];
                if (best == null
                        || distance < best.distance
                        || (distance == best.distance && messages[second] < best.otherMessage)) {
                    best = new ClosestPair(messages[first], messages[second], distance);
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
