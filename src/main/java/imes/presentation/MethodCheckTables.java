package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Measure;
import imes.analysis.MethodCheck;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.result.ItemResult;
import imes.result.Status;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The check of the methods as tables and a summary. */
public record MethodCheckTables(MethodCheck check, Units units) {

    /** One row for each method. */
    public Table table() {
        return Table.of("Methods", check.entries())
                .text("method", "Method", entry -> entry.method().label())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        entry -> Measure.SPARES.of(Totals.ofWhole(entry.claimed())))
                .text("plan", "Plan", MethodCheckTables::levels)
                .number(
                        "claimedFillRate",
                        "Lowest fill, claimed",
                        NumberStyle.PERCENT,
                        entry -> Measure.FILL_RATE.of(Totals.ofWhole(entry.claimed())))
                .number(
                        "fillRate",
                        "Lowest fill, real",
                        NumberStyle.PERCENT,
                        entry -> Measure.FILL_RATE.of(Totals.ofWhole(entry.delivered())))
                .cost("claimedCost", "Cost, claimed", units, entry -> Measure.COST.of(Totals.ofWhole(entry.claimed())))
                .cost("cost", "Cost, real", units, entry -> Measure.COST.of(Totals.ofWhole(entry.delivered())))
                .text(
                        "verdict",
                        "Verdict",
                        MethodCheckTables::verdict,
                        entry -> Totals.of(entry.delivered()).missedTargets() > 0)
                .build();
    }

    /** One row for each method, item and base. */
    public Table byBase() {
        record Row(SiteResult claimed, SiteResult delivered) {}
        List<Row> rows = new ArrayList<>();
        for (MethodCheck.Entry entry : check.entries()) {
            for (int i = 0; i < entry.claimed().items().size(); i++) {
                ItemResult delivered = entry.delivered().items().get(i);
                SiteResult.supplied(entry.claimed().items().get(i))
                        .forEach(site -> rows.add(new Row(site, new SiteResult(delivered, site.index()))));
            }
        }
        return Table.of("At each base", rows)
                .text("method", "Method", row -> row.claimed().result().method().label())
                .text("item", "Part", row -> row.claimed().itemName())
                .text("base", "Base", row -> row.claimed().name())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> row.claimed().spares())
                .number(
                        "minFillRate",
                        "Target",
                        NumberStyle.TARGET,
                        row -> row.claimed().target())
                .number(
                        "claimedFillRate",
                        "Fill, claimed",
                        NumberStyle.PERCENT,
                        row -> row.claimed().served())
                .number(
                        "fillRate",
                        "Fill, real",
                        NumberStyle.PERCENT,
                        row -> row.delivered().served())
                .cost(
                        "claimedCost",
                        "Cost, claimed",
                        units,
                        row -> row.claimed().cost())
                .cost("cost", "Cost, real", units, row -> row.delivered().cost())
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
        Stream<String> reasons = check.entries().stream()
                .flatMap(entry -> entry.claimed().items().stream()
                        .filter(item -> item.plan().isEmpty())
                        .limit(1))
                .map(item -> Warnings.rounded(item).get(0))
                .distinct();
        List<String> causes = Labels.approximations(check.entries().stream()
                .flatMap(entry -> entry.delivered().items().stream())
                .toList());
        return Stream.concat(
                        Stream.of(
                                !causes.isEmpty()
                                        ? "Real figures are by the finite-fleet model, which is approximate with "
                                                + Words.list(causes, causes.size()) + "."
                                        : "Real figures are each method's plan, measured by the exact model."),
                        reasons)
                .collect(joining(" "));
    }

    /** Only where it is short; the table by base always has it. */
    private static String levels(MethodCheck.Entry entry) {
        List<ItemResult> items = entry.claimed().items();
        return items.size() == 1
                ? items.get(0)
                        .plan()
                        .filter(plan -> plan.size() <= 6 && !plan.part().isNetworked())
                        .map(PlanTables::levels)
                        .orElse("")
                : "";
    }

    private static String verdict(MethodCheck.Entry entry) {
        long missed = Totals.of(entry.delivered()).missedTargets();
        if (Totals.ofWhole(entry.claimed()).isEmpty()) {
            return entry.claimed().count(Status.REFUSED) > 0 ? "refused" : "unreachable";
        }
        return missed > 0 ? "misses " + Words.count(missed, "target") : "meets targets";
    }
}
