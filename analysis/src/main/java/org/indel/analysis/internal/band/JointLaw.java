package org.indel.analysis.internal.band;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Transmission;
import org.indel.channel.Word;
import org.indel.codec.internal.Alphabets;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.law.OutputLaw;

/** A source and the channel that it feeds, with what the recursions derive from the two once. Threads share it. */
public final class JointLaw {
    private final InDelChannel channel;
    private final MarkovSource source;
    private final OutputLaw output;
    private final List<List<Arrival>> arrivals;

    /**
     * One way into a state.
     *
     * @param change what the letter before differs by, as an exclusive or: 0 for a repeat
     */
    record Arrival(int from, int change, double probability) {}

    public JointLaw(InDelChannel channel, MarkovSource source) {
        checkAlphabets(channel, source);
        this.channel = channel;
        this.source = source;
        this.output = OutputLaw.of(channel, source);
        this.arrivals = Stream.<List<Arrival>>generate(ArrayList::new)
                .limit(source.states())
                .toList();
        int q = channel.alphabet().size();
        for (int change = 0; change < q; change++) {
            for (int state = 0; state < source.states(); state++) {
                double probability = change == 0 ? source.repeat(state) : (1 - source.repeat(state)) / (q - 1);
                arrivals.get(change == 0 ? source.afterRepeat(state) : source.afterChange(state))
                        .add(new Arrival(state, change, probability));
            }
        }
    }

    public static void checkAlphabets(InDelChannel channel, MarkovSource source) {
        Alphabets.checkSame("source", source.alphabet(), channel);
    }

    public InDelChannel channel() {
        return channel;
    }

    public MarkovSource source() {
        return source;
    }

    /** Draws a word of n letters from the source, and sends it. */
    public Transmission send(int n, UniformRandomProvider random) {
        return channel.transmit(source.drawWord(n, random), random);
    }

    /** Prepares an output for the recursions. */
    public OutputWeights receive(Word y) {
        return new OutputWeights(this, y, RowKernel.BEST);
    }

    OutputLaw output() {
        return output;
    }

    List<Arrival> arrivals(int state) {
        return arrivals.get(state);
    }
}
