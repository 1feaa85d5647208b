package org.indel.codec.internal.flanks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.indel.channel.internal.Bits;

/**
 * Adds up the findings of one read, and gives the ratio of each way to explain it. A long read without flanks has thousands of
 * findings, so only the few that matter singly are kept.
 */
public final class Findings {
    // The number of constructs in a read with several follows Poisson's law with mean 1, given that it is at least 2.
    // Their places are uniform, so a set of k places has the weight 1/(e − 2) times the product of its k priors.
    private static final double LOG2_SEVERAL = -Bits.log2(Math.E - 2);
    // Two findings can be two constructs if those would overlap by less than this share of their length.
    private static final double MOST_OVERLAP = 0.25;

    private final double log2Words;
    private final int constructLength;
    private final int readLength;
    private final double log2Strands;
    private final double[] log2Listed = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private double log2Unlisted = Double.NEGATIVE_INFINITY;
    /** Each finding that explains the read better than no construct does. */
    private final List<Finding> evident = new ArrayList<>();
    /** For each strand, the finding with the best word. */
    private final List<Finding> best = new ArrayList<>();

    public Findings(int words, int constructLength, int readLength, int strands) {
        this.log2Words = Bits.log2(words);
        this.constructLength = constructLength;
        this.readLength = readLength;
        this.log2Strands = Bits.log2(strands);
    }

    /** Takes all findings of the forward strand before those of the other. */
    public void add(Finding finding) {
        addRatios(finding.reversed(), finding.log2Listed(), finding.log2Unlisted());
        if (log2AnyWord(finding) > 0) {
            evident.add(finding);
        }
        int last = best.size() - 1;
        if (last < 0 || best.get(last).reversed() != finding.reversed()) {
            best.add(finding);
        } else if (finding.log2Best() > best.get(last).log2Best()) {
            best.set(last, finding);
        }
    }

    /** Adds the ratios of some starts of one strand: the mean of the listed words, and that of a random word. */
    public void addRatios(boolean reversed, double log2OfListed, double log2OfRandom) {
        int strand = reversed ? 1 : 0;
        log2Listed[strand] = Bits.log2Sum(log2Listed[strand], log2OfListed);
        log2Unlisted = Bits.log2Sum(log2Unlisted, log2OfRandom - log2Strands);
    }

    /** The ratio of a construct on either strand, whose word is as likely to be listed as not. */
    private double log2AnyWord(Finding finding) {
        return Bits.log2Sum(finding.log2Listed(), finding.log2Unlisted()) - 1 - log2Strands;
    }

    /** The findings that were kept, each once. */
    public List<Finding> kept() {
        var kept = new ArrayList<>(evident);
        best.stream().filter(finding -> log2AnyWord(finding) <= 0).forEach(kept::add);
        return kept;
    }

    /** The ratio of one listed word on one strand, averaged over the words. */
    public double log2Listed(boolean reversed) {
        return log2Listed[reversed ? 1 : 0];
    }

    /** The ratio of one random word, on either strand. */
    public double log2Unlisted() {
        return log2Unlisted;
    }

    /**
     * A word that may be called, with its parts of the ratios that are averaged over the words.
     *
     * @param finding where it shows best
     * @param log2Repeated its part of the ratio of several constructs that all have one word
     */
    public record Contender(
            int message, Finding finding, double log2Forward, double log2Reversed, double log2Repeated) {}

    /** The best word of each strand, the better first. */
    public List<Contender> contenders(List<List<Finding>> places) {
        var contenders = new ArrayList<Contender>();
        List<Finding> kept = kept();
        best.sort(Comparator.comparingDouble(Finding::log2Best).reversed());
        for (Finding finding : best) {
            int message = finding.seen().orElse(-1);
            if (message >= 0 && (contenders.isEmpty() || contenders.get(0).message() != message)) {
                contenders.add(new Contender(
                        message,
                        finding,
                        log2Sum(kept, each -> each.reversed() ? Double.NEGATIVE_INFINITY : each.log2Of(message))
                                - log2Words,
                        log2Sum(kept, each -> each.reversed() ? each.log2Of(message) : Double.NEGATIVE_INFINITY)
                                - log2Words,
                        log2Several(places, each -> each.log2Of(message) - log2Strands) - log2Words));
            }
        }
        return contenders;
    }

    /** The ratio of several constructs with independent words. */
    public double log2Mixed(List<List<Finding>> places) {
        return log2Several(places, this::log2AnyWord);
    }

    /** The evident findings in the order of the read, in groups. Those of one group overlap, so only one of them is true. */
    public List<List<Finding>> places() {
        if (evident.size() < 2) {
            return List.of(evident);
        }
        record Placed(Finding finding, int start) {}
        Placed[] placed = evident.stream()
                .map(finding -> new Placed(finding, finding.span(readLength).start()))
                .toArray(Placed[]::new);
        Arrays.sort(placed, Comparator.comparingInt(Placed::start));
        var places = new ArrayList<List<Finding>>();
        for (int index = 0; index < placed.length; index++) {
            if (index == 0
                    || placed[index].start() - placed[index - 1].start() >= (1 - MOST_OVERLAP) * constructLength) {
                places.add(new ArrayList<>());
            }
            places.get(places.size() - 1).add(placed[index].finding());
        }
        return places;
    }

    /** Sums, over every set of two places or more, the product of their ratios. */
    private static double log2Several(List<List<Finding>> places, ToDoubleFunction<Finding> log2Ratio) {
        double one = Double.NEGATIVE_INFINITY;
        double several = Double.NEGATIVE_INFINITY;
        for (List<Finding> place : places) {
            double here = log2Sum(place, log2Ratio);
            several = Bits.log2Sum(several, here + Bits.log2Sum(one, several));
            one = Bits.log2Sum(one, here);
        }
        return several + LOG2_SEVERAL;
    }

    private static double log2Sum(List<Finding> findings, ToDoubleFunction<Finding> log2Ratio) {
        double sum = Double.NEGATIVE_INFINITY;
        for (Finding finding : findings) {
            sum = Bits.log2Sum(sum, log2Ratio.applyAsDouble(finding));
        }
        return sum;
    }

    public int readLength() {
        return readLength;
    }
}
