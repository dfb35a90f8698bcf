package imes.report;

import imes.model.CostBasis;
import imes.optimize.solver.SolverOptions;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Caution;
import imes.result.Result;
import imes.tables.Inputs;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;

/** The report's tables of prose. */
final class ReportNotes {

    private static final String NETWORK =
            "A hub serves its own fleet and the bases that it supplies in the order in which they ask. "
                    + "A repair that needs a sub-part waits for one, and takes a bench only once it has it. "
                    + "For these parts, travel, lead times and turnarounds take exactly their stated time.";

    private static final int MOST_PARTS_NAMED = 3;

    private static final List<Caution> APPROXIMATIONS = List.of(
            Caution.General.DEPOT_STOCK,
            Caution.General.SHARED_SHOP,
            Caution.General.LENDING,
            Caution.General.BATCHES,
            Caution.General.NETWORK);

    /** With a horizon, these head all that is not the schedule's. */
    static final String STEADY = "If nothing changed";

    static final String STEADY_NOTE =
            "From here on, the figures are for today's fleet in the long run, with no season and no last order. "
                    + "They show what drives the stock and its cost. Their purchases are not in addition to the schedule's orders.";

    private ReportNotes() {}

    /** A subject, and what is said of it. */
    record Line(String label, Value value) {
        Line(String label, String text) {
            this(label, new Value.Text(text));
        }
    }

    /** A shared shop's trouble is said once. That figures are approximate is said on the first page. */
    static Table warnings(Result result) {
        return lines("Warnings", troubles(result));
    }

    /** A workbook's sheet is read by itself, and other workbooks link to it, so it also says once what is approximate. */
    static Table warningsSheet(Result result) {
        List<Line> lines = new ArrayList<>(troubles(result));
        for (Caution caution : APPROXIMATIONS) {
            List<String> parts = result.items().stream()
                    .filter(item -> item.cautions().contains(caution))
                    .map(item -> item.item().name())
                    .toList();
            if (!parts.isEmpty()) {
                lines.add(new Line(Words.list(parts, MOST_PARTS_NAMED), Warnings.of(caution)));
            }
        }
        return lines("Warnings", lines);
    }

    private static List<Line> troubles(Result result) {
        List<Line> lines = new ArrayList<>();
        result.overloads().forEach(shop -> lines.add(new Line(Labels.brief(shop.shop()), Warnings.of(shop))));
        Units units = Units.of(result);

        result.items()
                .forEach(item -> Warnings.ofItself(item, units).stream()
                        .filter(warning -> Warnings.approximation(item)
                                .filter(warning::equals)
                                .isEmpty())
                        .forEach(warning -> lines.add(new Line(item.item().name(), warning))));
        return lines;
    }

    /** Only those that bear on this plan. */
    static Table assumptions(Inputs given, Result result, SolverOptions options) {
        boolean lends = result.items().stream().anyMatch(item -> item.part().lends());
        boolean lumpy = result.items().stream().anyMatch(item -> item.part().isLumpy());
        boolean networked = result.items().stream().anyMatch(item -> item.part().isNetworked());
        boolean uncertain = result.items().stream().anyMatch(item -> item.part().isUncertain());
        return lines(
                "Assumptions and method",
                List.of(
                        new Line(
                                "Removals",
                                (given.draft().horizon().isPresent()
                                                ? "The schedule's figures are means over each month, starting from the long run of today's fleet and stock. The others are long-run averages. Only running units fail."
                                                : "All figures are long-run averages. Failure rates are constant, and only running units fail.")
                                        + (uncertain ? " Where a rate is uncertain, figures are means over it." : "")
                                        + (lumpy
                                                ? " Some parts are removed in batches."
                                                : " Units are removed one at a time.")),
                        new Line(
                                "Repair",
                                "A scrapped unit is replaced after its lead time; all others are repaired. Repair times are exponential, and shops work first come, first served. "
                                        + "A repair bench works on one unit at a time; where a shop has a turnaround or no limit, nothing waits. No unit is taken from one system to mend another."),
                        new Line(
                                "Bases",
                                (lends
                                                ? "In a pool, a base with an empty shelf borrows from the fullest, and pays for each loan."
                                                : "Bases do not lend one another spares.")
                                        + (networked || given.draft().horizon().isPresent()
                                                ? ""
                                                : " Only the mean of a travel time matters.")),
                        new Line("Hubs and sub-parts", networked ? NETWORK : ""),
                        new Line(
                                "Service",
                                "Removals met is the share of removals that are replaced at once. A fill rate is the share of time with a spare on the shelf"
                                        + (lends ? " or, in a pool, on any of its shelves." : ".")
                                        + (result.countsOnlyShelves()
                                                ? ""
                                                : " Where a target counts the removals that are met, or the time with no position empty, summaries give that figure.")
                                        + " Fleet availability is the share of systems that lack none of the parts that ground them. Today's figures come from the same model, with the spares that are owned."),
                        new Line(
                                "Cost and gain",
                                result.scenario().costBasis() == CostBasis.RUNNING_COST
                                        ? "Holding cost is charged for every spare owned, and counted as cash. Shortage cost is charged for every position that stands empty. "
                                                + "The gain is the fall in total cost. An action's own gain is that of its sites, without its effect on the others. "
                                                + "Modelled sums are rounded one by one, so their last digits may not add up."
                                        : "No running cost is stated. The plan has the fewest spares that meet the targets."),
                        new Line(
                                "Method",
                                Labels.description(result.method())
                                        + (options.sizeChannels() ? " Repair benches are chosen too." : "")),
                        new Line("About the inputs", String.join("\n", given.notices())),
                        new Line("Notes", result.info().notes())));
    }

    /** Lines that say nothing are left out. */
    static Table lines(String title, List<Line> all) {
        List<Line> lines =
                all.stream().filter(line -> !line.value.equals(Value.BLANK)).toList();
        return new Table(
                title,
                lines.size(),
                List.of(
                        new Table.Column("subject", "Subject", "", false, row -> new Value.Text(lines.get(row).label)),
                        new Table.Column("detail", "Detail", "", false, row -> lines.get(row).value)));
    }
}
