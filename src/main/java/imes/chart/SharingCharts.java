package imes.chart;

import static java.util.stream.Collectors.joining;

import imes.analysis.network.FleetGrowth;
import imes.analysis.network.LendingValue;
import imes.model.ShopId;
import imes.presentation.GrowthTables;
import imes.presentation.LendingTables;
import imes.presentation.NumberStyle;
import imes.presentation.ShopTables;
import imes.result.Method;
import imes.result.Result;
import imes.result.ShopResult;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** The charts of shared shops and of pools. */
public final class SharingCharts {
    private SharingCharts() {}

    /** The chart is of the busiest shop. */
    public static Exhibit load(Result result) {
        ShopTables tables = new ShopTables(requireShops(result));
        ShopResult busiest = tables.all().get(0);
        return new Exhibit(
                style -> BarCharts.<ShopTables.Row>ranked(
                        Words.capitalized(Labels.shop(busiest.id())) + " is at " + Numbers.percent(busiest.load(), 0)
                                + " load",
                        tables.rows().subList(0, busiest.parts().size()),
                        row -> (row.item() + " " + row.part().result().item().description()).strip(),
                        Map.entry("Of its units", ShopTables.Row::unitShare),
                        Map.entry("Of its work", ShopTables.Row::workShare),
                        Axes.numbers("Share", "", NumberStyle.PERCENT),
                        NumberStyle.PERCENT,
                        whole(result).named(Words.count(busiest.parts().size(), "part") + " in the shop"),
                        style),
                List.of(tables.shops(), tables.parts()),
                Stream.concat(
                                Stream.of(tables.summary()),
                                Warnings.ofShops(result).stream().limit(1))
                        .collect(joining(" ")));
    }

    public static Exhibit growth(Result result, Progress progress) {
        GrowthTables tables = new GrowthTables(FleetGrowth.of(requireShops(result), progress), result);
        return new Exhibit(style -> draw(tables, whole(result), style), List.of(tables.table()), tables.summary())
                .withCompanion(style -> spares(tables, whole(result), style));
    }

    private static JFreeChart spares(GrowthTables tables, Caption caption, ChartStyle style) {
        List<Dot> dots = dots(tables.growth().points(), "Spares", FleetGrowth.Point::spares, NumberStyle.COUNT::show);
        return new Drawing(
                        style,
                        Axes.numbers("Growth of all fleets", "", NumberStyle.PERCENT),
                        Axes.numbers("Spares", "", NumberStyle.COUNT))
                .line("", style.series(0), dots)
                .titled(
                        dots.isEmpty()
                                ? "No size of fleet has a plan"
                                : "Spares: "
                                        + Stream.of(dots.get(0), dots.get(dots.size() - 1))
                                                .map(dot -> NumberStyle.COUNT.show(dot.y()) + " at "
                                                        + NumberStyle.GROWTH.show(dot.x()))
                                                .distinct()
                                                .collect(joining(" and ")),
                        caption.under("Spares against fleet growth"));
    }

