package imes.analysis;

import static java.util.stream.Collectors.joining;

import imes.model.BaseDraft;
import imes.model.Draft;
import imes.model.Entries;
import imes.model.Field;
import imes.model.Heading;
import imes.model.InputException;
import imes.model.Item;
import imes.model.ItemDraft;
import imes.model.ItemResult;
import imes.model.Result;
import imes.model.Scenario;
import imes.model.Status;
import imes.optimize.Approach;
import imes.optimize.Planner;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Two results side by side, matched by the names of items and bases. Both are in one time unit. */
public record Comparison(String beforeName, Result before, String afterName, Result after) {

    /** A site that is in either result, or in both. */
    public record Pair(String item, String site, Optional<Site> before, Optional<Site> after) {
        public double before(ToDoubleFunction<Site> figure) {
            return before.map(figure::applyAsDouble).orElse(Double.NaN);
        }

        public double after(ToDoubleFunction<Site> figure) {
            return after.map(figure::applyAsDouble).orElse(Double.NaN);
        }

        private boolean missesTarget() {
            return after.filter(Site::missesTarget).isPresent();
        }

        private Site either() {
            return after.or(() -> before).orElseThrow();
        }
    }

    /** The plan against the stock that is owned today. */
    public static Comparison withToday(Result plan, Approach approach, Progress progress) {
        return new Comparison("Today", Planner.evaluate(plan.scenario(), approach, progress), "Plan", plan);
    }

    /** The plan against the plan for other inputs, which are first restated in the plan's time unit. */
    public static Comparison with(String name, Scenario other, Result plan, Approach approach, Progress progress) {
        Heading own = other.heading();
        String currency = plan.heading().currency();
        if (!own.currency().isBlank() && !currency.isBlank() && !own.currency().equals(currency)) {
            throw new InputException(
                    name,
                    "its costs are in " + own.currency() + ", and the plan's in " + currency
                            + ". State both in one currency.");
        }
        return new Comparison(
                name,
                Planner.solve(Draft.of(other).withHeading(plan.heading()).toScenario(), approach, progress),
                "Plan",
                plan);
    }

    /** The plan against what becomes of it under changed inputs. A stock that is itself changed is measured, not planned. */
    public static Comparison whatIf(
            Result plan, Approach approach, boolean holdsStock, List<Adjustment> changes, Progress progress) {
        WhatIf whatIf = WhatIf.from(
                plan,
                approach,
                holdsStock || changes.stream().anyMatch(change -> change.field().isStock()));
        return new Comparison("Baseline", plan.planned(), "What-if", whatIf.with(changes, progress));
    }

    /** The plan against itself with one base's level overridden. */
    public static Comparison withLevel(Result plan, Approach approach, String base, int level, Progress progress) {
        Comparison tried = whatIf(
                plan,
                approach,
                true,
                List.of(new Adjustment(Field.SPARES, Optional.of(base), Adjustment.Mode.SET, level)),
                progress);
        return new Comparison("Plan", tried.before, "Tried", tried.after);
    }

    public List<Pair> pairs() {
        record Key(String item, String site, boolean depot) {}
        Map<Key, Pair> pairs = new LinkedHashMap<>();
        after.items().stream()
                .flatMap(Site::all)
                .forEach(site -> pairs.put(
                        new Key(site.itemName(), site.name(), site.isDepot()),
                        new Pair(site.itemName(), site.name(), Optional.empty(), Optional.of(site))));
        before.items().stream()
                .flatMap(Site::all)
                .forEach(site -> pairs.merge(
                        new Key(site.itemName(), site.name(), site.isDepot()),
                        new Pair(site.itemName(), site.name(), Optional.of(site), Optional.empty()),
                        (known, added) -> new Pair(known.item(), known.site(), added.before(), known.after())));
        return List.copyOf(pairs.values());
    }

    /** The sites whose stock, service or cost differs. */
    public Table results() {
        List<ToDoubleFunction<Site>> figures = List.of(Site::spares, Site::channels, Site::fillRate, Site::cost);
        return results(pairs().stream()
                .filter(pair -> figures.stream().anyMatch(figure -> differ(pair.before(figure), pair.after(figure))))
                .toList());
    }

