package org.indel.analysis.rates;

/**
 * What one simulated word contributes, in bits.
 *
 * @param density the information density, log₂ P(y | x) − log₂ P(y)
 * @param penalty log₂ P(y | x) less the decoder's term at what really happened
 * @param control log₂ P(the channel's choices) − log₂ P(x), which moves with the density and has a known mean
 * @param surprisal −log₂ P(x)
 */
record Sample(double density, double penalty, double control, double surprisal) {
    Sample minus(Sample other) {
        return new Sample(
                density - other.density, penalty - other.penalty, control - other.control, surprisal - other.surprisal);
    }
}
