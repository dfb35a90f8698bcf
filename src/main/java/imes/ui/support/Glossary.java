package imes.ui.support;

import imes.result.Method;
import imes.tables.Field;
import imes.wording.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every term that the window uses, explained. */
public final class Glossary {
    private static final List<Entry> RESULTS = List.of(
            new Entry(
                    "Fill rate",
                    "The share of time with at least one spare on the shelf. Where a target measure is stated or removals come in batches, summaries give the figure that the target counts. Beside a sub-part's action, it is that of the parts which the sub-part is inside.",
                    "fillRate",
                    "fillRateBefore",
                    "fillRateAfter"),
            new Entry(
                    "Removals met",
                    "Also called the demand fill rate: the share of removed units that are replaced at once. With batches or an uncertain rate it can be well below the fill rate.",
                    "demandFillRate"),
            new Entry(
                    "In stock",
                    "The share of time with a spare on the shelf, at a site that holds the part only for other sites or for repairs.",
                    "shelfFillRate"),
            new Entry(
                    "Replaced after",
                    "The mean time from using a spare until the site has another. Own shop, travel, hubs, depot and sub-parts add up to it.",
                    "replacementDays"),
            new Entry(
                    "Wait for it",
                    "The mean time that a repair which needs this sub-part waits for one.",
                    "subPartWaitDays"),
            new Entry("Protection", "The share of time with no position standing empty.", "protection"),
            new Entry("Backorders", "Positions standing empty for want of a spare, on average.", "expectedBackorders"),
            new Entry(
                    "Availability",
                    "For one part: the share of its positions at a base that are filled.",
                    "availability"),
            new Entry(
                    "Fleet availability",
                    "The share of aircraft, ships or machines that lack no part that grounds them, over all parts and bases."),
            new Entry(
                    "Spares",
                    "Units owned beyond those installed, whether on the shelf, in repair or travelling.",
                    "spares",
                    "sparesBefore",
                    "sparesAfter"),
            new Entry(
                    "Change",
                    "The plan's spares less those owned today. Spares move between sites before any is bought or released.",
                    "change"),
            new Entry("Holding", "The holding cost times the spares.", "holding"),
            new Entry("Shortage", "The shortage cost times the backorders.", "shortage"),
            new Entry(
                    "Cost",
                    "Holding plus shortage and loans, and the benches too where they are being sized.",
                    "cost",
                    "costBefore",
                    "costAfter"),
            new Entry(
                    "Shop load",
                    "The work offered to a shop by whole fleets, as a share of its capacity. Waiting grows fast above about 80%.",
                    "load",
                    "depotLoad"),
            new Entry(
                    "Repair bench",
                    "A bench, test cell or crew that repairs one unit at a time. With no limit, no unit ever waits for one. Files and commands call it a channel."),
            new Entry("Depot", "The repair shop that all of a part's bases share."),
            new Entry(
                    "Pooling at the depot",
                    "Spares kept at the depot, so that a base need not wait for its own unit to be repaired."),
            new Entry(
                    "Shared shop",
                    "A repair shop whose benches serve every part that names it, first come first served."),
            new Entry(
                    "Wait",
                    "The mean time that a unit queues for a bench. With the repair, it makes the turnaround.",
                    "waitDays"),
            new Entry(
                    "Pool",
                    "Bases that lend one another spares. Their fill rate counts every shelf in the pool.",
                    "pool"),
            new Entry(
                    "Own fill rate",
                    "The share of time with a spare on the base's own shelf, so that it need not borrow.",
                    "ownFillRate"),
            new Entry(
                    "Loans",
                    "The units that a base borrows from its pool. A position is a backorder until its loan arrives.",
                    "loans"),
            new Entry("Proven optimal", "No other stock that meets the targets costs less, on the exact model."),
            new Entry(
                    "Not proven",
                    "The plan meets its targets, but the search ended before a proof. A warning gives the least that any plan could cost."),
            new Entry(
                    "Approximate",
                    "The figures come from an approximation: another method than the exact one, stock at the depot, a shared shop or a pool. Simulate to check them."),
            new Entry(
                    "Target unreachable",
                    "A shop cannot keep up, so no stock meets the minimum fill rate. The part's page names the shop and its cure."),
            new Entry("Price of step", "What the total cost rises by from the row above.", "step"),
            new Entry(
                    "Payback",
                    "The spend, divided by what the plan gains in a year. The figure's tooltip has the sum."),
            new Entry(
                    "Sensitivity",
                    "Moves each input down and up by the same share, and ranks the inputs by their effect."),
            new Entry(
                    "Hold the stock",
                    "Keeps the plan's spares under the changed inputs, to show the service that they would give."),
            new Entry(
                    "Plan repair capacity too",
                    "Chooses the number of benches as well as the spares, at every shop that has a bench cost."),
            new Entry(
                    "Simulation",
                    "Plays failures and repairs out one by one. It shares no formula with the plan, so it is a check on it."),
            new Entry(
                    "Variability",
                    "The standard deviation of a repair time over its mean: 0 is fixed, and 1 is as variable as the formulas assume."),
            new Entry("±", "Half the width of the simulated figure's 95% confidence interval.", "fillRateHalfWidth"),
            new Entry(
                    "Inherited value",
                    "A grey cell takes its value from the first table that states it: the part at that base, the part, its class, the base, the defaults. Typing overrides it, and Delete brings it back."),
            new Entry(
                    "Move, buy, release",
                    "Spares that one site has too many of go to the sites that lack them. Only what is then missing is bought, and only what is then left is released.",
                    "kind",
                    "toMove",
                    "toBuy",
                    "toRelease"),
            new Entry("No target", "No base has a minimum fill rate or a shortage cost, so nothing asks for stock."),
            new Entry(
                    "Gain",
                    "The fall in total cost from today. An action's own gain is that of its sites.",
                    "gain",
                    "totalGain"),
            new Entry(
                    "Missed targets",
                    "The number of parts at bases whose fill rate is below their minimum.",
                    "missedToday"),
            new Entry(
                    "Best with fixed levels",
                    "No other stock that keeps your fixed levels and meets the other targets costs less."),
            new Entry(
                    "Believed MTBUR",
                    "The stated MTBUR and the history together, each weighted by how much it says. The plan uses it.",
                    "believedMtbur"),
            new Entry(
                    "Chance",
                    "Of a count of removals this far from what the stated MTBUR gives, if that were right.",
                    "chance"),
            new Entry(
                    "Certainty would save",
                    "What the plan would save if the believed rate were known to be the true one.",
                    "worthOfCertainty"),
            new Entry("Within … of best", "No plan that meets the class's target is cheaper by more than this.", "gap"),
            new Entry("Formulas", "A cell takes a sum such as =8*2, a time such as 30 days, and 95 for 95%."),
            new Entry("NRTS", "Not repairable this station: the share of failures sent to the depot."),
            new Entry("QPA", "Quantity per aircraft: the units fitted to one system."),
            new Entry("TAT", "Turnaround time. It includes queueing, so no limit of benches applies."));