    /** Every base, and each depot that has a cost. */
    public Table allResults() {
        return results(pairs().stream()
                .filter(pair -> !pair.either().isDepot() || pair.before(Site::cost) > 0 || pair.after(Site::cost) > 0)
                .toList());
    }

    private Table results(List<Pair> pairs) {
        String unit = after.heading().costUnit();
        ToDoubleFunction<Pair> extra = pair -> pair.after(Site::cost) - pair.before(Site::cost);
        return Table.of("Results", pairs)
                .text("item", "Item", Pair::item)
                .text("site", "Site", Pair::site)
                .value("sparesBefore", "Spares", beforeName, pair -> Value.of(pair.before(Site::spares), Style.COUNT))
                .value("sparesAfter", "Spares", afterName, pair -> Value.of(pair.after(Site::spares), Style.COUNT))
                .number(
                        "channelsChange",
                        "Channels",
                        Style.COUNT_CHANGE,
                        pair -> differ(pair.before(Site::channels), pair.after(Site::channels))
                                ? pair.after(Site::channels) - pair.before(Site::channels)
                                : Double.NaN)
                .value(
                        "fillRateBefore",
                        "Fill rate",
                        beforeName,
                        pair -> Value.of(pair.before(Site::fillRate), Style.PERCENT))
                .value(
                        "fillRateAfter",
                        "Fill rate",
                        afterName,
                        pair -> Value.of(pair.after(Site::fillRate), Style.PERCENT))
                .money("costBefore", "Cost", beforeName, pair -> pair.before(Site::cost))
                .money("costAfter", "Cost", afterName, pair -> pair.after(Site::cost))
                .value(
                        "costChange",
                        "Cost change",
                        unit,
                        pair -> Value.of(extra.applyAsDouble(pair), Style.MONEY_CHANGE))
                .text("note", "Note", pair -> pair.missesTarget() ? "misses target" : "", Pair::missesTarget)
                .build();
    }

    /** The inputs that differ, and the sites that only one side has. */
    public Table inputs() {
        record Difference(Pair pair, String input, Value before, Value after) {}
        List<Difference> differences = new ArrayList<>();
        for (Pair pair : pairs()) {
            if (pair.before().isEmpty() || pair.after().isEmpty()) {
                differences.add(new Difference(pair, "Site", presence(pair.before()), presence(pair.after())));
                continue;
            }
            Entries old = entries(pair.before().get());
            Entries now = entries(pair.after().get());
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
                .value("before", beforeName, "", Difference::before)
                .value("after", afterName, "", Difference::after)
                .build();
    }

    /** The change in the totals, as a sentence. */
    public String summary() {
        Optional<Totals> old = Totals.ofWhole(before);
        Optional<Totals> now = Totals.ofWhole(after);
        if (old.isEmpty() || now.isEmpty()) {
            ItemResult lost = Stream.concat(after.items().stream(), before.items().stream())
                    .filter(item -> item.plan().isEmpty())
                    .findFirst()
                    .orElseThrow();
            return (now.isEmpty() ? afterName : beforeName) + " has no plan for "
                    + lost.item().name() + ". " + String.join(" ", lost.warnings());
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
        Style style = measure.style();
        double from = measure.of(old);
        double to = measure.of(now);
        String reached = measure == Measure.COST ? after.heading().amount(to) : style.show(to);
        return measure.label() + ": "
                + (style.show(from).equals(style.show(to))
                        ? reached + ", unchanged."
                        : style.show(from) + " → " + reached + " ("
                                + style.change().show(to - from) + ").");
    }

    private static Entries entries(Site site) {
        Item item = site.result().item();
        return site.isDepot()
                ? ItemDraft.of(item).entries()
                : BaseDraft.of(item.bases().get(site.index())).entries();
    }

    private static Value input(Entries entries, Field field) {
        return entries.value(field).isEmpty()
                ? new Value.Text(field.absence().words())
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
