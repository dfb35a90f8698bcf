package imes.chart;

import imes.analysis.ClassShare;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.presentation.ClassTables;
import imes.presentation.NumberStyle;
import imes.presentation.RateTables;
import imes.result.Result;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Warnings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/** The charts of removal histories, of uncertain rates and of class targets. */
public final class RateCharts {
    private static final int MOST_PARTS = 14;

    private RateCharts() {}

    public static Exhibit history(PriorFit fit, Caption caption) {
        if (fit.history().parts().isEmpty()) {
            throw new InputException(
                    "",
                    "no part here has a history. Import a removal log, or state the removals seen and the unit hours under Parts.");
        }
        return new Exhibit(
                style -> fit.history().parts().size() == 1
                        ? ofOne(fit.history().parts().get(0), style)
                        : draw(fit.history().parts(), caption, style),
                List.of(RateTables.history(fit.history())),
                RateTables.summary(fit));
    }

    /** One line with three marks would leave the chart empty, so each figure has a bar. */
    private static JFreeChart ofOne(RateHistory.Part part, ChartStyle style) {
        DoubleFunction<String> hours = value -> Numbers.amount(Numbers.rounded(value, 3));
        List<Map.Entry<String, Double>> figures = Stream.of(
                        Map.entry("Stated", part.belief().stated()),
                        Map.entry("Observed", part.observed()),
                        Map.entry("Believed", part.belief().believed()))
                .filter(figure -> figure.getValue() > 0 && Double.isFinite(figure.getValue()))
                .toList();
        List<Dot> bars = IntStream.range(0, figures.size())
                .mapToObj(i -> new Dot(
                        i,
                        figures.get(i).getValue(),
                        0.3,
                        figures.get(i).getKey() + ": "
                                + hours.apply(figures.get(i).getValue()) + " hours"))
                .toList();
        int last = Math.max(0, bars.size() - 1);
        return new Drawing(
                        style,
                        Axes.names(figures.stream().map(Map.Entry::getKey).toList()),
                        Axes.numbers("MTBUR", "hours", NumberStyle.COUNT))
                .sideways()
                .bars("", style.theme().tint(style.theme().muted(), 0.45), bars.subList(0, last))
                .withValues(NumberStyle.COUNT)
                .bars("", style.theme().series(0), bars.subList(last, bars.size()))
                .withValues(NumberStyle.COUNT)
                .titled(
                        finding(List.of(part)),
                        (part.name() + " " + part.description()).strip()
                                + (Double.isFinite(part.low() + part.high()) && part.low() < part.high()
                                        ? " · " + Numbers.target(RateHistory.CONFIDENCE) + " sure to lie between "
                                                + hours.apply(part.low()) + " and " + hours.apply(part.high())
                                                + " hours"
                                        : ""));
    }

    private static JFreeChart draw(List<RateHistory.Part> all, Caption caption, ChartStyle style) {
        List<RateHistory.Part> parts = all.subList(0, Math.min(MOST_PARTS, all.size()));
        BiFunction<String, ToDoubleFunction<RateHistory.Part>, List<Dot>> dots = (name, hours) -> IntStream.range(
                        0, parts.size())
                .filter(i -> hours.applyAsDouble(parts.get(i)) > 0)
                .mapToObj(i -> new Dot(
                        i,
                        hours.applyAsDouble(parts.get(i)),
                        parts.get(i).name() + "\n" + name + ": "
                                + Numbers.amount(Numbers.rounded(hours.applyAsDouble(parts.get(i)), 3)) + " hours"))
                .toList();
        Drawing drawing = new Drawing(
                        style,
                        Axes.names(parts.stream()
                                .map(part -> (part.name() + " " + part.description()).strip())
                                .toList()),
                        Axes.ratios(
                                "MTBUR (hours)",
                                parts.stream()
                                        .flatMapToDouble(part -> DoubleStream.of(
                                                part.low(),
                                                part.high(),
                                                part.observed(),
                                                part.belief().stated()))
                                        .filter(hours -> hours > 0)
                                        .summaryStatistics()))
                .sideways();
        List<Dot> lows = dots.apply("From", RateHistory.Part::low);
        List<Dot> highs = dots.apply("To", RateHistory.Part::high);
        return drawing.segments(
                        style.series(0),
                        IntStream.range(0, Math.min(lows.size(), highs.size()))
                                .boxed()
                                .flatMap(i -> Stream.of(lows.get(i), highs.get(i), new Dot(i, Double.NaN, "")))
                                .toList())
                .dots(
                        "Believed, with its " + Numbers.target(RateHistory.CONFIDENCE) + " interval",
                        style.series(0),
                        4,
                        dots.apply("Believed", part -> part.belief().believed()))
                .dots("Observed", style.series(2), 3.5, dots.apply("Observed", RateHistory.Part::observed))
                .rings(
                        "Stated",
                        new SeriesStyle(style.theme().text(), SeriesStyle.Marker.DIAMOND),
                        4.5,
                        true,
                        dots.apply("Stated", part -> part.belief().stated()))
                .titled(
                        finding(parts),
                        "Stated, observed and believed MTBUR · "
                                + (all.size() > parts.size()
                                        ? "the " + parts.size() + " most surprising of "
                                                + Words.count(all.size(), "part")
                                        : caption.name()));
    }

