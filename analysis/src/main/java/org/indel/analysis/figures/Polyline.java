package org.indel.analysis.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.internal.chartpart.Annotation;

/** A line drawn as one path. XChart's own lines start their dashes again at every point, which blurs the patterns. */
final class Polyline extends Annotation {
    private final double[] xs;
    private final double[] ys;
    private final Color colour;
    private final Stroke stroke;
    private final Scale vertical;

    Polyline(double[] xs, double[] ys, Color colour, Stroke stroke, Scale vertical) {
        super(false);
        this.xs = xs;
        this.ys = ys;
        this.colour = colour;
        this.stroke = stroke;
        this.vertical = vertical;
    }

    @Override
    public void paint(Graphics2D graphics) {
        var path = new Path2D.Double();
        for (int index = 0; index < xs.length; index++) {
            double x = chart.getScreenXFromChart(xs[index]);
            double y = chart.getScreenYFromChart(ys[index]);
            if (index == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        var clip = graphics.getClip();
        graphics.setClip(new Rectangle2D.Double(0, 0, Charts.WIDTH, chart.getScreenYFromChart(vertical.min()) + 1));
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(path);
        graphics.setClip(clip);
    }
}
