package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SiteResult;
import imes.analysis.savings.Proposal;
import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** Ways to save in words: what each is, what it brings, and what it assumes or gives up. */
public record SavingsText(Savings savings) {

    private static final int MOST_NAMED = 3;

    /** A few words, for a button or a chart's axis. */
    public static String label(Proposal.Kind kind) {
        return switch (kind) {
            case DEPOT_STOCK -> "Depot stock";
            case CLASS_TARGET -> "One target for a class";
            case CHANNEL -> "One more repair bench";
            case TURNAROUND -> "Faster repairs";
            case LENDING -> "Lending between bases";
        };
    }

    /** What to do, such as "Hold stock at the depot". It also names the edit that applies it. */
    public static String title(Saving way) {
        Proposal change = way.proposal();
        String names = Words.list(change.names(), MOST_NAMED);
        return switch (change.kind()) {
            case DEPOT_STOCK ->
                "Hold stock at the depot"
                        + (way.comparison().before().items().stream()
                                        .anyMatch(item -> item.part().depot().holdsStock())
                                ? " for " + Words.count(change.names().size(), "more part")
                                : "");
            case CLASS_TARGET ->
                change.names().size() == 1
                        ? "Give the class " + Words.quote(names) + " one shared target of "
                                + Numbers.target(change.amount())
                        : "Give each of the classes " + names + " one target";
            case CHANNEL -> "Add a repair bench to " + shop(change.shop().orElseThrow());
            case TURNAROUND -> "Repair " + names + " in " + Numbers.target(change.amount()) + " less time";
            case LENDING -> "Let " + names + " lend to one another";
        };
    }

    private static String shop(SiteResult site) {
        return site.shop()
                .map(use -> Labels.shop(use.id()))
                .orElse(Labels.shop(site.site()) + " for " + site.itemName());
    }

    /** Such as "2,395,600 EUR less to buy, and saves 797,000 EUR a year". */
    public static String figures(Saving way) {
        Units units = Units.of(way.comparison().before());
        String saves = "saves " + units.roughAmount(way.saving()) + (way.isPriced() ? "" : " before its own cost");
        double less = way.lessToBuy();
        if (Double.isNaN(less) ? way.fewerToBuy() == 0 : less == 0) {
            return Words.capitalized(saves);
        }
        String buying = Double.isNaN(less)
                ? Words.count(Math.abs(way.fewerToBuy()), "spare") + (way.fewerToBuy() > 0 ? " fewer" : " more")
                : units.price(Math.abs(less)) + (less > 0 ? " less" : " more");
        return buying + " to buy, and " + saves;
    }

