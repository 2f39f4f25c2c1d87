package dev.splitq.cli.internal.report;

import java.util.DoubleSummaryStatistics;

/** Fits a region of the plane into a picture, at one scale in both directions and with y upwards. */
record Canvas(double centreX, double centreY, double scale) {
    static final int WIDTH = 520;
    static final int HEIGHT = 440;

    private static final int MARGIN = 10;

    static Canvas fitting(DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        double unit = Math.max(
                (xs.getMax() - xs.getMin()) / (WIDTH - 2 * MARGIN),
                (ys.getMax() - ys.getMin()) / (HEIGHT - 2 * MARGIN));
        return new Canvas((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2, unit > 0 ? 1 / unit : 1);
    }

    static Html frame(String label, Html content) {
        return Html.of("<svg viewBox='0 0 {} {}' role='img' aria-label='{}'>{}</svg>", WIDTH, HEIGHT, label, content);
    }

    /** Returns a radius at which so many dots stay apart. */
    static double dotRadius(int dots) {
        return Math.max(1.4, Math.min(7, 85 / Math.sqrt(dots)));
    }

    double x(double value) {
        return WIDTH / 2.0 + scale * (value - centreX);
    }

    double y(double value) {
        return HEIGHT / 2.0 - scale * (value - centreY);
    }
}
