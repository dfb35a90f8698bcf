package imes.chart;

import imes.analysis.time.MonthTotals;
import imes.analysis.time.ServiceCourse;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.Timeline;
import imes.presentation.NumberStyle;
import imes.presentation.ScheduleTables;
import imes.presentation.ScheduleText;
import imes.presentation.Value;
import imes.result.ItemSchedule;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.MonthNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.RangeType;

/** The fleet, the shops, the stock and the service, month by month on one axis. */
final class TimelineChart {
    private static final int MOST_SHOPS = 3;

    /** More lines would hide the service. */
    private static final int MOST_TARGETS = 3;

    private final Timeline timeline;
    private final ChartStyle style;
    private final Theme theme;
    private final MonthNames months;
    private final NumberAxis axis;

    TimelineChart(Timeline timeline, ChartStyle style) {
        this.timeline = timeline;
        this.style = style;
        theme = style.theme();
        months = new MonthNames(timeline.horizon());
        axis = new MonthAxis(months);
    }

    JFreeChart draw(Caption caption) {
        List<Drawing> panels = new ArrayList<>();
        // A sub-part has no fleet and no service of its own.
        boolean runs = timeline.held().whole().running() > 0;
        if (runs) {
            panels.add(fleet());
        }
        if (!timeline.shops().isEmpty()) {
            panels.add(shops());
        }
        panels.add(stock());
        if (runs) {
            panels.add(service());
        }
        return Drawing.stacked(
                panels,
                new ScheduleText(timeline).headline(),
                caption.under(months.all())
                        + (!runs
                                ? ""
                                : showsLowest()
                                        ? " · service is that of the worst base"
                                        : " · service is the removals met"));
    }

    static NumberAxis fromZero(String label, NumberStyle numbers) {
        NumberAxis y = Axes.numbers(label, "", numbers);
        y.setAutoRangeIncludesZero(true);
        // A line that stays at 0 would otherwise get an axis that runs below it, in tiny steps.
        y.setRangeType(RangeType.POSITIVE);
        y.setAutoRangeMinimumSize(Math.max(0.01, y.getAutoRangeMinimumSize()));
        y.setUpperMargin(0.12);
        y.setTickLabelInsets(new RectangleInsets(3, 7, 3, 7));
        return y;
    }

    private Drawing fleet() {
        ServiceCourse held = timeline.held();
        return new Drawing(style, axis, fromZero("Units", NumberStyle.COUNT))
                .bars(
                        "Removals a month",
                        theme.tint(theme.series(2), 0.35),
                        dots(
                                "Removals",
                                NumberStyle.ROUGH,
                                month -> held.month(month).removals()))
                .onRight(fromZero("Removals", NumberStyle.PLAIN))
                .level("Fleet: units running", style.series(2), steps("Units running", NumberStyle.COUNT, month ->
                        (double) held.month(month).running()));
    }

    private Drawing shops() {
        List<ShopCourse> all = timeline.shops();
        NumberAxis backlog = fromZero("Backlog", NumberStyle.PLAIN);
        backlog.setRange(
                0,
                1.12
                        * Math.max(
                                1,
                                IntStream.range(0, timeline.horizon().months())
                                        .mapToDouble(this::backlog)
                                        .max()
                                        .orElseThrow()));
        Drawing drawing = new Drawing(style, axis, fromZero("Load", NumberStyle.PERCENT))
                .bars(
                        all.size() == 1 ? "Backlog" : "Backlog of " + Words.count(all.size(), "shop"),
                        theme.tint(theme.series(4), 0.35),
                        dots("Units waiting for a repair bench", NumberStyle.TENTHS, this::backlog))
                .onRight(backlog)
                .guide("", style.faint(), across("Full capacity", 1));
        int[] colors = {1, 6, 7};
        for (int i = Math.min(MOST_SHOPS, all.size()) - 1; i >= 0; i--) {
            ShopCourse shop = all.get(i);
            String name = "Load: " + ScheduleTables.name(shop);
            drawing.level(
                    name,
                    style.series(colors[i]),
                    steps(
                            name,
                            NumberStyle.PERCENT,
                            month -> shop.months().get(month).load()));
        }
        return drawing;
    }

    private double backlog(int month) {
        return timeline.shops().stream()
                .mapToDouble(shop -> shop.months().get(month).backlog())
                .sum();
    }

    private Drawing stock() {
        NumberStyle numbers = timeline.lastOrders().isEmpty() ? NumberStyle.COUNT : NumberStyle.TENTHS;
        Drawing drawing = new Drawing(style, axis, fromZero("Spares", NumberStyle.COUNT))
                .level(
                        "Today's stock",
                        today(),
                        steps(
                                "Spares with today's stock",
                                numbers,
                                month -> timeline.held().month(month).spares()));
        timeline.planned()
                .ifPresent(plan -> drawing.level(
                        "Plan",
                        style.series(0),
                        steps(
                                "Spares in the plan",
                                numbers,
                                month -> plan.month(month).spares())));
        return drawing;
    }

