package org.indel.analysis.rates;

import java.util.OptionalInt;
import org.indel.channel.MarkovSource;

/**
 * What a {@link RateMeter} measured, in bits for each input letter.
 *
 * @param blockLength n, for a mean over blocks, which is no achievable rate; empty for the limit, which is one
 * @param informationRate I(X; Y)/n
 * @param decoderRate the information rate less the penalty
 * @param penalty the entropy, given X and Y, of what the decoder finds beside the codeword
 * @param equivocation H(X | Y)/n: the least rate at which a holder of Y can be told X
 * @param bits how many input letters were simulated
 */
public record MeasuredRate(
        MarkovSource source,
        OptionalInt blockLength,
        Estimate informationRate,
        Estimate decoderRate,
        Estimate penalty,
        Estimate equivocation,
        long bits) {}