    /** What it assumes and gives up, in whole sentences. */
    public static String terms(Saving way) {
        return Stream.of(
                        assumption(way),
                        givenUp(way),
                        way.newlyPlanned() == 0
                                ? ""
                                : "It also gives a plan to " + Words.count(way.newlyPlanned(), "part")
                                        + " with none now, which these figures leave out.",
                        way.isApproximate() ? "Its figures are approximate." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    private static String assumption(Saving way) {
        Proposal change = way.proposal();
        Units units = Units.of(way.comparison().before());
        return switch (change.kind()) {
            case DEPOT_STOCK ->
                (change.amount() == 0 ? "" : "A spare is taken to cost as much to hold there as at the dearest base. ")
                        + "Setting up a store is not priced.";
            case CLASS_TARGET -> "Cheap parts are served better, and dear ones worse.";
            case CHANNEL ->
                "It could then repair " + Numbers.fixed(change.amount(), 0) + " units at once. "
                        + (way.isPriced()
                                ? "The saving is after the bench's cost of " + units.running(change.price()) + "."
                                : "The bench is not priced.");
            case TURNAROUND -> "The faster repair is not priced.";
            case LENDING ->
                "A hand-over is taken to last " + Numbers.brief(change.amount())
                        + (change.amount() == 1 ? " day" : " days")
                        + (way.isPriced() ? ", and to cost as much as in the dearest pool." : ", and is not priced.");
        };
    }

    static String givenUp(Saving way) {
        if (way.givenUp() == 0) {
            return "It gives up no target.";
        }
        String count = Numbers.fixed((double) way.givenUp(), 0);
        if (way.kind() == Proposal.Kind.LENDING) {
            return "Targets then count any shelf of the pool; a base's own shelf would miss " + count + " of them.";
        }
        long bare = way.comparison().items().stream()
                .filter(item -> item.fall(plan -> plan.stock().total()) > 0
                        && item.after().orElseThrow().stock().total() == 0)
                .count();
        return "It gives up " + count + " of the parts' own targets"
                + (bare == 0 ? "." : ", and " + Words.count(bare, "part") + " would have no spare.");
    }

    /** One line for the best way; or that there is none. */
    public String headline() {
        return savings.ways().stream()
                .findFirst()
                .map(way -> title(way) + ": " + uncapitalized(figures(way)))
                .orElse(
                        savings.unfinished().isEmpty()
                                ? "No way to save was found"
                                : "No way to save was found so far");
    }

    private static String uncapitalized(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    public String summary() {
        return (headline() + ". " + footnote()).strip();
    }

    /** How to read the list, and what is not in it. */
    public String footnote() {
        return Stream.of(
                        savings.tied() == 0 || savings.ways().isEmpty()
                                ? ""
                                : "These figures include the " + Words.count(savings.tied(), "other part")
                                        + " planned together with the chosen ones, so they can exceed the chosen parts' own costs.",
                        savings.ways().size() < 2
                                ? ""
                                : "Each way is planned anew by itself, so the savings do not add up.",
                        savings.ways().stream().map(Saving::isFirm).distinct().count() < 2
                                ? ""
                                : "Ways that give up a target, or have a running cost that is not stated, come last.",
                        savings.plan().method().exact() || savings.fruitless().isEmpty()
                                ? ""
                                : "This method may not see what a bench or lending saves; the exact method does.",
                        kinds("Tried, with no saving: ", savings.fruitless()),
                        kinds("Not worked out, as that takes long: ", savings.unfinished()))
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
    }

    private static String kinds(String start, List<Proposal.Kind> kinds) {
        return kinds.isEmpty()
                ? ""
                : start + kinds.stream().map(kind -> uncapitalized(label(kind))).collect(joining(", ")) + ".";
    }

    /** The same for a page of a report, with modelled sums rounded. */
    public Table brief() {
        Units units = Units.of(savings.plan());
        boolean priced = savings.ways().stream().noneMatch(way -> Double.isNaN(way.lessToBuy()));
        return Table.of("Cheaper plans that were not taken", savings.ways())
                .text("change", "Cheaper plans that were not taken", SavingsText::title)
                .value(
                        "lessToBuy",
                        "Less\u00a0to\u00a0buy",
                        priced ? units.currency() : "spares",
                        way -> Value.of(priced ? way.lessToBuy() : (double) way.fewerToBuy(), NumberStyle.ROUND_MONEY))
                .value(
                        "saving",
                        "Saving",
                        units.costUnit(),
                        way -> Value.of(
                                units.hasRunningCosts() ? Units.known(way.saving()) : way.saving(), NumberStyle.PLAIN))
                .value(
                        "removalsMet",
                        "Removals",
                        "met",
                        way -> Value.of(way.after().removalsMet(), NumberStyle.PERCENT))
                .text("terms", "What it assumes or gives up", SavingsText::terms)
                .build();
    }

    public Table table() {
        Units units = Units.of(savings.plan());
        return Table.of("Ways to save", savings.ways())
                .text("way", "Way", way -> way.kind().key())
                .text("change", "Change", SavingsText::title)
                .money(
                        "toBuy",
                        "To buy",
                        units.currency(),
                        way -> way.after().actions().purchase())
                .money("lessToBuy", "Less to buy", units.currency(), Saving::lessToBuy)
                .number("fewerToBuy", "Fewer spares to buy", NumberStyle.COUNT, way -> (double) way.fewerToBuy())
                .money("saving", "Saving", units.costUnit(), Saving::saving)
                .money(
                        "shortageSaving",
                        "Of which shortage",
                        units.runningUnit(),
                        way -> units.hasRunningCosts()
                                ? way.before().shortage() - way.after().shortage()
                                : Double.NaN)
                .value(
                        "removalsMetBefore",
                        "Removals met",
                        "plan",
                        way -> Value.of(way.before().removalsMet(), NumberStyle.PERCENT))
                .value(
                        "removalsMet",
                        "Removals met",
                        "changed",
                        way -> Value.of(way.after().removalsMet(), NumberStyle.PERCENT))
                .number("targetsGivenUp", "Targets given up", NumberStyle.COUNT, way -> (double) way.givenUp())
                .text("terms", "What it assumes or gives up", SavingsText::terms)
                .build();
    }
}