    private SeriesStyle today() {
        return new SeriesStyle(theme.tint(theme.muted(), 0.7), SeriesStyle.Marker.CIRCLE);
    }

    /** Of several parts, the lowest fill rate is 0 as soon as one has no spare, which says little. */
    private boolean showsLowest() {
        List<ItemSchedule> parts = timeline.schedule().items().stream()
                .filter(part -> !part.item().part().isSubPart())
                .toList();
        return parts.size() == 1
                && parts.get(0).item().item().objective().terms().stream().anyMatch(terms -> terms.minFillRate() > 0);
    }

    private Drawing service() {
        boolean lowest = showsLowest();
        ToDoubleFunction<MonthTotals> figure = lowest ? MonthTotals::lowestFillRate : MonthTotals::removalsMet;
        String label = lowest ? "Worst base" : "Removals met";
        List<ServiceCourse> sides = Stream.concat(Stream.of(timeline.held()), timeline.planned().stream())
                .toList();
        List<Double> targets = timeline.targets();
        Drawing drawing = new Drawing(
                style,
                axis,
                shares(
                        "Service",
                        DoubleStream.concat(
                                sides.stream()
                                        .flatMap(side -> side.months().stream())
                                        .mapToDouble(figure),
                                targets.stream().mapToDouble(Double::doubleValue))));
        markTargets(drawing, targets, style, target -> across("Target", target));
        List<Dot> missed = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            ServiceCourse side = sides.get(i);
            List<Dot> dots = dots(
                    label + (i == 0 ? " with today's stock" : " with the plan"),
                    NumberStyle.PERCENT,
                    month -> figure.applyAsDouble(side.month(month)));
            drawing.level("", i == 0 ? today() : style.series(0), dots);
            for (int month = 0; month < dots.size(); month++) {
                Dot dot = dots.get(month);
                long count = side.missedIn(month);
                if (count > 0) {
                    missed.add(new Dot(dot.x(), dot.y(), dot.tip() + "\n" + Words.count(count, "target") + " missed"));
                }
            }
            // A line needs two points.
            drawing.dots("", i == 0 ? today() : style.series(0), 2.5, dots.size() == 1 ? dots : List.of());
        }
        return drawing.dots(
                "A target is missed",
                new SeriesStyle(theme.danger(), SeriesStyle.Marker.WEDGE),
                timeline.horizon().months() > 60 ? 1.5 : 2.6,
                missed);
    }

    /** From a little below the lowest of some shares to 100%. */
    static NumberAxis shares(String label, DoubleStream shown) {
        double low = Math.min(0.99, shown.filter(Double::isFinite).min().orElse(0));
        NumberAxis y = Axes.numbers(label, "", NumberStyle.PERCENT);
        y.setRange(low - 0.1 * (1 - low), 1 + 0.05 * (1 - low));
        y.setTickLabelInsets(new RectangleInsets(3, 7, 3, 7));
        return y;
    }

    static void markTargets(Drawing drawing, List<Double> targets, ChartStyle style, DoubleFunction<List<Dot>> line) {
        List<Double> marked =
                targets.size() <= MOST_TARGETS ? targets : List.of(targets.get(0), targets.get(targets.size() - 1));
        String name = (targets.size() == 1 ? "Target " : "Targets ")
                + marked.stream()
                        .map(Numbers::target)
                        .collect(Collectors.joining(marked.size() < targets.size() ? " to " : ", "));
        for (int i = 0; i < marked.size(); i++) {
            drawing.guide(i == 0 ? name : "", style.ink(), line.apply(marked.get(i)));
        }
    }

    private List<Dot> across(String name, double share) {
        String tip = name + ": " + Numbers.target(share);
        return List.of(new Dot(-0.5, share, tip), new Dot(timeline.horizon().months() - 0.5, share, tip));
    }

    private List<Dot> dots(String name, NumberStyle numbers, IntToDoubleFunction value) {
        return IntStream.range(0, timeline.horizon().months())
                .mapToObj(month -> {
                    double y = value.applyAsDouble(month);
                    return new Dot(
                            month,
                            y,
                            0.42,
                            months.name(month) + "\n" + name + ": "
                                    + Value.of(y, numbers).show());
                })
                .toList();
    }

    /** Each value holds through its month. */
    private List<Dot> steps(String name, NumberStyle numbers, IntToDoubleFunction value) {
        return dots(name, numbers, value).stream()
                .flatMap(dot ->
                        DoubleStream.of(-0.5, 0, 0.5).mapToObj(shift -> new Dot(dot.x() + shift, dot.y(), dot.tip())))
                .toList();
    }
}
