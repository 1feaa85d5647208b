package org.indel.codec.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.OutputLength;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.law.OutputLaw;

/**
 * Decodes one frame with two searches, one from each end. The one that needs the shorter list runs next. After each attempt,
 * a prefix and a suffix with the same window are joined into a whole path, so the searches can meet inside the noisiest
 * stretch and neither has to cross it.
 */
public final class ListDecoder {
    /** The most paths whose check is tested, which bounds the chance that a wrong one passes. */
    public static final int MOST_CHECKS = 32;

    /** A search follows a dip of this many bits more than log₂ of its list. */
    public static final double DEPTH_BEYOND_THE_LIST = 14;

    private static final int CHECKS_AN_ATTEMPT = 2;

    /**
     * The path, unless the decoder gave up.
     *
     * @param largestList the most prefixes that were held at once
     */
    public record Result(Optional<BitWord> path, int largestList) {}

    private record Candidate(double log2Weight, Supplier<BitWord> path) {}

    private final Tree tree;
    private final List<OneWaySearch> searches;
    private final Predicate<BitWord> passesCheck;
    private final Set<BitWord> checked = new HashSet<>();

    private ListDecoder(Tree tree, List<OneWaySearch> searches, Predicate<BitWord> passesCheck) {
        this.tree = tree;
        this.searches = searches;
        this.passesCheck = passesCheck;
    }

    /** The likeliest path that it finds to pass the check, with lists of at most so many. */
    public static Result decode(
            Tree tree, InDelChannel channel, OutputLaw law, Word y, int mostPaths, Predicate<BitWord> passesCheck) {
        return decode(tree, channel, law, y, mostPaths, passesCheck, RowKernel.BEST);
    }

    static Result decode(
            Tree tree,
            InDelChannel channel,
            OutputLaw law,
            Word y,
            int mostPaths,
            Predicate<BitWord> passesCheck,
            RowKernel kernel) {
        if (!OutputLength.isPossible(channel, tree.n(), y.length())) {
            return new Result(Optional.empty(), 0);
        }
        double[] gains = law.inverseConditionals(y.letters());
        List<OneWaySearch> searches = (tree.isReversible() ? Stream.of(false, true) : Stream.of(false))
                .map(backward -> new OrientedTree(tree, backward))
                .map(walk -> new OneWaySearch(walk, new Frame(channel, walk, y, gains), kernel, mostPaths))
                .toList();
        Optional<BitWord> path = new ListDecoder(tree, searches, passesCheck).run();
        return new Result(
                path,
                searches.stream().mapToInt(OneWaySearch::largestList).max().orElseThrow());
    }

    private Optional<BitWord> run() {
        while (true) {
            OneWaySearch search = Collections.min(searches, Comparator.comparingDouble(OneWaySearch::depth));
            List<Candidate> candidates = complete(search.walk, search.attempt());
            if (searches.size() == 2) {
                join(searches.get(0), searches.get(1), candidates);
            }
            boolean last = searches.stream().allMatch(each -> Double.isInfinite(each.depth()));
            Optional<BitWord> found = check(candidates, last ? MOST_CHECKS : CHECKS_AN_ATTEMPT);
            if (found.isPresent() || last || checked.size() == MOST_CHECKS) {
                return found;
            }
        }
    }

    private List<Candidate> complete(OrientedTree walk, PathList list) {
        var candidates = new ArrayList<Candidate>();
        IntStream.range(0, list.size)
                .forEach(path -> candidates.add(new Candidate(list.log2Weight(path), () -> {
                    BitWord bits = list.path(path);
                    return BitWord.of(tree.bits(), bit -> walk.bit(bits, bit));
                })));
        return candidates;
    }

    /** Adds each path whose front one search holds, and whose back the other. */
    private void join(OneWaySearch forward, OneWaySearch backward, List<Candidate> candidates) {
        forward.frontiers().forEach((position, fronts) -> {
            PathList backs = backward.frontiers().get(position);
            if (backs == null) {
                return;
            }
            var byWindow = new LongIntHashMap(fronts.size);
            for (int front = 0; front < fronts.size; front++) {
                int rival = byWindow.getIfAbsent(fronts.windows[front], front);
                byWindow.put(fronts.windows[front], fronts.weights[rival] > fronts.weights[front] ? rival : front);
            }
            IntStream.range(0, backs.size)
                    .filter(back -> byWindow.containsKey(backs.windows[back]))
                    .forEach(back -> {
                        int front = byWindow.get(backs.windows[back]);
                        candidates.add(new Candidate(fronts.log2Weight(front) + backs.log2Weight(back), () -> {
                            BitWord start = fronts.path(front);
                            BitWord end = backs.path(back);
                            return BitWord.of(
                                    tree.bits(),
                                    bit -> bit < start.length() ? start.bit(bit) : backward.walk.bit(end, bit));
                        }));
                    });
        });
    }

    /** Tests the heaviest few that are new. */
    private Optional<BitWord> check(List<Candidate> candidates, int most) {
        candidates.sort(Comparator.comparingDouble(Candidate::log2Weight).reversed());
        int limit = Math.min(MOST_CHECKS, checked.size() + most);
        for (int index = 0; index < candidates.size() && checked.size() < limit; index++) {
            BitWord path = candidates.get(index).path().get();
            if (checked.add(path) && passesCheck.test(path)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }
}
