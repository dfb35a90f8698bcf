package imes.chart;

import static java.util.stream.Collectors.joining;

import imes.analysis.SiteResult;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.budget.Frontier;
import imes.presentation.ActionTables;
import imes.presentation.AllocationTables;
import imes.presentation.BudgetTables;
import imes.presentation.NumberStyle;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.result.Result;
import imes.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** Fleet availability, or the shortage cost, against money in spares. */
public final class BudgetChart {
    private BudgetChart() {}

    public static Exhibit of(BudgetCurve curve, Optional<Allocation> chosen, Caption caption) {
        List<Table> tables = Stream.concat(
                        chosen.stream()
                                .flatMap(allocation -> Stream.of(
                                        new AllocationTables(allocation).table(),
                                        PlanTables.sites(allocation.plan()),
                                        BudgetTables.against(curve, allocation))),
                        Stream.concat(
                                Stream.of(BudgetTables.curve(curve.frontier(), curve.points())),
                                chosen.stream().map(allocation -> new ActionTables(allocation.plan()).table())))
                .toList();
        return new Exhibit(
                chartStyle -> draw(curve, chosen.map(Allocation::point), caption, chartStyle),
                tables,
                Stream.concat(
                                chosen.stream().map(allocation -> new AllocationTables(allocation).summary()),
                                BudgetTables.notes(curve.frontier()).stream())
                        .collect(joining(" ")),
                chosen.map(allocation -> style -> bySite(allocation.plan(), caption, style)));
    }

    private static JFreeChart bySite(Result plan, Caption caption, ChartStyle style) {
        Map<String, List<SiteResult>> sites = plan.planned().items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.owned() + site.spares() > 0)
                .collect(Collectors.groupingBy(SiteResult::name, LinkedHashMap::new, Collectors.toList()));
        ToDoubleFunction<List<SiteResult>> owned =
                all -> all.stream().mapToDouble(SiteResult::owned).sum();
        ToDoubleFunction<List<SiteResult>> held =
                all -> all.stream().mapToDouble(SiteResult::spares).sum();
        return BarCharts.<List<SiteResult>>ranked(
                "Spares: "
                        + NumberStyle.COUNT.show(
                                sites.values().stream().mapToDouble(owned).sum()) + " today and "
                        + NumberStyle.COUNT.show(
                                sites.values().stream().mapToDouble(held).sum()) + " with this budget",
                List.copyOf(sites.values()),
                all -> all.get(0).name(),
                Map.entry("Today", owned),
                Map.entry("With this budget", held),
                Axes.numbers("Spares", "", NumberStyle.COUNT),
                NumberStyle.COUNT,
                caption,
                style);
    }

    private static JFreeChart draw(
            BudgetCurve curve, Optional<Frontier.Point> chosen, Caption caption, ChartStyle chartStyle) {
        NumberAxis x = Axes.numbers(
                curve.frontier().budget().fromOwned() ? "New money" : "Money in spares",
                caption.units().currency(),
                NumberStyle.MONEY);
        x.setAutoRangeStickyZero(false);
        x.setLowerMargin(0.035);
        if (Stream.of(curve.points().stream(), curve.leastCost().stream(), chosen.stream())
                .flatMap(points -> points)
                .allMatch(point -> point.spend() == 0)) {
            // An axis with no width would get ticks at tiny and negative sums.
            x.setRange(-0.05, 1);
            x.setTickUnit(new NumberTickUnit(1));
        }
        boolean byCost = curve.frontier().budget().ranksByCost();
        NumberAxis y = byCost
                ? Axes.numbers("Shortage cost", caption.units().runningUnit(), NumberStyle.MONEY)
                : availabilityAxis(curve);
        return new Drawing(chartStyle, x, y)
                .line("", chartStyle.series(0), dots(curve.points().stream(), "Best use", byCost))
                .rings(
                        "Today",
                        chartStyle.faint().with(SeriesStyle.Marker.DIAMOND),
                        6,
                        true,
                        dots(curve.today().stream(), "Today", byCost))
                .rings(
                        "Least-cost plan",
                        chartStyle.ink(),
                        7,
                        true,
                        dots(curve.leastCost().stream(), "Least-cost plan", byCost))
                .dots("Chosen", chartStyle.series(1), 5, dots(chosen.stream(), "Chosen", byCost))
                .titled(
                        chosen.or(curve::leastCost)
                                .map(point -> caption.units().price(point.spend()) + " gives a fleet availability of "
                                        + Numbers.percent(point.availability(), 2))
                                .orElse("More money buys less and less"),
                        caption.under("What a budget buys"));
    }

    private static NumberAxis availabilityAxis(BudgetCurve curve) {
        NumberAxis axis = Axes.numbers("Fleet availability", "", NumberStyle.PERCENT);
        double lowest = Stream.of(curve.points().stream(), curve.today().stream(), curve.leastCost().stream())
                .flatMap(points -> points)
                .mapToDouble(Frontier.Point::availability)
                .min()
                .orElseThrow();
        double margin = 0.05 * (1 - lowest) + 1e-6;
        axis.setRange(lowest - margin, 1 + margin);
        return axis;
    }

    private static List<Dot> dots(Stream<Frontier.Point> points, String what, boolean byCost) {
        return points.map(point -> new Dot(
                        point.spend(),
                        byCost ? point.loss() : point.availability(),
                        what + ": " + Numbers.money(point.spend()) + "\nAvailability "
                                + Numbers.percent(point.availability(), 2)))
                .toList();
    }
}
