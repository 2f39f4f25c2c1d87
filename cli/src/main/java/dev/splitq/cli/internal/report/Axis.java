package dev.splitq.cli.internal.report;

import dev.splitq.cli.internal.terminal.Text;
import java.util.ArrayList;
import java.util.List;

/** Maps values from {@code low} to {@code high} onto the pixels from {@code start} to {@code end}. */
record Axis(double low, double high, double start, double end) {
    private static final int TICKS = 7;

    /** Returns an axis with a margin around its values, even if they are all the same. */
    static Axis around(double least, double greatest, double start, double end) {
        double magnitude = Math.max(Math.abs(least), Math.abs(greatest));
        double margin = greatest - least > 1e-9 * magnitude ? (greatest - least) * 0.07 : Math.max(1, magnitude / 100);
        return new Axis(least - margin, greatest + margin, start, end);
    }

    double at(double value) {
        return start + (end - start) * (value - low) / (high - low);
    }

    /** Returns round values within the axis, at least {@code leastStep} apart. */
    List<Double> ticks(double leastStep) {
        double rough = Math.max(leastStep, (high - low) / TICKS);
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
        double first = Math.ceil(low / step);
        List<Double> ticks = new ArrayList<>();
        for (int k = 0; k <= TICKS && (first + k) * step <= high; k++) {
            ticks.add((first + k) * step);
        }
        return ticks;
    }

    /** Draws this as the horizontal axis, with grid lines from {@code top} to {@code bottom}. */
    Html across(double top, double bottom, double leastStep, String unit) {
        Html axis = new Html();
        for (double tick : ticks(leastStep)) {
            axis.add("<path class='grid' d='M{} {}V{}'/>", at(tick), top, bottom);
            axis.add(
                    "<text x='{}' y='{}' text-anchor='middle'>{}{}</text>",
                    at(tick),
                    bottom + 17,
                    Text.number(tick),
                    unit);
        }
        return axis;
    }

    /** Draws this as the vertical axis, with grid lines from {@code left} to {@code right}. */
    Html upwards(double left, double right, double leastStep) {
        Html axis = new Html();
        for (double tick : ticks(leastStep)) {
            axis.add("<path class='grid' d='M{} {}H{}'/>", left, at(tick), right);
            axis.add("<text x='{}' y='{}' text-anchor='end'>{}</text>", left - 8, at(tick) + 4, Text.number(tick));
        }
        return axis;
    }
}