    /** The most surprising part comes first. */
    private static String finding(List<RateHistory.Part> parts) {
        RateHistory.Part first = parts.get(0);
        if (parts.size() == 1) {
            return "The plan uses an MTBUR of about "
                    + Numbers.amount(Numbers.rounded(first.belief().believed(), 3)) + " hours";
        }
        return Double.isNaN(first.chance())
                ? "The MTBURs that the histories give"
                : "The history of " + first.name() + " is the least likely under its stated MTBUR";
    }

    public static Exhibit risk(RateRisk risk, Caption caption) {
        if (risk.parts().isEmpty()) {
            throw new InputException(
                    "",
                    "no part here has both an uncertain rate and a plan. State a rate spread, or import a removal log.");
        }
        return new Exhibit(
                style -> BarCharts.<RateRisk.Row>ranked(
                        worthOfData(risk, caption),
                        risk.parts(),
                        part -> Caption.of(part.planned().part()),
                        Map.entry("Protection costs", RateRisk.Row::protection),
                        Map.entry("Certainty would save", RateRisk.Row::worthOfCertainty),
                        Axes.numbers("Cost", caption.units().costUnit(), NumberStyle.MONEY),
                        risk.parts().stream().allMatch(part -> part.planned().cost() >= Numbers.LARGE_ESTIMATE)
                                ? NumberStyle.ofCost(caption.units()).rounded()
                                : NumberStyle.ofCost(caption.units()),
                        caption,
                        style),
                List.of(RateTables.risk(risk, caption.units())),
                RateTables.summary(risk, caption.units()));
    }

    private static String worthOfData(RateRisk risk, Caption caption) {
        RateRisk.Row first = risk.parts().get(0);
        if (!(first.worthOfCertainty() > 0)) {
            return first.worthOfCertainty() <= 0 ? "Better data would save nothing" : "What better data is worth";
        }
        return risk.parts().size() == 1
                ? "A certain rate would save about " + caption.units().roughAmount(first.worthOfCertainty())
                : "Better data is worth most for " + Caption.of(first.planned().part());
    }

    public static Exhibit classes(Result result, Caption caption) {
        if (Warnings.requirePlan(result).classes().isEmpty()) {
            throw new InputException(
                    "", "no class here has both a target and a plan. State a class fill rate under Classes.");
        }
        ClassTables tables = new ClassTables(result);
        List<ClassShare> parts = ClassShare.of(result).stream()
                .sorted(Comparator.comparingDouble(part -> -part.unmetShare()))
                .toList();
        return new Exhibit(
                style -> BarCharts.<ClassShare>ranked(
                        Caption.of(parts.get(0).plan().part()) + " has the largest share of its class's unmet removals",
                        parts,
                        part -> Caption.of(part.plan().part()),
                        Map.entry("Of its removals", ClassShare::demandShare),
                        Map.entry("Of those unmet", ClassShare::unmetShare),
                        Axes.numbers("Share in its class", "", NumberStyle.PERCENT),
                        NumberStyle.PERCENT,
                        caption,
                        style),
                List.of(tables.parts(), tables.classes()),
                (tables.summary() + " " + tables.roles()).strip());
    }
}
