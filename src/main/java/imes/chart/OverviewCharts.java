package imes.chart;

import imes.analysis.Action;
import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.analysis.overview.SiteService;
import imes.analysis.overview.Subtotal;
import imes.analysis.overview.ValuedAction;
import imes.model.Site;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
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
        List<Subtotal<Site>> sites = new ArrayList<>(overview.sites());
        if (sites.stream().noneMatch(site -> site.key().isDepot())) {
            sites.add(Subtotal.empty(Site.DEPOT));
        }
        sites.sort(Comparator.comparingInt(site ->
                site.key().isDepot() ? -1 : site.pool().map(pools::indexOf).orElse(pools.size())));
        List<NetworkPlot.Row> rows = sites.stream()
                .map(site -> row(site, overview.compares(), several, selected.test(site.key()), caption.units()))
                .toList();
        return Drawing.framed(
                new JFreeChart(
                        null, null, new NetworkPlot(NetworkOrder.asTree(rows), moves(overview), style.theme()), false),
                finding(overview),
                caption.under(several ? "Removals met at each base" : "Fill rate at each base"),
                style.theme());
    }

    private static String finding(Overview overview) {
        long missed = overview.planned().totals().missedTargets();
        long today = overview.compares() ? overview.today().totals().missedTargets() : 0;
        if (overview.result().plans().isEmpty()) {
            return "There is no plan";
        }
        if (missed > 0) {
            return "The plan misses " + Words.count(missed, "target");
        }
        int left = overview.result().items().size() - overview.result().plans().size();
        if (left > 0) {
            return Words.count(left, "part") + (left == 1 ? " has" : " have")
                    + " no plan; the others meet every target";
        }
        if (overview.result().plans().stream()
                .allMatch(plan -> plan.item().objective().classTarget().isEmpty()
                        && plan.item().objective().terms().stream().allMatch(terms -> terms.minFillRate() == 0))) {
            return "The service that the plan gives each base";
        }
        return today == 0
                ? "The plan meets every target"
                : "The plan meets every target; today " + Numbers.amount((double) today) + (today == 1 ? " is" : " are")
                        + " missed";
    }

    private static List<NetworkPlot.Move> moves(Overview overview) {
        Map<List<Site>, Long> quantities = overview.actions().stream()
                .map(ValuedAction::action)
                .filter(action -> action.kind() == Action.Kind.MOVE)
                .collect(Collectors.groupingBy(
                        action -> List.of(
                                action.from().orElseThrow().site(),
                                action.to().orElseThrow().site()),
                        LinkedHashMap::new,
                        Collectors.summingLong(Action::quantity)));
        return quantities.entrySet().stream()
                .map(each ->
                        new NetworkPlot.Move(each.getKey().get(0), each.getKey().get(1), each.getValue()))
                .sorted(Comparator.comparingLong(move -> -move.quantity()))
                .toList();
    }

    private static List<NetworkPlot.Note> notes(Subtotal<Site> site, boolean compares, boolean several, Units units) {
        Totals planned = site.planned();
        List<NetworkPlot.Note> notes = new ArrayList<>();
        notes.add(spares(compares ? site.today().spares() : planned.spares(), planned));
        if (planned.missedTargets() > 0) {
            notes.add(new NetworkPlot.Note(
                    several ? Words.count(planned.missedTargets(), "target") + " missed" : "target missed", true));
        }
        if (site.pool().isPresent()) {
            notes.add(new NetworkPlot.Note(
                    "borrows " + Numbers.amount(Numbers.rounded(planned.borrowed(), 2)) + "/"
                            + units.timeUnit().key(),
                    false));
        }
        if (planned.missedTargets() == 0 && compares && several && site.today().missedTargets() > 0) {
            String missed = Numbers.amount((double) site.today().missedTargets());
            notes.add(new NetworkPlot.Note(missed + " missed today", missed + " missed", false));
        }
        if (site.highestLoad() > 0) {
            String load = Numbers.percent(site.highestLoad(), 0);
            notes.add(new NetworkPlot.Note(
                    (several ? "busiest shop " : "shop load ") + load, "load " + load, site.highestLoad() >= 1));
        }
        return notes;
    }

    private static NetworkPlot.Note spares(long today, Totals planned) {
        String spares = Words.count(planned.spares(), "spare");
        boolean warns = planned.missedTargets() > 0;
        if (today == planned.spares()) {
            return new NetworkPlot.Note(today == 0 ? "no spares" : spares, warns);
        }
        String from = Numbers.amount((double) today) + " → ";
        return new NetworkPlot.Note(from + spares, from + Numbers.amount((double) planned.spares()), warns);
    }

    private static NetworkPlot.Row row(
            Subtotal<Site> site, boolean compares, boolean several, boolean selected, Units units) {
        Totals planned = site.planned();
        // Over several parts it is the figure of the headline and the tables.
        SiteService service = several
                ? new SiteService(
                        site.today().removalsMet(),
                        planned.removalsMet(),
                        site.service().target())
                : site.service();
        double urgency =
                Double.isNaN(service.planned()) ? -2 : Math.min(1, planned.missedTargets()) - service.planned();
        return new NetworkPlot.Row(
                site.key(),
                compares ? service : new SiteService(Double.NaN, service.planned(), service.target()),
                notes(site, compares, several, units),
                selected,
                site.key().isDepot() ? 3 : selected ? 2 : urgency,
                site.pool());
    }
}
