package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.ChannelAction;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Concern;
import imes.analysis.overview.Overview;
import imes.model.CostBasis;
import imes.model.ScenarioInfo;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Field;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.FixedLevelsText;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The decision in figures and sentences. The window, the report and the terminal all lead with these. */
public record OverviewText(Overview overview) {
    /**
     * One figure under its caption.
     *
     * @param detail what it means or how it is worked out, in whole sentences
     */
    public record Figure(String id, String caption, String value, String detail) {}

    /**
     * The headline: {@code spend}, {@code payback}, {@code service}, {@code availability} and {@code missed}, as far as they are known.
     * With no stock of today to improve on, the plan's own {@code cost} and {@code spares} take the payback's place.
     */
    public List<Figure> figures() {
        if (overview.result().plans().isEmpty()) {
            return List.of();
        }
        List<Figure> figures = overview.compares() ? ofTheChange() : ofThePlan();
        String sides = overview.compares() ? ", today and under the plan." : ".";
        figures.add(new Figure(
                "service",
                "Removals met",
                share(side -> side.totals().removalsMet(), " → "),
                "The share of all removals that are replaced at once from the shelf" + sides));
        figures.add(new Figure(
                "availability",
                "Fleet availability",
                share(Overview.Side::availability, " → "),
                "The share of the fleet that lacks no part" + sides));
        if (overview.compares() || overview.planned().totals().missedTargets() > 0) {
            figures.add(new Figure(
                    "missed",
                    "Missed targets",
                    missed(" → "),
                    "The targets that are not reached, of each part at each base and of each class" + sides));
        }
        return figures.stream().filter(figure -> !figure.value().isEmpty()).toList();
    }

    private List<Figure> ofTheChange() {
        PaybackText payback = new PaybackText(new BusinessCase(overview));
        return new ArrayList<>(List.of(spend(), new Figure("payback", "Payback", payback.value(), payback.how())));
    }

    private List<Figure> ofThePlan() {
        Units units = Units.of(overview.result());
        Totals plan = overview.planned().totals();
        List<Figure> figures = new ArrayList<>();
        if (!Double.isNaN(plan.actions().purchase())) {
            figures.add(spend());
        }
        if (units.hasRunningCosts()) {
            figures.add(new Figure(
                    "cost",
                    "Cost (" + units.costUnit() + ")",
                    Numbers.estimate(plan.cost()),
                    "What the spares cost to hold, and the shortages that remain."));
        }
        figures.add(new Figure(
                "spares",
                "Spares",
                NumberStyle.COUNT.show((double) plan.spares()),
                "The spares of the plan, at all sites."));
        return figures;
    }

    private Figure spend() {
        String currency = Units.of(overview.result()).currency();
        Action.Sum actions = overview.planned().totals().actions();
        if (Double.isNaN(actions.purchase())) {
            return new Figure(
                    "spend",
                    "Spares to buy",
                    NumberStyle.COUNT.show((double) actions.toBuy()),
                    "Not all of them have a price, so the spend is not known.");
        }
        return new Figure(
                "spend",
                "Spend" + (currency.isBlank() ? "" : " (" + currency + ")"),
                NumberStyle.ROUND_MONEY.show(actions.purchase()),
                "The price of the " + Words.count(actions.toBuy(), "spare")
                        + " to buy, after those that are owned have been moved.");
    }

