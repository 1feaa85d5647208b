package org.indel.analysis.capacity;

import java.util.OptionalInt;
import org.indel.analysis.rates.MeasuredRate;

/**
 * Proven bounds on both sides of a capacity, and a measured rate between them.
 *
 * @param lower the rate that the measured source is proven to achieve
 * @param lowerWindow the length of the lower bound's window, if that was fixed
 */
public record Bracket(
        Effort effort, double lower, OptionalInt lowerWindow, MeasuredRate measured, double upper, int upperWindow) {}
