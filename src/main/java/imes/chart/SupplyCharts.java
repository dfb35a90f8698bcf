package imes.chart;

import imes.analysis.supply.NetworkValue;
import imes.analysis.supply.SupplyAccount;
import imes.analysis.supply.Wait;
import imes.presentation.NetworkValueTables;
import imes.presentation.NumberStyle;
import imes.presentation.SupplyTables;
import imes.presentation.Table;
import imes.result.Plan;
import imes.result.Result;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Warnings;
import imes.work.Progress;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** The charts of hubs and sub-parts. */
public final class SupplyCharts {
    private static final int MOST_BARS = 12;

    private SupplyCharts() {}

    /** Where each base's wait comes from, the breakdown, and what the stock that is held for others does. */
    public static Exhibit supply(Result result, int mostReasons, Progress progress) {
        return supply(SupplyAccount.of(requireNetwork(result), mostReasons, progress));
    }

    public static Exhibit supply(SupplyAccount account) {
        SupplyTables tables = new SupplyTables(account);
        if (account.waits().isEmpty()) {
            throw new InputException("", "no unit is ever removed here, so nothing waits.");
        }
        Caption caption = Caption.of(account.result());
        return new Exhibit(style -> drawWaits(account.waits(), caption, style), tables.all(), tables.summary());
    }

    /** With the same as sentences, for a reader who cannot pick a site. */
    public static Exhibit explained(Result result, Progress progress) {
        return explained(SupplyAccount.of(requireNetwork(result), SupplyAccount.WHEN_ASKED, progress));
    }

    public static Exhibit explained(SupplyAccount account) {
        Exhibit exhibit = supply(account);
        List<Table> tables = new ArrayList<>(exhibit.tables());
        tables.add(new SupplyTables(account).inWords());
        return new Exhibit(exhibit.chart(), tables, exhibit.note());
    }

    public static Exhibit value(Result result, Progress progress) {
        Caption caption = Caption.of(result);
        NetworkValueTables tables =
                new NetworkValueTables(NetworkValue.of(requireNetwork(result), progress), caption.units());
        List<NetworkValue.Worth> known = tables.value().worths().stream()
                .filter(worth -> !worth.families().isEmpty())
                .toList();
        return new Exhibit(
                style -> BarCharts.<NetworkValue.Worth>ranked(
                        known.stream()
                                .max(Comparator.comparingDouble(NetworkValue.Worth::saving))
                                .map(tables::finding)
                                .orElse("What hubs and sub-parts save"),
                        known,
                        worth -> NetworkValueTables.subject(worth.alternative()),
                        Map.entry("Best plan without them", worth -> worth.withoutIt(Plan::cost)),
                        Map.entry("With them", worth -> worth.withIt(Plan::cost)),
                        Axes.numbers(
                                "Cost of the parts concerned", caption.units().costUnit(), NumberStyle.MONEY),
                        NumberStyle.ofCost(caption.units()),
                        tables.value().tied() == 0
                                ? caption
                                : caption.named(caption.name() + ", with "
                                        + Words.count(tables.value().tied(), "other part")),
                        style),
                List.of(tables.totals(), tables.families()),
                tables.summary());
    }

    private static Result requireNetwork(Result result) {
        if (Warnings.requirePlan(result).items().stream()
                .noneMatch(item -> item.part().isNetworked())) {
            throw new InputException(
                    "",
                    "no part here has a plan and goes through a hub or has sub-parts. Name a base's supplier under Bases, or list the sub-parts of a part.");
        }
        return result;
    }

    /** Each bar is drawn to its running total, the longest first, so that the shorter ones cover it. */
    private static JFreeChart drawWaits(List<Wait> all, Caption caption, ChartStyle style) {
        List<Wait> waits = all.subList(0, Math.min(MOST_BARS, all.size()));
        boolean several =
                all.stream().map(wait -> wait.site().itemName()).distinct().count() > 1;
        List<String> names = waits.stream()
                .map(wait -> (several ? Caption.of(wait.site().result().part()) + ", " : "")
                        + wait.site().name())
                .toList();
        List<Wait.Kind> kinds = Stream.of(Wait.Kind.values())
                .filter(kind -> waits.stream().anyMatch(wait -> wait.time(kind) > 0))
                .toList();
        NumberAxis days = Axes.numbers("Days until a used spare is replaced", "", NumberStyle.ROUGH);

        Drawing drawing = new Drawing(style, Axes.names(names), days).sideways();
        for (int last = kinds.size(); last > 0; last--) {
            List<Wait.Kind> covered = kinds.subList(0, last);
            drawing.bars(
                    "",
                    color(covered.get(last - 1), style),
                    IntStream.range(0, waits.size())
                            .mapToObj(i -> dot(i, names.get(i), waits.get(i), covered, caption))
                            .toList());
            if (last == kinds.size()) {
                drawing.withValues(NumberStyle.DAYS);
            }
        }
        kinds.forEach(kind -> drawing.key(SupplyTables.label(kind), color(kind, style)));
        return drawing.titled(
                "The wait is longest at " + waits.get(0).site().name()
                        + (several ? ", for " + waits.get(0).site().itemName() : ""),
                caption.under("Where the wait comes from")
                        + (all.size() > waits.size()
                                ? " · the longest " + waits.size() + " of " + Numbers.fixed(all.size(), 0)
                                : ""));
    }

    private static Color color(Wait.Kind kind, ChartStyle style) {
        return style.theme().series(List.of(Wait.Kind.values()).indexOf(kind));
    }

    private static Dot dot(int row, String name, Wait wait, List<Wait.Kind> covered, Caption caption) {
        Wait.Kind kind = covered.get(covered.size() - 1);
        return new Dot(
                row,
                caption.units().days(covered.stream().mapToDouble(wait::time).sum()),
                0.3,
                name + "\n" + SupplyTables.label(kind) + ": "
                        + NumberStyle.DAYS.show(caption.units().days(wait.time(kind))) + " days");
    }
}
