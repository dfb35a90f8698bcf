package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Pool;
import imes.model.ScenarioInfo;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Flattening;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A comparison as tables and a summary. */
public record ComparisonTables(Comparison comparison) {
    /** The inputs that are names, by their labels. */
    private static final List<Map.Entry<String, Function<SiteResult, String>>> NAMES = List.of(
            Map.entry("Shop", site -> site.shop().map(use -> use.id().name()).orElse("none")),
            Map.entry("Pool", site -> site.pool().map(Pool::name).orElse("none")),
            Map.entry("Supplier", site -> site.hub().orElse("depot")),
            Map.entry("Sub-parts", ComparisonTables::subParts));

    private static final int MOST_NAMED = 30;

    /** The sites whose stock, service or cost differs. */
    public Table results() {
        List<ToDoubleFunction<SiteResult>> figures =
                List.of(SiteResult::spares, SiteResult::channels, SiteResult::served, SiteResult::cost);
        return results(comparison.pairs().stream()
                .filter(pair -> figures.stream().anyMatch(figure -> differ(pair.before(figure), pair.after(figure))))
                .toList());
    }

    /** Every base, and each depot that has a cost. */
    public Table allResults() {
        return results(comparison.pairs().stream()
                .filter(pair -> !pair.either().isDepot()
                        || pair.before(SiteResult::cost) > 0
                        || pair.after(SiteResult::cost) > 0)
                .toList());
    }

    private Table results(List<Comparison.Pair> pairs) {
        String unit = Units.of(comparison.after()).costUnit();
        NumberStyle money = NumberStyle.ofCost(Units.of(comparison.after()));
        ToDoubleFunction<Comparison.Pair> extra = pair -> cost(pair.after()) - cost(pair.before());
        return Table.of("Results", pairs)
                .text("item", "Part", Comparison.Pair::item)
                .text("site", "Site", Comparison.Pair::site)
                .value(
                        "sparesBefore",
                        "Spares",
                        comparison.beforeName(),
                        pair -> Value.of(pair.before(SiteResult::spares), NumberStyle.COUNT))
                .value(
                        "sparesAfter",
                        "Spares",
                        comparison.afterName(),
                        pair -> Value.of(pair.after(SiteResult::spares), NumberStyle.COUNT))
                .number(
                        "channelsChange",
                        "Benches",
                        NumberStyle.COUNT_CHANGE,
                        pair -> differ(pair.before(SiteResult::channels), pair.after(SiteResult::channels))
                                ? pair.after(SiteResult::channels) - pair.before(SiteResult::channels)
                                : Double.NaN)
                .value(
                        "fillRateBefore",
                        "Fill rate",
                        comparison.beforeName(),
                        pair -> Value.of(pair.before(SiteResult::served), NumberStyle.PERCENT))
                .value(
                        "fillRateAfter",
                        "Fill rate",
                        comparison.afterName(),
                        pair -> Value.of(pair.after(SiteResult::served), NumberStyle.PERCENT))
                .value(
                        "costBefore",
                        "Cost",
                        comparison.beforeName(),
                        pair -> Value.of(pair.before(SiteResult::cost), money))
                .value(
                        "costAfter",
                        "Cost",
                        comparison.afterName(),
                        pair -> Value.of(pair.after(SiteResult::cost), money))
                .value("costChange", "Cost change", unit, pair -> Value.of(extra.applyAsDouble(pair), money.change()))
                .text(
                        "note",
                        "Note",
                        pair -> pair.lacksPlan() ? "no plan" : pair.missesTarget() ? "misses target" : "",
                        pair -> pair.lacksPlan() || pair.missesTarget())
                .build();
    }

    /** A site that one side lacks costs nothing there. */
    private static double cost(Optional<SiteResult> site) {
        return site.map(SiteResult::cost).orElse(0.0);
    }

    /** The inputs that differ, and the sites that only one side has. */
    public Table inputs() {
        record Difference(Comparison.Pair pair, String input, Value before, Value after, String unit) {}
        ScenarioInfo info = comparison.after().info();
        List<Difference> differences = new ArrayList<>();
        for (Comparison.Pair pair : comparison.pairs()) {
            if (!runs(pair.before()) || !runs(pair.after())) {
                if (runs(pair.before()) == runs(pair.after())) {
                    continue;
                }
                differences.add(new Difference(pair, "Site", presence(pair.before()), presence(pair.after()), ""));
                continue;
            }
            FieldValues old = values(pair.before().orElseThrow());
            FieldValues now = values(pair.after().orElseThrow());
            Field.ALL.stream()
                    .filter(field -> !(field.isStock() && pair.either().result().status() == Status.EVALUATED))
                    .filter(field -> differ(InputTable.number(old, field), InputTable.number(now, field)))
                    .forEach(field -> differences.add(new Difference(
                            pair,
                            field.label(),
                            input(old, field),
                            input(now, field),
                            field.quantity().unit(info))));
            NAMES.forEach(name -> {
                String was = name.getValue().apply(pair.before().orElseThrow());
                String is = name.getValue().apply(pair.after().orElseThrow());
                if (!was.equals(is)) {
                    differences.add(new Difference(pair, name.getKey(), new Value.Text(was), new Value.Text(is), ""));
                }
            });
        }
        return Table.of("Inputs that differ", differences)
                .text("item", "Part", row -> row.pair().item())
                .text("site", "Site", row -> row.pair().site())
                .words("input", "Input", row -> Value.named(row.input()))
                .value("before", comparison.beforeName(), "", Difference::before)
                .value("after", comparison.afterName(), "", Difference::after)
                .text("unit", "Unit", Difference::unit)
                .build();
    }

