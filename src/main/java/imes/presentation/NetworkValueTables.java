package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.supply.Alternative;
import imes.analysis.supply.NetworkValue;
import imes.model.CostBasis;
import imes.model.Part;
import imes.result.Plan;
import imes.text.Words;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** What the hubs and the stock of sub-parts save, as tables and a summary. */
public record NetworkValueTables(NetworkValue value, Units units) {
    private static final int MOST_NAMED = 3;

    /** What an alternative does without. */
    public static String subject(Alternative alternative) {
        return switch (alternative) {
            case NO_SUB_PART_STOCK -> "Spare sub-parts";
            case NO_HUB_STOCK -> "Spares at the hubs";
            case NO_HUBS -> "The hubs";
        };
    }

    private static String meaning(Alternative alternative) {
        return switch (alternative) {
            case NO_SUB_PART_STOCK ->
                "holding no spare sub-parts, so that each repair waits until its sub-part is repaired or bought";
            case NO_HUB_STOCK -> "using the same routes, with no spare units at a hub that has no fleet of them";
            case NO_HUBS ->
                "supplying every base from the depot over the same total travel time, with the depot doing the repairs that hubs do for other bases";
        };
    }

    public Table totals() {
        return Table.of("What hubs and sub-parts save", value.worths())
                .words("alternative", "What", worth -> name(worth.alternative()))
                .cost("saving", "Saves", units, NetworkValue.Worth::saving)
                .value("cost", "Cost", "with", worth -> Value.of(worth.withIt(Plan::cost), NumberStyle.ofCost(units)))
                .value(
                        "costWithout",
                        "Cost",
                        "without",
                        worth -> Value.of(worth.withoutIt(Plan::cost), NumberStyle.ofCost(units)))
                .money("lessStock", "Less stock", units.currency(), NetworkValueTables::lessStock)
                .value("spares", "Spares", "with", worth -> count(worth.withIt(NetworkValueTables::spares)))
                .value(
                        "sparesWithout",
                        "Spares",
                        "without",
                        worth -> count(worth.withoutIt(NetworkValueTables::spares)))
                .build();
    }

    /** The rows of one alternative add up to its total. A part's figures hold those of its sub-parts. */
    public Table families() {
        record Row(Alternative alternative, NetworkValue.Family family) {}
        List<Row> rows = value.worths().stream()
                .flatMap(worth -> worth.families().stream().map(family -> new Row(worth.alternative(), family)))
                .toList();
        return Table.of("Part by part, with its sub-parts", rows)
                .words("alternative", "What", row -> name(row.alternative))
                .text("item", "Part", row -> name(row.family))
                .cost("saving", "Saves", units, row -> row.family.saving())
                .value(
                        "cost",
                        "Cost",
                        "with",
                        row -> Value.of(row.family.withIt(Plan::cost), NumberStyle.ofCost(units)))
                .value(
                        "costWithout",
                        "Cost",
                        "without",
                        row -> Value.of(row.family.withoutIt(Plan::cost), NumberStyle.ofCost(units)))
                .money(
                        "lessStock",
                        "Less stock",
                        units.currency(),
                        row -> row.family.withoutIt(NetworkValueTables::stockValue)
                                - row.family.withIt(NetworkValueTables::stockValue))
                .value("spares", "Spares", "with", row -> count(row.family.withIt(NetworkValueTables::spares)))
                .value(
                        "sparesWithout",
                        "Spares",
                        "without",
                        row -> count(row.family.withoutIt(NetworkValueTables::spares)))
                .build();
    }

    /** Such as "Spare sub-parts save about 52,000 EUR a year". The figure must be known. */
    public String finding(NetworkValue.Worth worth) {
        String subject = subject(worth.alternative());
        if (worth.saving() == 0) {
            return subject + " save nothing";
        }
        if (worth.saving() < 0) {
            return subject + " save nothing, and cost " + units.roughAmount(-worth.saving()) + " more";
        }
        return subject + (units.hasRunningCosts() ? " save about " : " save ") + units.roughAmount(worth.saving());
    }

    public String summary() {
        return Stream.concat(
                        value.worths().stream().map(this::sentences),
                        Stream.of(
                                value.worths().size() > 1
                                        ? "Each alternative is planned anew by itself, so the savings do not add up."
                                        : "",
                                value.worths().stream().anyMatch(worth -> worth.alternative() == Alternative.NO_HUBS)
                                        ? "What a hub costs to run is not counted."
                                        : "",
                                value.tied() == 0
                                        ? ""
                                        : "These figures include the " + Words.count(value.tied(), "other part")
                                                + " planned together with the chosen ones."))
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    private String sentences(NetworkValue.Worth worth) {
        String against = meaning(worth.alternative());
        if (worth.families().isEmpty()) {
            return "The plan cannot be compared with " + against + "." + whyLeftOut(worth);
        }
        double less = lessStock(worth);
        long missed = Math.round(worth.withoutIt(Plan::missedTargets) - worth.withIt(Plan::missedTargets));
        return finding(worth)
                + (less > 0 && worth.saving() > 0 && units.costBasis() == CostBasis.RUNNING_COST
                        ? " and " + units.price(less) + " of stock"
                        : "")
                + ", compared with " + against + "."
                + (missed > 0
                        ? " Without them, fixed levels would also miss " + Words.count(missed, "more target")
                                + ", which this figure does not count."
                        : "")
                + worth.classes().missed().stream()
                        .map(whole -> " Without them, the class " + whole.name() + " would miss its target.")
                        .collect(joining())
                + (worth.leftOut().isEmpty()
                        ? ""
                        : " This leaves out " + names(worth.leftOut()) + "." + whyLeftOut(worth));
    }

    private static String whyLeftOut(NetworkValue.Worth worth) {
        return worth.withoutDepotRepair().isEmpty()
                ? " One of the two has no plan that meets the targets."
                : " The depot would have to repair " + Words.list(worth.withoutDepotRepair(), MOST_NAMED)
                        + ", and no depot turnaround is stated for that.";
    }

    private static String names(List<NetworkValue.Family> families) {
        return Words.list(
                families.stream()
                        .flatMap(family -> family.tops().stream())
                        .map(Part::name)
                        .toList(),
                MOST_NAMED);
    }

    private static String name(NetworkValue.Family family) {
        return names(List.of(family));
    }

    private static Value name(Alternative alternative) {
        return Value.term(subject(alternative), alternative.key());
    }

    private static Value count(double spares) {
        return Value.of(spares, NumberStyle.COUNT);
    }

    private static double lessStock(NetworkValue.Worth worth) {
        return worth.withoutIt(NetworkValueTables::stockValue) - worth.withIt(NetworkValueTables::stockValue);
    }

    private static double spares(Plan plan) {
        return plan.stock().total();
    }

    private static double stockValue(Plan plan) {
        return spares(plan) * plan.part().unitPrice().orElse(Double.NaN);
    }
}
