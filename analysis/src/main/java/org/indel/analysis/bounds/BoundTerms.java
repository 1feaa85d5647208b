package org.indel.analysis.bounds;

import static org.indel.channel.internal.Bits.binaryEntropy;
import static org.indel.channel.internal.Bits.entropyTerm;
import static org.indel.channel.internal.Bits.log2;

import java.util.List;
import java.util.stream.DoubleStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.internal.law.Cascade;

/** The terms of one theorem on one channel. Theorems 1 to 3 are the general formulas at d = 0 or i = 0. */
final class BoundTerms {
    private final Theorem theorem;
    private final InDelChannel channel;
    private final boolean decodesI;
    private final RunLengthChannel deletions;
    private final List<RunLengthChannel> runLengthChannels;
    private final PowerSeries deletionPenalty;
    private final PowerSeries insertionPenalty;

    BoundTerms(Theorem theorem, InDelChannel channel) {
        this.theorem = theorem;
        this.channel = channel;
        this.decodesI = theorem == Theorem.INSERTION_1 || theorem == Theorem.INDEL_I;
        this.deletions = new RunLengthChannel(channel.d(), 0);
        // Given T, a complementary insertion can be flipped or removed. Given I, every insertion is removed.
        this.runLengthChannels = decodesI || channel.i() == 0
                ? List.of(deletions)
                : DoubleStream.of(channel.i(), channel.i() * channel.alpha())
                        .distinct()
                        .mapToObj(i -> new RunLengthChannel(channel.d(), i))
                        .toList();
        this.deletionPenalty = PenaltySeries.deletion(deletions);
        this.insertionPenalty = PenaltySeries.insertion(channel.i() / (1 - channel.d()), channel.alpha(), decodesI);
    }

    LowerBound at(double gamma) {
        double d = channel.d();
        var cascade = Cascade.of(channel, gamma);
        double q = cascade.q();
        double equivocation = runLengthChannels.stream()
                .mapToDouble(runs -> runs.equivocation(gamma))
                .min()
                .orElseThrow();
        double phiFactor = (1 - d) * (1 - q) * Math.pow(1 - gamma, 3) * d / (gamma * (1 - gamma * d));
        return new LowerBound(
                theorem,
                MarkovSource.of(gamma),
                (1 - d) * insertionEntropy(q, cascade.i()),
                (1 - d) * deletedRunEntropy(gamma, q, decodesI ? 0 : cascade.i()),
                (1 - gamma) * equivocation,
                (1 - d) * (1 - q) * (1 - q) * insertionPenalty.at(q),
                phiFactor * deletionPenalty.at(gamma));
    }

    /** For each bit that enters the insertion channel: the bound on H(I | Y) of Theorem 1, or on H(T | Y) of Theorem 2. */
    private double insertionEntropy(double q, double i) {
        double duplication = i * channel.alpha();
        double complementary = i - duplication;
        return decodesI
                ? splitEntropy(duplication, (1 - i) * q) + splitEntropy(complementary, (1 - i) * (1 - q))
                : splitEntropy(complementary, (1 - q) * (1 - complementary));
    }

    /** Theorem 4's A₁ + A₂ − θβ·log θ/(1 − θ)², which at i = 0 is Theorem 3's H(S₂ | Y₁Y₂). */
    private double deletedRunEntropy(double gamma, double q, double i) {
        double d = channel.d();
        double theta = (1 - gamma) * d / (1 - gamma * d);
        double beta = (1 - gamma) * (1 - d) / Math.pow(1 - gamma * d, 2);
        double flip = i * (1 - channel.alpha());
        double keep = 1 - flip;
        double odd = theta / (1 - theta * theta);
        double even = theta * odd;
        double sameRun = gamma * (1 - theta);

        double repeat = i * channel.alpha() + keep * q + flip * (1 - q);
        double a1 = odd * surprise(beta * keep, repeat)
                + even * surprise(beta * flip, repeat)
                + surprise(i * channel.alpha() + keep * sameRun + flip * beta, repeat);
        double change = keep * (1 - q) + flip * q;
        double a2 = even * surprise(beta * keep, change)
                + odd * surprise(beta * flip, change)
                + surprise(flip * sameRun + keep * beta, change);
        return a1 + a2 + beta * entropyTerm(theta) / Math.pow(1 - theta, 2);
    }

    /** (a + b)·h(a/(a + b)): the entropy of a choice between two events of probabilities a and b, times their total. */
    static double splitEntropy(double a, double b) {
        return a > 0 && b > 0 ? (a + b) * binaryEntropy(a / (a + b)) : 0;
    }

    private static double surprise(double part, double whole) {
        return part > 0 ? part * log2(whole / part) : 0;
    }
}
