package org.indel.analysis.capacity;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Alphabet;
import org.indel.channel.internal.Bits;

/**
 * Looks for the law Q with the lowest upper bound. Each step finds the inputs that are worst for Q, and moves Q towards
 * the law of their outputs. This is Blahut–Arimoto from the side of the outputs, with momentum.
 *
 * <p>The single worst input would jump about from step to step. So all inputs take part, weighted by a soft maximum,
 * which a falling temperature makes ever sharper.
 */
final class TestLawSearch {
    private static final double LAST_TEMPERATURE = 0.0005;
    private static final double COOLING_SHARE = 0.8;
    private static final int SWEEPS = 16;
    private static final int FLATTENING_SWEEPS = 200;
    private static final double USAGE_MEMORY = 0.9;
    private static final double VISIT_MEMORY = 0.8;
    // These two are multiplied by the square root of the temperature, which keeps the momentum from overshooting.
    private static final double FRICTION = 3;
    private static final double LARGEST_PULL = 4;
    // The law still swings a little at the end, so its mean over this last share of the steps is tried too.
    private static final double AVERAGED_SHARE = 0.25;

    private final Alphabet alphabet;
    private final WindowRewards rewards;
    private WindowGraph graph;
    private double[] windows;
    // By stem, how often the worst inputs of the latest steps start with it.
    private double[] visits;
    private TestLaw law;
    private double[] velocity;
    private double[] usualUsage;

    TestLawSearch(WindowRewards rewards) {
        this.alphabet = rewards.tree().alphabet();
        this.rewards = rewards;
        this.graph = new WindowGraph(rewards.tree());
        this.windows = new double[rewards.tree().windows()];
        this.visits = new double[rewards.tree().stems()];
        this.law = TestLaw.uniform(alphabet);
        this.velocity = new double[law.size()];
        this.usualUsage = new double[law.size()];
    }

    WindowTree tree() {
        return rewards.tree();
    }

    double visits(int stem) {
        return visits[stem];
    }

    /** Goes on with a tree that was split from the present one. */
    void refine(WindowTree finer) {
        rewards.refine(finer);
        graph = graph.refined(finer);
        windows = new double[finer.windows()];
        visits = new double[finer.stems()];
    }

    /** Lets Q look at this many letters, unless it sees more already. */
    void widenContext(int order) {
        if (order > law.order()) {
            int ignored = alphabet.bitsPerLetter() * (order - law.order());
            double[] before = velocity;
            law = law.withOrder(order);
            velocity = new double[law.size()];
            Arrays.setAll(velocity, index -> before[index >> ignored]);
            usualUsage = new double[law.size()];
        }
    }

    /** Cools down to the end, and returns the bound that the final pass proves. */
    double finish(double firstTemperature, int steps, DoubleConsumer progress) {
        double[] mean = new double[law.size()];
        int averaged = (int) Math.ceil(AVERAGED_SHARE * steps);
        for (int step = 0; step < steps; step++) {
            double cooled = Math.min(1, step / (COOLING_SHARE * steps));
            move(firstTemperature * Math.pow(LAST_TEMPERATURE / firstTemperature, cooled));
            for (int index = 0; step >= steps - averaged && index < mean.length; index++) {
                mean[index] -= law.cost(index) / averaged;
            }
            progress.accept((step + 1.0) / steps);
        }
        return Math.min(prove(law), prove(new TestLaw(alphabet, law.order(), mean)));
    }

    /** Takes one step. The temperature is in bits. */
    void move(double temperature) {
        Parallel.stopIfCancelled();
        rewards.evaluate(law, windows);
        graph.toSoftMaximum(windows, temperature, SWEEPS);
        Arrays.setAll(visits, stem -> VISIT_MEMORY * visits[stem] + graph.visits(stem));
        double[] usage = rewards.usage(law, windows);
        var target = new TestLaw(
                alphabet,
                law.order(),
                DoubleStream.of(usage)
                        .map(used -> Bits.log2(used + Double.MIN_NORMAL))
                        .toArray());
        double momentum = Math.max(0, 1 - FRICTION * Math.sqrt(temperature));
        double largestPull = LARGEST_PULL * Math.sqrt(temperature);
        double[] log2Weights = new double[usage.length];
        for (int index = 0; index < usage.length; index++) {
            double pull = Doubles.constrainToRange(law.cost(index) - target.cost(index), -largestPull, largestPull);
            double step = temperature * pull * presence(usage, index);
            velocity[index] = momentum * velocity[index] + step;
            log2Weights[index] = -law.cost(index) + momentum * velocity[index] + step;
        }
        law = new TestLaw(alphabet, law.order(), log2Weights);
    }

    /**
     * How much of its usual weight a context has now, up to 1. When one periodic input takes over for a few steps, the
     * contexts that it does not use must stay as they are, or the search swings ever wider.
     */
    private double presence(double[] usage, int index) {
        double context = Double.MIN_NORMAL;
        for (int letter = 0; letter < alphabet.size(); letter++) {
            context += usage[law.relativeTo(letter, index, law.order())];
        }
        usualUsage[index] = USAGE_MEMORY * usualUsage[index] + (1 - USAGE_MEMORY) * context;
        return Math.min(1, context / usualUsage[index]);
    }

    private double prove(TestLaw candidate) {
        rewards.evaluate(candidate, windows);
        graph.flatten(windows, FLATTENING_SWEEPS);
        return rewards.provenBound(candidate, graph.potential());
    }
}
