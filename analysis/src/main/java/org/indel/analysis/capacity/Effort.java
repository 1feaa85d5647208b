package org.indel.analysis.capacity;

import org.indel.channel.internal.Labels;

/** How much work a search may do. It is counted in steps and not in seconds, so a slower machine gives the same result. */
public enum Effort {
    /** Some seconds. */
    QUICK(1, 0.001),
    /** About a minute on two cores. */
    NORMAL(20, 0.0003),
    /** About ten minutes on two cores. */
    LONG(160, 0.0001);

    private final double work;
    private final double precision;

    Effort(double work, double precision) {
        this.work = work;
        this.precision = precision;
    }

    /** The effort with this name, such as {@code quick}. */
    public static Effort parse(String label) {
        return Labels.parse(label, values(), "effort");
    }

    /** The standard error to which a rate is worth measuring. */
    public double precision() {
        return precision;
    }

    /** Returns the argument that belongs to this effort. */
    <T> T choose(T quick, T normal, T longest) {
        return this == QUICK ? quick : this == NORMAL ? normal : longest;
    }

    /** The work that is allowed, as a multiple of that of the quick effort. */
    double work() {
        return work;
    }
}
