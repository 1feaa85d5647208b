package org.indel.analysis.bounds;

import java.util.Arrays;

/** The coefficients of (a + b·z + c·z²)^r for r = 1, 2, …, without the negligible ones at either end. */
final class Convolution {
    private static final double NEGLIGIBLE = 1e-20;

    private final double a;
    private final double b;
    private final double c;
    private double[] coefficients = {1};
    private int first;
    private int last;

    Convolution(double a, double b, double c) {
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** Raises r by one. */
    void step() {
        if (last + 2 >= coefficients.length) {
            coefficients = Arrays.copyOf(coefficients, 2 * (last + 3));
        }
        last += 2;
        for (int s = last; s >= first; s--) {
            coefficients[s] = a * get(s) + b * get(s - 1) + c * get(s - 2);
        }
        while (first < last && coefficients[first] < NEGLIGIBLE) {
            coefficients[first++] = 0;
        }
        while (first <= last && last > 0 && coefficients[last] < NEGLIGIBLE) {
            coefficients[last--] = 0;
        }
    }

    double get(int s) {
        return s >= 0 && s < coefficients.length ? coefficients[s] : 0;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }
}
