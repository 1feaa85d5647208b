package org.indel.analysis.bounds;

import org.indel.channel.internal.Bits;

/** The memoryless channel from a run's length to what is left of it, when each bit is deleted, kept or doubled. */
final class RunLengthChannel {
    private final double[] perBit;
    private final PowerSeries noiseEntropy;

    RunLengthChannel(double d, double i) {
        this.perBit = new double[] {d, 1 - (d + i), i};
        var law = new Convolution(perBit[0], perBit[1], perBit[2]);
        this.noiseEntropy = new PowerSeries(r -> {
            law.step();
            double entropy = 0;
            for (int s = law.first(); s <= law.last(); s++) {
                entropy += Bits.entropyTerm(law.get(s));
            }
            return entropy;
        });
    }

    /** H(output length | input length r). */
    double noiseEntropy(int r) {
        return noiseEntropy.coefficient(r);
    }

    /** H(input length | output length), for the geometric run lengths of a Markov(γ) source. */
    double equivocation(double gamma) {
        double inputEntropy = Bits.binaryEntropy(gamma) / (1 - gamma);
        return Math.max(0, inputEntropy + (1 - gamma) * noiseEntropy.at(gamma) - outputEntropy(gamma));
    }

    // If g is the generating function of one bit's output length, that of a whole run is (1 − γ)·g/(1 − γ·g).
    // Multiplying out the denominator gives each length's probability from those of the two lengths before it.
    private double outputEntropy(double gamma) {
        double entropy = 0;
        double previous = 0;
        double beforePrevious = 0;
        int longest = 2 * PowerSeries.terms(gamma);
        for (int s = 0; s <= longest; s++) {
            double alone = s < perBit.length ? (1 - gamma) * perBit[s] : 0;
            double p = (alone + gamma * (perBit[1] * previous + perBit[2] * beforePrevious)) / (1 - gamma * perBit[0]);
            entropy += Bits.entropyTerm(p);
            beforePrevious = previous;
            previous = p;
        }
        return entropy;
    }
}