    private static final List<Entry> KEYS = List.of(
            new Entry(
                    "Keys: editing",
                    "Type to replace a cell, or press F2 to edit it. Enter, Tab and the arrows move on, and Esc cancels. Delete clears."),
            new Entry(
                    "Keys: ranges",
                    "Shift with the arrows or a drag selects. Ctrl+C and Ctrl+V copy and paste with Excel, Ctrl+D fills down, and Ctrl+A selects all."),
            new Entry(
                    "Keys: the window",
                    "Ctrl+1 to Ctrl+4 go to Plan, Data, Explore and Check, and Ctrl+5 to one part. Ctrl+Page Down goes to the next page, and Ctrl+F finds a part. F6 moves between the panes, F9 hides the tables above a part, F10 opens the menus, and Shift+F10 the commands of a cell and its row."));

    private Glossary() {}

    /** One term. */
    public record Entry(String term, String meaning, List<String> columnKeys) {
        Entry(String term, String meaning, String... columnKeys) {
            this(term, meaning, List.of(columnKeys));
        }
    }

    public static List<Entry> entries() {
        return Stream.of(
                        RESULTS.stream(),
                        Field.ALL.stream().map(field -> new Entry(field.label(), field.help())),
                        Arrays.stream(Method.values())
                                .map(method -> new Entry("Method: " + method.label(), Labels.description(method))),
                        KEYS.stream())
                .flatMap(part -> part)
                .toList();
    }

    /** For a result column's tooltip; empty if the term needs none. */
    public static String meaning(String columnKey) {
        return RESULTS.stream()
                .filter(entry -> entry.columnKeys.contains(columnKey))
                .map(Entry::meaning)
                .findFirst()
                .orElse("");
    }
}
