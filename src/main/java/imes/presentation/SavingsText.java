package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SiteResult;
import imes.analysis.savings.Proposal;
import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.analysis.savings.ShopSize;
import imes.result.ItemResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** Ways to save in words: what each is, what it brings, and what it assumes or gives up. */
public record SavingsText(Savings savings) {

    private static final int MOST_NAMED = 3;
    private static final int MOST_LISTED = 10;

    /** A few words, for a button or a chart's axis. */
    public static String label(Proposal.Kind kind) {
        return switch (kind) {
            case CAPACITY -> "Enough repair benches";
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
        String names = list(change.names(), MOST_NAMED);
        return switch (change.kind()) {
            case CAPACITY ->
                change.shops().size() == 1
                        ? "Give " + sized(way, change.shops().get(0))
                        : "Give " + Words.count(change.shops().size(), "shop") + " the repair benches that they need";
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
            case CHANNEL -> "Add a repair bench to " + shop(way, change.shops().get(0));
            case TURNAROUND ->
                "Repair " + list(parts(way), hasDescriptions(way) ? 1 : MOST_NAMED) + " in "
                        + Numbers.target(change.amount()) + " less time";
            case LENDING -> "Let " + names + " lend to one another";
        };
    }

    private static String shop(Saving way, ShopSize shop) {
        return shop.shared()
                .map(Labels::shop)
                .orElseGet(() -> Labels.shop(shop.site()) + " for " + part(way, shop.item()));
    }

    /** "And 1 more" is no shorter than the name. */
    private static String list(List<String> names, int most) {
        return Words.list(names, names.size() == most + 1 ? most + 1 : most);
    }

    private static String sized(Saving way, ShopSize shop) {
        return shop(way, shop) + " " + Words.count(shop.channels(), "repair bench");
    }

    /** A part's number, with its description beside it. */
    private static String part(Saving way, String name) {
        return way.comparison().before().items().stream()
                .map(ItemResult::item)
                .filter(item -> item.name().equals(name))
                .map(item -> (name + " " + item.description()).strip())
                .findFirst()
                .orElse(name);
    }

    private static List<String> parts(Saving way) {
        return way.proposal().names().stream().map(name -> part(way, name)).toList();
    }

    private static boolean hasDescriptions(Saving way) {
        return !parts(way).equals(way.proposal().names());
    }

    /** Such as "2,395,600 EUR less to buy, and saves 797,000 EUR a year". */
    public static String figures(Saving way) {
        Units units = Units.of(way.comparison().before());
        if (way.isCure()) {
            return "Gives a plan to " + Words.count(way.newlyPlanned(), "part") + " with none now"
                    + (Double.isNaN(way.wholePurchase())
                            ? ""
                            : ", and the spend becomes " + units.price(way.wholePurchase()));
        }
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
                        way.newlyPlanned() == 0 || way.isCure()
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
            case CAPACITY ->
                (change.shops().size() == 1
                                ? ""
                                : "Give "
                                        + Words.list(
                                                change.shops().stream()
                                                        .map(shop -> sized(way, shop))
                                                        .toList(),
                                                MOST_NAMED)
                                        + ". ")
                        + "The benches are not priced.";
            case TURNAROUND ->
                (change.names().size() > 1 + (hasDescriptions(way) ? 1 : MOST_NAMED)
                                ? "The parts are " + Words.list(parts(way), MOST_LISTED) + ". "
                                : "")
                        + "The faster repair is not priced.";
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
                .orElseGet(() -> "No way to save was found"
                        + (savings.unfinished().isEmpty() ? "" : " so far")
                        + (fixedLevels() == 0 ? "" : " with " + Words.count(fixedLevels(), "level") + " fixed"));
    }

    /** As after a budget is adopted. A way that would save by holding fewer spares there then seems to save nothing. */
    private long fixedLevels() {
        return savings.plan().planned().items().stream()
                .flatMap(SiteResult::all)
                .filter(SiteResult::isFixed)
                .count();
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
                        savings.cheaper().size() < 2
                                ? ""
                                : "Each way is planned anew by itself, so the savings do not add up.",
                        savings.cheaper().stream()
                                                .map(Saving::isFirm)
                                                .distinct()
                                                .count()
                                        < 2
                                ? ""
                                : "Ways that give up a target, or have a running cost that is not stated, come last.",
                        savings.plan().method().exact() || savings.fruitless().isEmpty()
                                ? ""
                                : "This method may not see what a bench or lending saves; the exact method does.",
                        fixedLevels() == 0 ? "" : "Each way keeps the fixed levels, and may save more without them.",
                        kinds(
                                "Tried, but saves at most " + Numbers.target(Saving.LEAST)
                                        + " of the total cost, or misses a target: ",
                                savings.fruitless()),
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
        boolean priced = savings.cheaper().stream().noneMatch(way -> Double.isNaN(way.lessToBuy()));
        return Table.of("Cheaper plans that were not taken", savings.cheaper())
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
                        way -> way.isCure()
                                ? way.wholePurchase()
                                : way.after().actions().purchase())
                .money("lessToBuy", "Less to buy", units.currency(), way -> figure(way, way.lessToBuy()))
                .number(
                        "fewerToBuy",
                        "Fewer spares to buy",
                        NumberStyle.COUNT,
                        way -> figure(way, (double) way.fewerToBuy()))
                .cost("saving", "Saving", units, way -> figure(way, way.saving()))
                .estimate(
                        "shortageSaving",
                        "Of which shortage",
                        units.runningUnit(),
                        way -> units.hasRunningCosts() && !way.isCure()
                                ? way.before().shortage() - way.after().shortage()
                                : Double.NaN)
                .value(
                        "removalsMetBefore",
                        "Removals met",
                        "plan",
                        way -> Value.of(figure(way, way.before().removalsMet()), NumberStyle.PERCENT))
                .value(
                        "removalsMet",
                        "Removals met",
                        "changed",
                        way -> Value.of(figure(way, way.after().removalsMet()), NumberStyle.PERCENT))
                .number("targetsGivenUp", "Targets given up", NumberStyle.COUNT, way -> (double) way.givenUp())
                .text("terms", "What it assumes or gives up", SavingsText::terms)
                .build();
    }

    /** The plans before and after a cure cover different parts, so they do not compare. */
    private static double figure(Saving way, double value) {
        return way.isCure() ? Double.NaN : value;
    }
}
