package org.indel.analysis.figures;

import java.util.List;
import java.util.stream.Stream;

/** What a figure shows, apart from how it is drawn. */
record Plot(String title, Axis x, Axis y, List<Curve> curves) {
    record Axis(String label, boolean logarithmic) {}

    /** A point with its interval, which is the point itself where it is exact. */
    record Mark(double x, double y, double low, double high) {
        static Mark at(double x, double y) {
            return new Mark(x, y, y, y);
        }
    }

    enum Style {
        /** Markers with intervals, joined by a line. */
        MEASURED,
        /** Markers with intervals alone, to stand beside a line of the same colour. */
        MEASURED_POINTS,
        /** The upper ends of the intervals of points with no errors. */
        UPPER_LIMIT,
        /** A line, with a pattern for each colour. */
        PROVEN,
        DASHED,
        DOTTED,
        /** A dash-dotted line for a level to be compared with. */
        REFERENCE,
        /** The same, upright, through the x of its one mark. */
        VERTICAL;

        /** Whether the legend lists it after the data. */
        boolean isReference() {
            return this != MEASURED && this != MEASURED_POINTS && this != PROVEN;
        }
    }

    /**
     * One curve. Where curves of different colours share a label, the legend shows it once, in black.
     *
     * @param colour curves that belong together share a number; {@link #NEUTRAL} is black
     */
    record Curve(String label, Style style, int colour, List<Mark> marks) {
        static final int NEUTRAL = -1;

        static Stream<Mark> marksOf(List<Curve> curves) {
            return curves.stream().flatMap(curve -> curve.marks.stream());
        }
    }
}