    private static JFreeChart draw(GrowthTables tables, Caption caption, ChartStyle style) {
        List<FleetGrowth.Point> points = tables.growth().points();
        double first = points.get(0).growth();
        double last = points.get(points.size() - 1).growth();
        double cliff = tables.growth().cliff();
        double margin = Math.max(0.01, (last - first) / 20);
        double end = (cliff < last + 2 * margin ? Math.max(cliff, last) : last) + margin;
        NumberAxis growth = Axes.numbers("Growth of all fleets", "", NumberStyle.PERCENT);
        growth.setRange(first - margin / 2, end);
        // Each plot has half the height, which leaves room for the unit alone.
        NumberAxis days = Axes.numbers("Days", "", NumberStyle.ROUGH);
        days.setAutoRangeIncludesZero(true);
        Drawing turnaround = new Drawing(style, growth, days);
        for (ShopId shop : tables.shops()) {
            turnaround.line(
                    Labels.brief(shop),
                    style.series(tables.shops().indexOf(shop)),
                    dots(
                            points,
                            Labels.brief(shop),
                            point -> tables.days(point, shop),
                            value -> NumberStyle.ROUGH.show(value) + " days"));
        }
        Units units = tables.units();
        Drawing cost = new Drawing(
                        style,
                        growth,
                        Axes.numbers(units.costUnit().isBlank() ? "Cost" : units.costUnit(), "", NumberStyle.MONEY))
                .line(
                        units.costLabel(),
                        style.ink(),
                        dots(points, units.costLabel(), FleetGrowth.Point::cost, units::amount));
        if (cliff < end) {
            turnaround.shade("", style.theme().danger(), cliff, end);
            cost.shade("A shop is full", style.theme().danger(), cliff, end);
        }
        return turnaround.above(
                cost,
                cliff <= 0
                        ? "A shop is full already"
                        : Double.isFinite(cliff)
                                ? "A shop is full once the fleets grow by " + Numbers.percent(cliff, 0)
                                : "No shop fills up",
                caption.under("Turnaround and cost against fleet growth"));
    }

    private static List<Dot> dots(
            List<FleetGrowth.Point> points,
            String name,
            ToDoubleFunction<FleetGrowth.Point> figure,
            DoubleFunction<String> words) {
        return points.stream()
                .filter(point -> !Double.isNaN(figure.applyAsDouble(point)))
                .map(point -> new Dot(
                        point.growth(),
                        figure.applyAsDouble(point),
                        name + ": " + words.apply(figure.applyAsDouble(point)) + " at "
                                + NumberStyle.GROWTH.show(point.growth())))
                .toList();
    }

    public static Exhibit lending(Result result, Progress progress) {
        if (Warnings.requirePlan(result).items().stream()
                .noneMatch(item -> item.item().part().lends())) {
            throw new InputException(
                    "",
                    "no part here has a plan and runs at two bases of a pool. List the bases that lend under Pools.");
        }
        requireExact(result, "knows no lending");
        Caption caption = Caption.of(result);
        LendingTables tables = new LendingTables(LendingValue.of(result, progress), caption.units());
        return new Exhibit(
                style -> BarCharts.<LendingValue.Saving>ranked(
                        tables.value().parts().stream()
                                .filter(part -> part.saving() > 0)
                                .max(Comparator.comparingDouble(LendingValue.Saving::saving))
                                .map(part -> tables.value().parts().size() == 1
                                        ? "Lending saves about "
                                                + caption.units().roughAmount(part.saving())
                                        : "Lending saves most on "
                                                + Caption.of(
                                                        part.lending().item().part()))
                                .orElse("Lending saves nothing"),
                        tables.value().parts(),
                        part -> (part.lending().item().name() + " "
                                        + part.lending().item().description())
                                .strip(),
                        Map.entry("Each base by itself", part -> part.cost() + part.saving()),
                        Map.entry("With lending", LendingValue.Saving::cost),
                        Axes.numbers("Cost", caption.units().costUnit(), NumberStyle.MONEY),
                        NumberStyle.ofCost(caption.units()),
                        caption,
                        style),
                List.of(tables.parts(), tables.members()),
                tables.summary());
    }

    private static Result requireShops(Result result) {
        if (result.shops().isEmpty()) {
            throw new InputException(
                    "", "no part here is repaired in a shared shop. Add one under Shops, and name it under Parts.");
        }
        requireExact(result, "cannot plan for the wait in a shared shop");
        return result;
    }

    private static void requireExact(Result result, String why) {
        if (result.method() != Method.EXACT) {
            throw new InputException("", result.method().label() + " " + why + ". Use the exact method.");
        }
    }

    /** A shop is shown with all its parts, whichever are selected. */
    private static Caption whole(Result result) {
        return Caption.of(new Result(result.info(), result.method(), result.all()));
    }
}