    /** The items with no plan, and the change in the totals of the rest. */
    public String summary() {
        Totals old = comparison.totals(comparison.before());
        Totals now = comparison.totals(comparison.after());
        String lost = withoutPlan(comparison.beforeName(), comparison.before())
                + withoutPlan(comparison.afterName(), comparison.after());
        if (Double.isNaN(now.lowestFillRate()) || Double.isNaN(old.lowestFillRate())) {
            return lost.strip();
        }
        return (lost.isEmpty() ? "" : lost + "The totals are of the other parts. ")
                + Stream.of(Measure.values())
                        .filter(measure -> measure != Measure.COST
                                || Units.of(comparison.after()).costBasis() != CostBasis.COUNT)
                        .map(measure -> change(measure, old, now))
                        .collect(joining(" "))
                + (old.missedTargets() + now.missedTargets() == 0
                        ? ""
                        : " Missed targets: " + NumberStyle.COUNT.show((double) old.missedTargets()) + " → "
                                + NumberStyle.COUNT.show((double) now.missedTargets()) + ".")
                + (" " + purchases(old.actions(), now.actions())).stripTrailing();
    }

    private String purchases(Action.Sum old, Action.Sum now) {
        if (comparison.isOfToday()) {
            return new ActionTables(comparison.after()).summary();
        }
        boolean planned =
                comparison.before().count(Status.EVALUATED) + comparison.after().count(Status.EVALUATED) == 0;
        return planned && Math.abs(now.purchase() - old.purchase()) > 0
                ? "Purchase: " + (old.purchase() == 0 ? "0" : Numbers.money(old.purchase())) + " → "
                        + Units.of(comparison.after()).price(now.purchase()) + "."
                : "";
    }

    /** One item's reasons are given here; with several, each item's own page has them. */
    private static String withoutPlan(String side, Result result) {
        List<ItemResult> lost =
                result.items().stream().filter(item -> item.plan().isEmpty()).toList();
        if (lost.size() == 1) {
            return side + " has no plan for " + lost.get(0).item().name() + ". "
                    + String.join(" ", Warnings.rounded(lost.get(0))) + " ";
        }
        return lost.isEmpty()
                ? ""
                : side + " has no plan for " + Words.count(lost.size(), "part") + ": "
                        + Words.list(
                                lost.stream().map(item -> item.item().name()).toList(), MOST_NAMED)
                        + (lost.size() > MOST_NAMED ? ", all marked in the table. " : ". ");
    }

    private String change(Measure measure, Totals old, Totals now) {
        double from = measure.of(old);
        double to = measure.of(now);
        NumberStyle style = measure == Measure.COST
                ? NumberStyle.ofCost(Units.of(comparison.after())).forBoth(from, to)
                : MeasureLabels.style(measure);
        boolean rough = Math.min(from, to) >= Numbers.LARGE_ESTIMATE && Math.abs(to - from) >= 1 && style.isEstimate();
        String reached =
                measure == Measure.COST ? Units.of(comparison.after()).amount(to, style::show) : style.show(to);
        return (measure == Measure.COST ? Units.of(comparison.after()).costLabel() : MeasureLabels.label(measure))
                + ": "
                + (style.countsAsSame(from, to)
                        ? reached + ", unchanged."
                        : style.show(from) + " → " + reached + " ("
                                + (rough ? style.rounded() : style).change().show(to - from) + ").");
    }

    /** They are given once for a part, with its depot. */
    private static String subParts(SiteResult site) {
        List<String> inside = site.result().part().breakdown().subParts().stream()
                .map(each -> each.name() + " " + Numbers.target(each.share()))
                .sorted()
                .toList();
        return site.isDepot() && !inside.isEmpty() ? String.join(", ", inside) : "none";
    }

    private static boolean runs(Optional<SiteResult> site) {
        return site.filter(known -> known.isBase() || known.isStore() || known.isDepot())
                .isPresent();
    }

    /** With those that the site takes from its class or its pool. */
    private static FieldValues values(SiteResult site) {
        Item item = site.result().item();
        if (site.isDepot()) {
            FieldValues own = Flattening.at(item, site.index());
            return item.objective()
                    .classTarget()
                    .map(target -> own.with(Field.GROUP_FILL_RATE, target.fillRate()))
                    .orElse(own);
        }
        FieldValues own = Flattening.at(item, site.index());
        return site.pool()
                .map(pool -> own.with(Field.POOL_TIME, pool.time())
                        .with(Field.LOAN_COST, site.terms().loanCost()))
                .orElse(own);
    }

    private static Value input(FieldValues values, Field field) {
        return Double.isNaN(InputTable.number(values, field)) ? absent(field) : InputTable.cell(values, field);
    }

    private static Value absent(Field field) {
        return Value.term(field.whenAbsent().words(), field.whenAbsent().keyword());
    }

    private static Value presence(Optional<SiteResult> site) {
        return new Value.Text(runs(site) ? "present" : "absent");
    }

    /** Beyond the rounding that a change of time unit leaves. */
    private static boolean differ(double a, double b) {
        return Double.isNaN(a) != Double.isNaN(b) || Math.abs(a - b) > 1e-10 * Math.max(Math.abs(a), Math.abs(b));
    }
}
