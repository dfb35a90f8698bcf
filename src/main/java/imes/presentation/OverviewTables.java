package imes.presentation;

import imes.analysis.Action;
import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Concern;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Subtotal;
import imes.analysis.overview.ValuedAction;
import imes.model.Site;
import imes.result.Plan;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The decision as tables.
 *
 * @param forPrograms whether they are for CSV and JSON, whose rows and columns stay as they were released
 */
public record OverviewTables(Overview overview, boolean forPrograms) {

    public OverviewTables(Overview overview) {
        this(overview, false);
    }

    /** Those that have rows. */
    public List<Table> all() {
        return Stream.of(sites(), todayAgainstPlan(), actions(), channels(), classes(), concerns())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    /** With no shortage cost, a spare brings nothing but its holding cost, which is no gain to show. */
    private boolean showsShortage() {
        return forPrograms || new BusinessCase(overview).pricesShortage();
    }

    public Table todayAgainstPlan() {
        TotalsTable.Side plan = new TotalsTable.Side("plan", "Plan", overview.planned(), true);
        boolean planned = !overview.result().plans().isEmpty();
        return new TotalsTable(
                        new TotalsTable.Side("today", "Today", overview.today(), overview.compares()),
                        plan,
                        Units.of(overview.result()),
                        false)
                .table(
                        forPrograms || overview.compares() ? "Today against the plan" : "The plan",
                        // Sub-parts by themselves have no service to give.
                        figure -> planned && shows(figure) && (forPrograms || !Double.isNaN(plan.of(figure))));
    }

    private boolean shows(TotalsTable.Figure figure) {
        return switch (figure) {
            case SHORTAGE -> showsShortage();
            case LOANS -> overview.sites().stream().anyMatch(site -> site.pool().isPresent());
            case BENCHES -> overview.result().plans().stream().anyMatch(Plan::paysForChannels);
            case PURCHASE -> false;
            case REMOVALS_MET -> !forPrograms;
            default -> true;
        };
    }

    public Table actions() {
        return actions(overview.actions());
    }

    /** At most so many, shared evenly among the kinds, so that moves do not crowd out the purchases. */
    public Table bestActions(int most) {
        Map<Action.Kind, Integer> ranks = new EnumMap<>(Action.Kind.class);
        List<ValuedAction> all = overview.actions();
        int[] rank = all.stream()
                .mapToInt(each -> ranks.merge(each.action().kind(), 1, Integer::sum))
                .toArray();
        return actions(IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> rank[i]))
                .limit(most)
                .sorted()
                .map(all::get)
                .toList());
    }

    /** Those that give to a site or take from it. */
    public Table actionsAt(Site place) {
        return actions(overview.actions().stream()
                .filter(each -> Stream.concat(each.action().from().stream(), each.action().to().stream())
                        .anyMatch(site -> site.site().equals(place)))
                .toList());
    }

    private Table actions(List<ValuedAction> actions) {
        Table table = new ActionTables(overview.result())
                .columns(actions, ValuedAction::action)
                .value(
                        "gain",
                        "Gain",
                        Units.of(overview.result()).runningUnit(),
                        each -> Value.of(
                                forPrograms
                                                || BusinessCase.pricesShortage(
                                                        each.action().item())
                                        ? each.gain()
                                        : Double.NaN,
                                NumberStyle.ESTIMATE_CHANGE))
                .text("reason", "Reason", this::reason)
                .value("fillRateBefore", "Fill rate", "today", each -> fillRate(each, each.fillRateBefore()))
                .value("fillRateAfter", "Fill rate", "planned", each -> fillRate(each, each.fillRateAfter()))
                .build();
        return showsShortage() && (forPrograms || overview.compares()) ? table : table.without("gain");
    }

    private Value fillRate(ValuedAction action, double share) {
        return forPrograms && action.isAtDepot() ? Value.BLANK : Value.of(share, NumberStyle.PERCENT);
    }

    private String reason(ValuedAction action) {
        return switch (action.reason()) {
            case BELOW_TARGET -> "below target";
            case KEEPS_TARGET -> "keeps target";
            case SAVES_SHORTAGE -> "pays for itself";
            case CLASS_TARGET -> "class target";
            case SERVES_POOL -> "serves its pool";
            case EXTRA_SERVICE -> "extra service";
            case DEPOT_STOCK -> "serves all bases";
            case HUB_STOCK -> "serves its bases";
            case SUB_PART -> "speeds up repairs";
            case FIXED -> overview.adoptedBudget().isPresent() ? "adopted budget" : "fixed level";
            case NOT_NEEDED -> "not needed";
            case NOT_RUN -> "not used";
        };
    }

    public Table channels() {
        return new ActionTables(overview.result()).channels();
    }

    /** A class's target belongs to no one site, so those that are missed have a row of their own. */
    public Table sites() {
        List<Subtotal<String>> rows = new ArrayList<>();
        overview.sites().forEach(site -> rows.add(site.withKey(site.key().name())));
        int today = overview.today().missedClasses().size();
        int planned = overview.planned().missedClasses().size();
        if (today + planned > 0) {
            rows.add(Subtotal.empty("Class targets").withMissed(today, planned));
        }
        Table table = subtotals("Totals by base", "site", "Site", rows);
        return forPrograms
                ? table
                : new Table(
                        table.title(),
                        table.rows(),
                        table.columns().stream().map(this::blankForClasses).toList());
    }

    /** The row of class targets has no spares or costs to count. */
    private Table.Column blankForClasses(Table.Column column) {
        int sites = overview.sites().size();
        return List.of("site", "missedToday", "missed").contains(column.key())
                ? column
                : column.withValues(row -> row < sites ? column.at(row) : Value.BLANK);
    }

    /** Beside the actions, which give the moves, and the network, which draws the service. It counts no missed targets, so classes have no row. */
    public Table sitesInBrief() {
        Table brief = sites().first(overview.sites().size())
                .without("toMove", "movedOut", "missedToday", "missed", "lowestFillRate", "highestLoad");
        return overview.planned().totals().actions().toBuy() == 0 ? brief.without("toBuy", "purchase") : brief;
    }

    public Table classes() {
        List<Subtotal<String>> rows = new ArrayList<>();
        for (Subtotal<String> each : overview.classes()) {
            rows.add(each.withKey(each.key().isEmpty() ? "No class" : each.key())
                    .withMissed(
                            Collections.frequency(overview.today().missedClasses(), each.key()),
                            Collections.frequency(overview.planned().missedClasses(), each.key())));
        }
        return subtotals("Totals by class", "class", "Class", rows);
    }

    private Table subtotals(String title, String key, String label, List<Subtotal<String>> rows) {
        Units units = Units.of(overview.result());
        boolean bySite = key.equals("site");
        boolean gains = showsShortage() && !Double.isNaN(overview.gain());
        return Table.of(title, rows)
                .text(key, label, Subtotal::key)
                .number(
                        "owned",
                        "Spares today",
                        NumberStyle.COUNT,
                        row -> overview.compares() ? (double) row.today().spares() : Double.NaN)
                .number("spares", "Spares planned", NumberStyle.COUNT, row ->
                        (double) row.planned().spares())
                .number("toMove", bySite ? "Move in" : "Move", NumberStyle.COUNT, row ->
                        (double) row.actions().toMove())
                .number("movedOut", "Move out", NumberStyle.COUNT, row -> bySite ? (double) row.movedOut() : Double.NaN)
                .number("toBuy", "Buy", NumberStyle.COUNT, row ->
                        (double) row.actions().toBuy())
                .number("toRelease", "Release", NumberStyle.COUNT, row ->
                        (double) row.actions().toRelease())
                .money(
                        "purchase",
                        "Purchase",
                        units.currency(),
                        row -> Double.isNaN(
                                        overview.planned().totals().actions().purchase())
                                ? Double.NaN
                                : row.actions().purchase())
                .value(
                        "totalGain",
                        "Gain",
                        units.runningUnit(),
                        row -> Value.of(
                                gains ? row.today().cost() - row.planned().cost() : Double.NaN,
                                NumberStyle.ESTIMATE_CHANGE))
                .value(
                        "removalsMetToday",
                        "Removals met",
                        "today",
                        row -> met(overview.compares() ? row.today() : Totals.NONE))
                .value("removalsMet", "Removals met", "planned", row -> met(row.planned()))
                .value(
                        "missedToday",
                        "Missed targets",
                        "today",
                        row -> Value.of(
                                overview.compares() ? (double) row.today().missedTargets() : Double.NaN,
                                NumberStyle.COUNT))
                .value(
                        "missed",
                        "Missed targets",
                        "planned",
                        row -> Value.of((double) row.planned().missedTargets(), NumberStyle.COUNT))
                .number(
                        "lowestFillRate",
                        "Lowest fill rate",
                        NumberStyle.PERCENT,
                        row -> row.planned().lowestFillRate())
                .number("highestLoad", "Busiest shop", NumberStyle.PERCENT, Subtotal::highestLoad)
                .build()
                .withoutBlankColumns();
    }

    private Value met(Totals totals) {
        return forPrograms ? Value.BLANK : Value.of(totals.removalsMet(), NumberStyle.PERCENT);
    }

    public Table concerns() {
        return Table.of("Needs attention", overview.concerns())
                .text("item", "Part", concern -> concern.item().orElse(""))
                .text(
                        "description",
                        "Description",
                        concern -> concern.item().isEmpty()
                                ? ""
                                : concern.site().result().item().description())
                .text(
                        "concern",
                        "What",
                        new OverviewText(overview)::of,
                        concern -> concern.kind() == Concern.Kind.NO_PLAN
                                || concern.kind() == Concern.Kind.OVERLOADED_SHOP)
                .build()
                .withoutBlankColumns();
    }
}
