package imes.chart;

import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.presentation.NumberStyle;
import imes.presentation.SavingsText;
import java.util.List;
import java.util.Map;

/** What each way to save would bring. */
public final class SavingsChart {

    private SavingsChart() {}

    public static Exhibit of(Savings savings, Caption caption) {
        SavingsText text = new SavingsText(savings);
        return new Exhibit(
                style -> BarCharts.<Saving>ranked(
                        savings.ways().stream()
                                .findFirst()
                                .map(way -> SavingsText.label(way.kind()) + ": " + SavingsText.figures(way))
                                .orElse(text.headline()),
                        savings.ways(),
                        way -> SavingsText.label(way.kind()),
                        Map.entry(
                                "Gives up targets, or is not priced", way -> way.isFirm() ? Double.NaN : way.saving()),
                        Map.entry("Keeps every target", way -> way.isFirm() ? way.saving() : Double.NaN),
                        Axes.numbers("Saving", caption.units().costUnit(), NumberStyle.MONEY),
                        NumberStyle.MONEY,
                        caption,
                        style),
                List.of(text.table()),
                text.summary());
    }
}
