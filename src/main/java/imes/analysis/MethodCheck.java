package imes.analysis;

import static java.util.stream.Collectors.joining;

import imes.model.Heading;
import imes.model.ItemResult;
import imes.model.Method;
import imes.model.Result;
import imes.model.Scenario;
import imes.model.Status;
import imes.model.Words;
import imes.optimize.Approach;
import imes.optimize.Planner;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Each method's plan: what the method claims for it, and what it really delivers by the exact model. */
public record MethodCheck(Heading heading, List<Entry> entries) {
    private static final int MOST_ENUMERATED = 3;

    public MethodCheck {
        entries = List.copyOf(entries);
    }

    /** {@code delivered} has the same items in the same order as {@code claimed}. */
    public record Entry(Result claimed, Result delivered) {
        public Method method() {
            return claimed.method();
        }
    }

    /** Enumeration takes seconds for an item, so it is tried only on a few. */
    public static List<Method> methodsFor(Scenario scenario) {
        return Arrays.stream(Method.values())
                .filter(method ->
                        method != Method.ENUMERATION || scenario.items().size() <= MOST_ENUMERATED)
                .toList();
    }

    public static MethodCheck of(Scenario scenario, List<Method> methods, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        for (Method method : methods) {
            Result claimed =
                    Planner.solve(scenario, Approach.of(method), progress.part(entries.size(), methods.size()));
            List<ItemResult> delivered = Parallel.ALL_PROCESSORS.map(
                    claimed.items(),
                    (item, part) -> item.plan()
                            .map(plan -> Planner.evaluate(plan.stocked(), Approach.EXACT))
                            .orElse(item),
                    Progress.NONE);
            entries.add(new Entry(claimed, new Result(scenario.heading(), Method.EXACT, delivered)));
        }
        return new MethodCheck(scenario.heading(), entries);
    }

    /** One row for each method. */
    public Table table() {
        return Table.of("Methods", entries)
                .text("method", "Method", entry -> entry.method().label())
                .number("spares", "Spares", Style.COUNT, entry -> Measure.SPARES.of(Totals.ofWhole(entry.claimed())))
                .text("plan", "Plan", MethodCheck::levels)
                .number(
                        "claimedFillRate",
                        "Lowest fill, claimed",
                        Style.PERCENT,
                        entry -> Measure.FILL_RATE.of(Totals.ofWhole(entry.claimed())))
                .number(
                        "fillRate",
                        "Lowest fill, real",
                        Style.PERCENT,
                        entry -> Measure.FILL_RATE.of(Totals.ofWhole(entry.delivered())))
                .money(
                        "claimedCost",
                        "Cost, claimed",
                        heading.costUnit(),
                        entry -> Measure.COST.of(Totals.ofWhole(entry.claimed())))
                .money(
                        "cost",
                        "Cost, real",
                        heading.costUnit(),
                        entry -> Measure.COST.of(Totals.ofWhole(entry.delivered())))
                .text(
                        "verdict",
                        "Verdict",
                        MethodCheck::verdict,
                        entry -> Totals.of(entry.delivered()).missedTargets() > 0)
                .build();
    }

    /** One row for each method, item and base. */
    public Table byBase() {
        record Row(Site claimed, Site delivered) {}
        List<Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            for (int i = 0; i < entry.claimed().items().size(); i++) {
                ItemResult delivered = entry.delivered().items().get(i);
                Site.bases(entry.claimed().items().get(i))
                        .forEach(site -> rows.add(new Row(site, new Site(delivered, site.index()))));
            }
        }
        return Table.of("At each base", rows)
                .text("method", "Method", row -> row.claimed().result().method().label())
                .text("item", "Item", row -> row.claimed().itemName())
                .text("base", "Base", row -> row.claimed().name())
                .number("spares", "Spares", Style.COUNT, row -> row.claimed().spares())
                .number(
                        "minFillRate",
                        "Target",
                        Style.TARGET,
                        row -> row.claimed().target())
                .number(
                        "claimedFillRate",
                        "Fill, claimed",
                        Style.PERCENT,
                        row -> row.claimed().fillRate())
                .number(
                        "fillRate",
                        "Fill, real",
                        Style.PERCENT,
                        row -> row.delivered().fillRate())
                .money(
                        "claimedCost",
                        "Cost, claimed",
                        heading.costUnit(),
                        row -> row.claimed().cost())
                .money(
                        "cost",
                        "Cost, real",
                        heading.costUnit(),
                        row -> row.delivered().cost())
                .text(
                        "verdict",
                        "Verdict",
                        row -> row.delivered().missesTarget()
                                ? "misses target"
                                : row.claimed().result().plan().isEmpty()
                                        ? row.claimed().result().status().key()
                                        : "",
                        row -> row.delivered().missesTarget())
                .build();
    }

    /** Why methods gave no plan, and whether the yardstick itself is approximate. */
    public String summary() {
        Stream<String> reasons = entries.stream()
                .flatMap(entry -> entry.claimed().items().stream()
                        .filter(item -> item.plan().isEmpty())
                        .limit(1))
                .map(item -> item.warnings().get(0))
                .distinct();
        boolean approximate = entries.stream()
                .flatMap(entry -> entry.delivered().items().stream())
                .anyMatch(ItemResult::approximate);
        return Stream.concat(
                        Stream.of(
                                approximate
                                        ? "Real figures are by the finite-fleet model, which is approximate with depot stock."
                                        : "Real figures are each method's plan, measured by the exact model."),
                        reasons)
                .collect(joining(" "));
    }

    /** Only where it is short; the table by base always has it. */
    private static String levels(Entry entry) {
        List<ItemResult> items = entry.claimed().items();
        return items.size() == 1
                ? items.get(0)
                        .plan()
                        .filter(plan -> plan.size() <= 6)
                        .map(PlanTables::levels)
                        .orElse("")
                : "";
    }

    private static String verdict(Entry entry) {
        long missed = Totals.of(entry.delivered()).missedTargets();
        if (Totals.ofWhole(entry.claimed()).isEmpty()) {
            return entry.claimed().count(Status.REFUSED) > 0 ? "refused" : "unreachable";
        }
        return missed > 0 ? "misses " + Words.count(missed, "target") : "meets targets";
    }
}
