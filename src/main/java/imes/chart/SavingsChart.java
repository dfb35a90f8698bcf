package imes.chart;

import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.presentation.NumberStyle;
import imes.presentation.SavingsText;
import imes.wording.Units;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** What each way to save would bring. */
public final class SavingsChart {

    /** A lone bar would fill the chart. */
    private static final int FEWEST_SLOTS = 3;

    private SavingsChart() {}

    public static Exhibit of(Savings savings, Caption caption) {
        SavingsText text = new SavingsText(savings);
        return new Exhibit(style -> draw(savings, caption, style), List.of(text.table()), text.summary());
    }

    private static JFreeChart draw(Savings savings, Caption caption, ChartStyle style) {
        List<Saving> ways = savings.cheaper();
        NumberAxis names = Axes.names(
                ways.stream().map(way -> SavingsText.label(way.kind())).toList());
        double margin = 0.5 + Math.max(0, FEWEST_SLOTS - ways.size()) / 2.0;
        names.setRange(-margin, ways.size() - 1 + margin);
        NumberAxis values = Axes.numbers("Saving", caption.units().costUnit(), NumberStyle.MONEY);
        Theme theme = style.theme();
        return new Drawing(style, names, values)
                .sideways()
                .bars("Keeps every target", theme.series(0), dots(ways, true, caption.units()))
                .withValues(NumberStyle.PLAIN)
                .bars(
                        "Gives up targets, or omits upkeep",
                        theme.tint(theme.muted(), 0.45),
                        dots(ways, false, caption.units()))
                .withValues(NumberStyle.PLAIN)
                .titled(
                        ways.isEmpty()
                                ? new SavingsText(savings).headline()
                                : SavingsText.label(ways.get(0).kind()) + ": " + SavingsText.figures(ways.get(0)),
                        caption.under("Ways to save")
                                + (ways.stream().anyMatch(Saving::isApproximate)
                                                && caption.caveat().isEmpty()
                                        ? " · some are approximate"
                                        : ""));
    }

    private static List<Dot> dots(List<Saving> ways, boolean firm, Units units) {
        return IntStream.range(0, ways.size())
                .filter(i -> ways.get(i).isFirm() == firm)
                .mapToObj(i -> new Dot(
                        i,
                        units.hasRunningCosts()
                                ? Units.known(ways.get(i).saving())
                                : ways.get(i).saving(),
                        0.3,
                        SavingsText.title(ways.get(i)) + "\n" + SavingsText.figures(ways.get(i))))
                .toList();
    }
}
