package io.nfvplacer.benchmarks.full;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Seconds against sizes, both on logarithmic axes, as SVG. A time past the limit is a cross on the limit's line. */
final class Plot {
    private static final List<String> COLOURS = List.of("#0b6e4f", "#b3541e", "#3b5bdb");
    private static final List<String> DASHES = List.of("none", "7 4", "2 3");
    private static final double FLOOR = 1e-4;
    private static final int LEFT = 70;
    private static final int RIGHT = 490;
    private static final int TOP = 30;
    private static final int BOTTOM = 290;

    private final List<Integer> sizes;
    private final double limit;
    private final StringBuilder body = new StringBuilder();
    private int series;

    Plot(String axis, List<Integer> sizes, double limit) {
        this.sizes = sizes;
        this.limit = limit;
        for (double seconds : new double[] {1e-4, 1e-3, 1e-2, 0.1, 1, limit}) {
            body.append(String.format(Locale.ROOT, "<path d='M%d %.1fH%d' stroke='#ddd'/>%n", LEFT, y(seconds), RIGHT));
            String label = seconds == limit
                    ? "limit"
                    : BigDecimal.valueOf(1000 * seconds).stripTrailingZeros().toPlainString() + " ms";
            text(LEFT - 8, y(seconds) + 4, "end", "#333", label);
        }
        for (int size : sizes) {
            text(x(size), BOTTOM + 18, "middle", "#333", String.format(Locale.ROOT, "%,d", size));
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "#333", axis);
    }

    /** Adds a line with a time for each of the first sizes. */
    void add(String name, List<Double> seconds) {
        String colour = COLOURS.get(series);
        var points = new StringJoiner(" ");
        for (int i = 0; i < seconds.size(); i++) {
            double x = x(sizes.get(i));
            double y = y(seconds.get(i));
            points.add(String.format(Locale.ROOT, "%.1f,%.1f", x, y));
            text(x, y + 4, "middle", colour, seconds.get(i) > limit ? "✕" : "●");
        }
        int legend = TOP + 20 + 22 * series;
        String sample = (RIGHT + 15) + "," + legend + " " + (RIGHT + 40) + "," + legend;
        for (String line : List.of(points.toString(), sample)) {
            body.append("<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>\n"
                    .formatted(line, colour, DASHES.get(series)));
        }
        text(RIGHT + 46, legend + 4, "start", colour, name);
        series++;
    }

    String svg() {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='650' height='345' font-family='sans-serif' font-size='12'>\n"
                + "<rect width='650' height='345' fill='white'/>\n" + body + "</svg>\n";
    }

    private void text(double x, double y, String anchor, String colour, String text) {
        body.append(String.format(
                Locale.ROOT,
                "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>%n",
                x,
                y,
                anchor,
                colour,
                text));
    }

    private double x(int size) {
        double first = sizes.get(0);
        return LEFT + (RIGHT - LEFT) * Math.log(size / first) / Math.log(sizes.get(sizes.size() - 1) / first);
    }

    private double y(double seconds) {
        return BOTTOM
                - (BOTTOM - TOP)
                        * Math.log(Math.max(FLOOR, Math.min(seconds, limit)) / FLOOR)
                        / Math.log(limit / FLOOR);
    }
}
