package imes.chart;

import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Subtotal;
import imes.model.Site;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/** The overview's drawing of the depot and its bases. */
public final class OverviewCharts {
    private OverviewCharts() {}

    /** With every table of the overview. */
    public static Exhibit of(Overview overview, Caption caption) {
        OverviewTables tables = new OverviewTables(overview);
        return new Exhibit(
                style -> network(overview, base -> false, caption, style),
                Stream.of(
                                tables.sites(),
                                tables.todayAgainstPlan(),
                                tables.actions(),
                                tables.channels(),
                                tables.classes(),
                                tables.concerns())
                        .filter(table -> table.rows() > 0)
                        .toList(),
                new OverviewText(overview).summary());
    }

    public static JFreeChart network(Overview overview, Predicate<Site> selected, Caption caption, ChartStyle style) {
        boolean several = overview.result().plans().size() > 1;
        List<String> pools = overview.sites().stream()
                .flatMap(site -> site.pool().stream())
                .distinct()
                .toList();
        Map<Boolean, List<NetworkPlot.Card>> cards = overview.sites().stream()
                .sorted(Comparator.comparingInt(
                        site -> site.pool().map(pools::indexOf).orElse(pools.size())))
                .map(site -> card(
                        site,
                        overview.compares(),
                        several,
                        selected.test(site.key()),
                        site.pool().map(pools::indexOf).orElse(NetworkPlot.NO_POOL)))
                .collect(Collectors.partitioningBy(card -> card.site().isDepot()));
        NetworkPlot plot = new NetworkPlot(
                cards.getOrDefault(true, List.of()).stream()
                        .findFirst()
                        .orElse(new NetworkPlot.Card(Site.DEPOT, List.of(), false, 0, NetworkPlot.NO_POOL)),
                cards.getOrDefault(false, List.of()),
                style.theme());
        return Drawing.framed(
                new JFreeChart(null, null, plot, false),
                "The depot and its bases",
                caption.text()
                        + (several ? " · lowest fill rate, busiest shop" : "")
                        + (pools.isEmpty()
                                ? ""
                                : " · loans per " + caption.units().timeUnit().key()),
                style.theme());
    }

    private static NetworkPlot.Card card(
            Subtotal<Site> site, boolean compares, boolean several, boolean selected, int pool) {
        Totals today = site.today();
        Totals planned = site.planned();
        List<NetworkPlot.Line> lines = new ArrayList<>();
        String spares = Words.count(planned.spares(), "spare");
        // Two large counts leave no room for the word.
        String reached = planned.spares() < 1000 ? spares : Numbers.fixed((double) planned.spares(), 0);
        lines.add(new NetworkPlot.Line(
                compares && today.spares() != planned.spares()
                        ? Numbers.fixed((double) today.spares(), 0) + " → " + reached
                        : planned.spares() == 0 ? "no spares" : spares,
                false));
        if (!Double.isNaN(planned.lowestFillRate())) {
            String fill = Numbers.percent(planned.lowestFillRate(), 0);
            lines.add(
                    planned.missedTargets() > 0
                            ? new NetworkPlot.Line(
                                    "fill " + fill + ", " + (several ? planned.missedTargets() + " missed" : "too low"),
                                    true)
                            : new NetworkPlot.Line(
                                    "fill "
                                            + (compares
                                                            && !Numbers.percent(today.lowestFillRate(), 0)
                                                                    .equals(fill)
                                                    ? Numbers.percent(today.lowestFillRate(), 0) + " → "
                                                    : "")
                                            + fill,
                                    false));
        }
        site.pool()
                .ifPresent(name -> lines.add(new NetworkPlot.Line(
                        Numbers.amount(Numbers.rounded(planned.borrowed(), 2)) + " loans, " + name, false)));
        if (site.highestLoad() > 0) {
            lines.add(new NetworkPlot.Line(
                    "shop load " + Numbers.percent(site.highestLoad(), 0), site.highestLoad() >= 1));
        }
        return new NetworkPlot.Card(
                site.key(),
                lines,
                selected,
                selected ? 1 : Double.isNaN(planned.lowestFillRate()) ? -2 : -planned.lowestFillRate(),
                pool);
    }
}
