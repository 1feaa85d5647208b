package org.indel.cli.internal.decoding;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.indel.channel.Alignment;
import org.indel.cli.internal.options.CallOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.codec.Decision;
import org.indel.codec.ForeignShare;
import org.indel.codec.ReadCall;
import org.indel.io.internal.text.NamedWord;

/** Turns the calls of a run, in their order, into posteriors, declines those below the least, and counts them. */
public final class Caller {
    private static final double SURE = 0.99;
    private static final double MANY_FOREIGN = 0.1;
    private static final int ENOUGH_READS = 200;

    /** What a worker found for a read. */
    public record Called(NamedWord read, ReadCall call, Optional<Alignment> alignment) {}

    private final double minPosterior;
    private final OptionalDouble givenShare;
    private final ForeignShare learnedShare = new ForeignShare();
    private long reads;
    private long called;
    private long sure;
    private double expectedWrong;
    private double expectedForeign;

    public Caller(CallOptions options) {
        this.minPosterior = options.minPosterior();
        this.givenShare = options.foreignShare();
    }

    public Decoded decide(Called next) {
        double share = givenShare.orElse(learnedShare.value());
        double posterior = next.call().posterior(share);
        Optional<Decision> decision = next.call().decision().filter(found -> posterior >= minPosterior);
        learnedShare.add(next.call());
        reads++;
        expectedForeign += next.call().foreignProbability(share);
        if (decision.isPresent()) {
            called++;
            sure += posterior >= SURE ? 1 : 0;
            expectedWrong += 1 - posterior;
        }
        return new Decoded(
                next.read(),
                decision,
                decision.flatMap(found -> next.alignment()),
                next.call().reversed(),
                OptionalDouble.of(posterior));
    }

    public void summarise(Console console) {
        console.note(String.format(
                Locale.ROOT,
                "called %d of %d reads (%.1f%%), %d of them with a posterior of %s or more; expected wrong calls: %.1f",
                called,
                reads,
                100.0 * called / Math.max(1, reads),
                sure,
                SURE,
                expectedWrong));
        if (reads >= ENOUGH_READS && expectedForeign > MANY_FOREIGN * reads) {
            console.note(String.format(
                    Locale.ROOT,
                    "about %.0f%% of the reads fit no codeword; if that is a surprise, try --open-end or --reverse-complement, and `indel fit` for the channel",
                    100 * expectedForeign / reads));
        }
    }
}
