package org.indel.analysis.bounds;

import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** Σ γ^(r−1)·c(r) over r ≥ 1. The coefficients do not depend on γ, so a search over γ computes each of them once. */
final class PowerSeries {
    private final IntToDoubleFunction next;
    private final DoubleArrayList coefficients = new DoubleArrayList();

    /** @param next gives c(r), and is asked for r = 1, 2, … in turn */
    PowerSeries(IntToDoubleFunction next) {
        this.next = next;
    }

    /**
     * How many terms to sum: enough for γ^r to fall to e^−30. No coefficient here grows faster than r·log r, so the
     * terms that are left out are at most 1e-11 of the sum.
     */
    static int terms(double gamma) {
        return 8 + (int) (-30 / Math.log(gamma));
    }

    double coefficient(int r) {
        while (coefficients.size() < r) {
            coefficients.add(next.applyAsDouble(coefficients.size() + 1));
        }
        return coefficients.get(r - 1);
    }

    double at(double gamma) {
        double sum = 0;
        for (int r = terms(gamma); r >= 1; r--) {
            sum = sum * gamma + coefficient(r);
        }
        return sum;
    }
}