    /** What to do, and what it brings. */
    public String summary() {
        Result result = overview.result();
        if (result.plans().isEmpty()) {
            return "There is no plan.";
        }
        String steps = new ActionTables(result).summary();
        return Stream.of(
                        steps.isEmpty() ? "Today's stock is the plan." : steps,
                        steps.isEmpty() || !overview.compares() ? "" : effect(),
                        leftOut(),
                        result.items().stream().anyMatch(ItemResult::approximate)
                                ? "These figures are approximate."
                                : "",
                        decisions())
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    /** The parts that the figures do not cover; empty if there are none. */
    public String leftOut() {
        Result result = overview.result();
        int left = result.items().size() - result.plans().size();
        return ((result.others().isEmpty()
                                ? ""
                                : "These figures are only for the chosen parts, which are planned together with "
                                        + Words.count(result.others().size(), "other") + ". ")
                        + (left == 0
                                ? ""
                                : "This leaves out " + Words.count(left, "part") + " with no plan: "
                                        + Words.list(
                                                result.items().stream()
                                                        .filter(item ->
                                                                item.plan().isEmpty())
                                                        .map(item -> item.item().name())
                                                        .toList(),
                                                3)
                                        + "."))
                .strip();
    }

    /** What the fixed levels cost, and the targets that they miss; empty if there are none. */
    public String fixedLevels() {
        return FixedLevels.in(overview.result())
                .map(levels -> budget() + FixedLevelsText.of(levels, Units.of(overview.result())::amount))
                .orElse("");
    }

    private String budget() {
        return overview.adoptedBudget().isEmpty()
                ? ""
                : "This is the plan that was adopted for a budget, and puts "
                        + Units.of(overview.result())
                                .price(overview.adoptedBudget().getAsDouble())
                        + " where it does most good, whatever the targets. ";
    }

    /** What the classes reach, and what the fixed levels do. A class that misses its target is named with the levels that cause it. */
    public String decisions() {
        Result result = overview.result();
        Optional<FixedLevels> fixed = FixedLevels.in(result);
        List<ClassResult> explained = fixed.stream()
                .flatMap(levels -> levels.classes().stream())
                .map(FixedLevels.ClassMiss::whole)
                .toList();
        String classes = new ClassTables(result)
                .summary(result.classes().stream()
                        .filter(whole -> !explained.contains(whole))
                        .toList());
        return (classes + " " + fixedLevels()).strip();
    }

    /** The most urgent concerns, in a line each, and how many more there are. */
    public List<String> concerns(int most) {
        int more = overview.concerns().size() - most;
        List<String> lines = new ArrayList<>();
        overview.concerns().stream()
                .limit(most)
                .forEach(concern ->
                        lines.add(concern.item().map(name -> name + ": ").orElse("") + of(concern)));
        if (more > 0) {
            lines.add("And " + more + " more that " + (more == 1 ? "needs" : "need") + " attention.");
        }
        return lines;
    }

    String of(Concern concern) {
        Units units = Units.of(overview.result().info(), CostBasis.RUNNING_COST);
        SiteResult site = concern.site();
        return switch (concern.kind()) {
            case OVERLOADED_SHOP -> Warnings.of(Concern.overload(site).orElseThrow());
            case NO_PLAN -> String.join(" ", Warnings.rounded(site.result()));
            case ODD_INPUT -> odd(site, concern.oddity().orElseThrow());
            case MISSED_TARGET ->
                site.name() + " is " + (site.isFixed() ? "fixed " : "") + "at "
                        + Words.count((long) site.spares(), "spare") + ", and reaches "
                        + Numbers.percent(site.served()) + " against a target of " + Numbers.target(site.target())
                        + ".";
            case NO_TARGET -> Warnings.of(Caution.General.NOTHING_ASKS_FOR_STOCK);
            case UNPROVEN ->
                Warnings.of(site.result().cautions(Caution.Unproven.class).get(0));
            case CUT_SHORT -> Warnings.of(Caution.General.WORK_LIMIT);
            case MISSED_CLASS ->
                new ClassTables(new Result(ScenarioInfo.BLANK, site.result().method(), List.of(site.result())))
                        .summary();
            case SELDOM_USED -> seldomUsed(site, units);
            case BUSY_SHOP ->
                Words.capitalized(site.shop().map(use -> Labels.shop(use.id())).orElse(Labels.shop(site.site())))
                        + " is at " + Numbers.percent(site.load(), 0)
                        + " load, so a little more work needs many more spares.";
        };
    }

    private static String seldomUsed(SiteResult site, Units units) {
        double price = site.result().part().unitPrice().orElse(Double.NaN);
        return site.name() + " gets a spare" + (Double.isNaN(price) ? "" : " worth " + units.price(price))
                + " for about one removal in " + Numbers.fixed(Concern.yearsBetweenRemovals(site, units.timeUnit()), 0)
                + " years, only because its target needs one on the shelf. To do without it, set its minimum fill rate there to 0, or put the base in a pool.";
    }

    private static String odd(SiteResult site, Concern.Oddity oddity) {
        Field field = oddity.field();
        if (field.workedOut() != field && !Double.isNaN(site.channels())) {
            field = site.isDepot() ? Field.DEPOT_REPAIR_TIME : Field.REPAIR_TIME;
        }
        String times = Numbers.fixed(Numbers.rounded(Math.max(oddity.ratio(), 1 / oddity.ratio()), 2), 0);
        return "Its " + field.noun() + (site.isDepot() ? "" : " at " + site.name()) + " is "
                + (oddity.ratio() > 1 ? times + " times" : "1/" + times + " of") + " the usual one. Check its unit.";
    }

    private String effect() {
        Units units = Units.of(overview.result());
        double gain = overview.gain();
        Totals both = overview.today().totals().plus(overview.planned().totals());
        boolean priced = new BusinessCase(overview).pricesShortage();
        List<String> counted = new ArrayList<>(priced ? List.of("holding", "shortage") : List.of("holding"));
        if (both.loans() > 0) {
            counted.add("loans");
        }
        if (both.channels() > 0) {
            counted.add("repair benches");
        }
        String money = "";
        if (!Double.isNaN(gain)) {
            money = (gain < 0
                            ? "That costs " + units.roughRunning(-gain) + " more"
                            : "That saves " + units.roughRunning(gain))
                    + ", counting " + Words.list(counted, counted.size())
                    + (priced ? ". " : "; no shortage cost is stated. ");
        }
        if (ChannelAction.of(overview.result()).stream()
                .anyMatch(action -> action.from().isEmpty())) {
            money += "Shops that have no limit today are taken to cost nothing. ";
        }
        return money + service();
    }

    /** What the plan does for the fleet, in a sentence. Today's stock must have been measured. */
    private String service() {
        String met = share(side -> side.totals().removalsMet(), " to ");
        return (met.isEmpty()
                        ? "Fleet availability goes from "
                        : "The share of removals met goes from " + met + ", fleet availability from ")
                + share(Overview.Side::availability, " to ") + ", and missed targets from " + missed(" to ") + ".";
    }

    /** Today and the plan; the plan alone where today is not known, and empty where neither is. */
    private String share(ToDoubleFunction<Overview.Side> figure, String between) {
        double today = figure.applyAsDouble(overview.today());
        double planned = figure.applyAsDouble(overview.planned());
        if (Double.isNaN(planned)) {
            return "";
        }
        int decimals = Math.min(today, planned) > 0.99 ? 2 : 1;
        return (overview.compares() ? Numbers.percent(today, decimals) + between : "")
                + Numbers.percent(planned, decimals);
    }

    private String missed(String between) {
        return (overview.compares()
                        ? Numbers.fixed((double) overview.today().totals().missedTargets(), 0) + between
                        : "")
                + Numbers.fixed((double) overview.planned().totals().missedTargets(), 0);
    }
}
