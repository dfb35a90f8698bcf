package imes.chart;

import imes.analysis.PlanTables;
import imes.analysis.Style;
import imes.analysis.Table;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.budget.Frontier;
import imes.model.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** Fleet availability against money in spares. */
public final class BudgetChart {
    private BudgetChart() {}

    public static Exhibit of(BudgetCurve curve, Optional<Allocation> chosen, Subject subject) {
        List<Table> tables = Stream.concat(
                        chosen.stream()
                                .flatMap(allocation -> Stream.of(
                                        allocation.table(),
                                        PlanTables.sites(allocation.plan()),
                                        curve.against(allocation))),
                        Stream.of(curve.frontier().table(curve.points())))
                .toList();
        return new Exhibit(
                look -> draw(curve, chosen.map(Allocation::point), subject, look),
                tables,
                chosen.map(Allocation::summary).orElse(""));
    }

    private static JFreeChart draw(BudgetCurve curve, Optional<Frontier.Point> chosen, Subject subject, Look look) {
        NumberAxis x = Axes.numbers(
                curve.frontier().fromOwned() ? "New money" : "Money in spares",
                subject.heading().currency(),
                Style.MONEY);
        x.setAutoRangeStickyZero(false);
        x.setLowerMargin(0.02);
        NumberAxis y = Axes.numbers("Fleet availability", "", Style.PERCENT);
        double lowest = Stream.concat(curve.points().stream(), curve.today().stream())
                .mapToDouble(Frontier.Point::availability)
                .min()
                .orElseThrow();
        double margin = 0.05 * (1 - lowest) + 1e-6;
        y.setRange(lowest - margin, 1 + margin);
        return new Drawing(look, x, y)
                .line("", look.pen(0), dots(curve.points().stream(), "Best use"))
                .rings("Today", look.faint().with(Pen.Marker.DIAMOND), 6, true, dots(curve.today().stream(), "Today"))
                .rings("Least-cost plan", look.ink(), 7, true, dots(curve.leastCost().stream(), "Least-cost plan"))
                .dots("Chosen", look.pen(1), 5, dots(chosen.stream(), "Chosen"))
                .titled("What a budget buys", subject.text());
    }

    private static List<Dot> dots(Stream<Frontier.Point> points, String what) {
        return points.map(point -> new Dot(
                        point.spend(),
                        point.availability(),
                        what + ": " + Numbers.money(point.spend()) + "\nAvailability "
                                + Numbers.percent(point.availability(), 2)))
                .toList();
    }
}
