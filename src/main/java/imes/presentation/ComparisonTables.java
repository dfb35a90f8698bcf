package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.Site;
import imes.analysis.Totals;
import imes.model.Item;
import imes.result.ItemResult;
import imes.result.Status;
import imes.tables.BaseDraft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A comparison as tables and a summary. */
public record ComparisonTables(Comparison comparison) {

    /** The sites whose stock, service or cost differs. */
    public Table results() {
        List<ToDoubleFunction<Site>> figures = List.of(Site::spares, Site::channels, Site::fillRate, Site::cost);
        return results(comparison.pairs().stream()
                .filter(pair -> figures.stream().anyMatch(figure -> differ(pair.before(figure), pair.after(figure))))
                .toList());
    }

    /** Every base, and each depot that has a cost. */
    public Table allResults() {
        return results(comparison.pairs().stream()
                .filter(pair -> !pair.either().isDepot() || pair.before(Site::cost) > 0 || pair.after(Site::cost) > 0)
                .toList());
    }

    private Table results(List<Comparison.Pair> pairs) {
        String unit = Units.of(comparison.after()).costUnit();
        ToDoubleFunction<Comparison.Pair> extra = pair -> pair.after(Site::cost) - pair.before(Site::cost);
        return Table.of("Results", pairs)
                .text("item", "Item", Comparison.Pair::item)
                .text("site", "Site", Comparison.Pair::site)
                .value(
                        "sparesBefore",
                        "Spares",
                        comparison.beforeName(),
                        pair -> Value.of(pair.before(Site::spares), NumberStyle.COUNT))
                .value(
                        "sparesAfter",
                        "Spares",
                        comparison.afterName(),
                        pair -> Value.of(pair.after(Site::spares), NumberStyle.COUNT))
                .number(
                        "channelsChange",
                        "Channels",
                        NumberStyle.COUNT_CHANGE,
                        pair -> differ(pair.before(Site::channels), pair.after(Site::channels))
                                ? pair.after(Site::channels) - pair.before(Site::channels)
                                : Double.NaN)
                .value(
                        "fillRateBefore",
                        "Fill rate",
                        comparison.beforeName(),
                        pair -> Value.of(pair.before(Site::fillRate), NumberStyle.PERCENT))
                .value(
                        "fillRateAfter",
                        "Fill rate",
                        comparison.afterName(),
                        pair -> Value.of(pair.after(Site::fillRate), NumberStyle.PERCENT))
                .money("costBefore", "Cost", comparison.beforeName(), pair -> pair.before(Site::cost))
                .money("costAfter", "Cost", comparison.afterName(), pair -> pair.after(Site::cost))
                .value(
                        "costChange",
                        "Cost change",
                        unit,
                        pair -> Value.of(extra.applyAsDouble(pair), NumberStyle.MONEY_CHANGE))
                .text("note", "Note", pair -> pair.missesTarget() ? "misses target" : "", Comparison.Pair::missesTarget)
                .build();
    }

    /** The inputs that differ, and the sites that only one side has. */
    public Table inputs() {
        record Difference(Comparison.Pair pair, String input, Value before, Value after) {}
        List<Difference> differences = new ArrayList<>();
        for (Comparison.Pair pair : comparison.pairs()) {
            if (pair.before().isEmpty() || pair.after().isEmpty()) {
                differences.add(new Difference(pair, "Site", presence(pair.before()), presence(pair.after())));
                continue;
            }
            FieldValues old = entries(pair.before().get());
            FieldValues now = entries(pair.after().get());
            Field.ALL.stream()
                    .filter(field -> !(field.isStock() && pair.either().result().status() == Status.EVALUATED))
                    .filter(field -> differ(
                            old.value(field).orElse(Double.NaN),
                            now.value(field).orElse(Double.NaN)))
                    .forEach(field ->
                            differences.add(new Difference(pair, field.label(), input(old, field), input(now, field))));
        }
        return Table.of("Inputs that differ", differences)
                .text("item", "Item", row -> row.pair().item())
                .text("site", "Site", row -> row.pair().site())
                .text("input", "Input", Difference::input)
                .value("before", comparison.beforeName(), "", Difference::before)
                .value("after", comparison.afterName(), "", Difference::after)
                .build();
    }

    /** The change in the totals, as a sentence. */
    public String summary() {
        Optional<Totals> old = Totals.ofWhole(comparison.before());
        Optional<Totals> now = Totals.ofWhole(comparison.after());
        if (old.isEmpty() || now.isEmpty()) {
            ItemResult lost = Stream.concat(comparison.after().items().stream(), comparison.before().items().stream())
                    .filter(item -> item.plan().isEmpty())
                    .findFirst()
                    .orElseThrow();
            return (now.isEmpty() ? comparison.afterName() : comparison.beforeName()) + " has no plan for "
                    + lost.item().name() + ". " + String.join(" ", Warnings.of(lost));
        }
        return Stream.of(Measure.values())
                        .map(measure -> change(measure, old.get(), now.get()))
                        .collect(joining(" "))
                + (old.get().missedTargets() + now.get().missedTargets() == 0
                        ? ""
                        : " Missed targets: " + old.get().missedTargets() + " → "
                                + now.get().missedTargets() + ".");
    }

    private String change(Measure measure, Totals old, Totals now) {
        NumberStyle style = MeasureLabels.style(measure);
        double from = measure.of(old);
        double to = measure.of(now);
        String reached = measure == Measure.COST ? Units.of(comparison.after()).amount(to) : style.show(to);
        return MeasureLabels.label(measure) + ": "
                + (style.show(from).equals(style.show(to))
                        ? reached + ", unchanged."
                        : style.show(from) + " → " + reached + " ("
                                + style.change().show(to - from) + ").");
    }

    private static FieldValues entries(Site site) {
        Item item = site.result().item();
        return site.isDepot()
                ? ItemDraft.of(item).entries()
                : BaseDraft.of(item.bases().get(site.index())).entries();
    }

    private static Value input(FieldValues entries, Field field) {
        return entries.value(field).isEmpty()
                ? new Value.Text(field.whenAbsent().words())
                : InputTable.cell(entries, field);
    }

    private static Value presence(Optional<Site> site) {
        return new Value.Text(site.isPresent() ? "present" : "absent");
    }

    /** Beyond the rounding that a change of time unit leaves. */
    private static boolean differ(double a, double b) {
        return Double.isNaN(a) != Double.isNaN(b) || Math.abs(a - b) > 1e-10 * Math.max(Math.abs(a), Math.abs(b));
    }
}
