package imes.chart;

import imes.analysis.time.LastOrder;
import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Timeline;
import imes.model.Objective;
import imes.model.Terms;
import imes.presentation.LastOrderText;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.text.Words;
import imes.wording.MonthNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** The risk, the units left over and the service of a last order, against its quantity. */
final class LastOrderChart {
    private LastOrderChart() {}

    static JFreeChart draw(LastOrderChoices choices, Timeline timeline, ChartStyle style) {
        LastOrder order = choices.order();
        List<LastOrderChoices.Choice> all = choices.choices();
        double first = all.get(0).outcome().quantity();
        double last = all.get(all.size() - 1).outcome().quantity();
        double margin = 0.3 * (last - first) / (all.size() - 1);
        NumberAxis x = Axes.spares("Units in the last order");
        x.setRange(first - margin, last + margin);
        List<Drawing> panels = new ArrayList<>();
        panels.add(panel(
                choices,
                new Drawing(style, x, TimelineChart.fromZero("Run out", NumberStyle.PERCENT)),
                "Chance of running out",
                style.series(1),
                NumberStyle.PERCENT,
                each -> each.outcome().runOut()));
        panels.add(panel(
                choices,
                new Drawing(style, x, TimelineChart.fromZero("Left over", NumberStyle.PLAIN)),
                "Units left over, on average",
                style.series(2),
                NumberStyle.TENTHS,
                each -> each.outcome().leftOver()));
        if (all.stream().anyMatch(each -> !Double.isNaN(each.lowestFillRate()))) {
            Objective objective = order.item().item().objective();
            List<Double> targets = objective.terms().stream()
                    .map(Terms::minFillRate)
                    .filter(target -> target > 0)
                    .distinct()
                    .sorted()
                    .toList();
            Drawing service = new Drawing(
                    style,
                    x,
                    TimelineChart.shares(
                            "Worst month",
                            DoubleStream.concat(
                                    all.stream().mapToDouble(LastOrderChoices.Choice::lowestFillRate),
                                    targets.stream().mapToDouble(Double::doubleValue))));
            TimelineChart.markTargets(
                    service,
                    targets,
                    style,
                    target -> List.of(
                            new Dot(first - margin, target, "Target"), new Dot(last + margin, target, "Target")));
            panels.add(panel(
                    choices,
                    service,
                    "Lowest fill rate",
                    style.series(0),
                    NumberStyle.PERCENT,
                    LastOrderChoices.Choice::lowestFillRate));
        }
        for (int i = 0; i < panels.size() && order.isPlanned(); i++) {
            panels.get(i)
                    .shade(
                            i == panels.size() - 1 ? "The plan" : "",
                            style.theme().series(0),
                            order.quantity() - margin,
                            order.quantity() + margin);
        }
        return Drawing.stacked(
                panels,
                new LastOrderText(order, timeline).headline(),
                "Last order in " + new MonthNames(timeline.horizon()).name(order.month()) + " · "
                        + Caption.of(order.item().part()) + " · approximate");
    }

    private static Drawing panel(
            LastOrderChoices choices,
            Drawing drawing,
            String name,
            SeriesStyle series,
            NumberStyle numbers,
            ToDoubleFunction<LastOrderChoices.Choice> value) {
        return drawing.line(
                name,
                series,
                choices.choices().stream()
                        .map(each -> new Dot(
                                each.outcome().quantity(),
                                value.applyAsDouble(each),
                                Words.count(each.outcome().quantity(), "unit") + "\n" + name + ": "
                                        + Value.of(value.applyAsDouble(each), numbers)
                                                .show()))
                        .toList());
    }
}
