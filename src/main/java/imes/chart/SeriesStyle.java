package imes.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The colour and marker of a series. Colour never carries meaning alone. */
record SeriesStyle(Color color, Marker marker) {

    /** The shape at each point. */
    enum Marker {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        WEDGE,
        DASH;

        Shape shape(double radius) {
            return switch (this) {
                case CIRCLE -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
                case SQUARE -> polygon(4, 1.25 * radius, Math.PI / 4);
                case TRIANGLE -> polygon(3, 1.3 * radius, -Math.PI / 2);
                case DIAMOND -> polygon(4, 1.3 * radius, 0);
                case WEDGE -> polygon(3, 1.3 * radius, Math.PI / 2);
                case DASH -> new Rectangle2D.Double(-2.5 * radius, -1, 5 * radius, 2);
            };
        }

        private static Shape polygon(int corners, double radius, double turn) {
            Path2D path = new Path2D.Double();
            path.moveTo(radius * Math.cos(turn), radius * Math.sin(turn));
            for (int i = 1; i < corners; i++) {
                double angle = turn + 2 * Math.PI * i / corners;
                path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
            }
            path.closePath();
            return path;
        }
    }

    SeriesStyle with(Marker replacement) {
        return new SeriesStyle(color, replacement);
    }
}
