package org.indel.analysis.capacity;

import java.util.OptionalInt;
import org.indel.analysis.rates.MeasuredRate;

/**
 * Proven bounds on both sides of a capacity, and a measured rate between them.
 *
 * @param lower what the measured rate's source is proven to achieve
 * @param lowerWindow its window's length, if that was fixed
 */
public record Bracket(
        Effort effort, double lower, OptionalInt lowerWindow, MeasuredRate measured, double upper, int upperWindow) {}
