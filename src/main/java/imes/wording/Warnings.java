package imes.wording;

import imes.model.Limits;
import imes.model.Part;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.ShopLoad;
import imes.simulation.Simulated;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words each {@link Caution} as its cause and remedy. */
public final class Warnings {
    private static final String UNPROVEN = "The search ended before it could prove this plan the cheapest. ";

    private static final int MOST_IN_BRIEF = 2;

    private Warnings() {}

    /** For JSON, which has one for each caution. Their sums keep every digit, since scripts may match them. */
    public static List<String> of(ItemResult item) {
        return item.cautions().stream().map(Warnings::withExactSums).toList();
    }

    /** The same for people, who read of all causes of approximation in one sentence. */
    public static List<String> toRead(ItemResult item) {
        return merged(item, item.cautions().stream(), Warnings::withExactSums);
    }

    /** For the window and the report. */
    public static List<String> rounded(ItemResult item) {
        return merged(item, item.cautions().stream(), caution -> of(caution, item.part()));
    }

    /** Without what it has in common with the other items of a shop, which {@link #ofShops} says once. */
    public static List<String> ofItself(ItemResult item, Units units) {
        return merged(
                item,
                item.cautions().stream().filter(caution -> !(caution instanceof Caution.SharedOverload)),
                caution -> of(caution, item.part(), units));
    }

    /** Short enough for the note under a part's plan. That it is approximate never crowds out a warning that calls for action. */
    public static String inBrief(ItemResult item, Units units) {
        List<String> others = item.cautions().stream()
                .filter(caution -> !isOfApproximation(caution))
                .map(caution -> of(caution, item.part(), units))
                .toList();
        List<String> said = new ArrayList<>(others.subList(0, Math.min(others.size(), MOST_IN_BRIEF)));
        if (others.size() > MOST_IN_BRIEF) {
            said.add("The report lists " + (others.size() - MOST_IN_BRIEF) + " more.");
        }
        approximation(item).ifPresent(said::add);
        return String.join(" ", said);
    }

    /** The one sentence that names all the features for which the item has no exact formula. */
    public static Optional<String> approximation(ItemResult item) {
        return Approximations.together(item.cautions());
    }

    private static List<String> merged(ItemResult item, Stream<Caution> cautions, Function<Caution, String> words) {
        Stream<String> others =
                cautions.filter(caution -> !isOfApproximation(caution)).map(words);
        return Stream.concat(others, approximation(item).stream()).toList();
    }

    private static String of(Caution caution, Part part, Units units) {
        return caution instanceof FixedLevels fixed ? FixedLevelsText.of(fixed, units::amount) : of(caution, part);
    }

    public static List<String> ofShops(Result result) {
        return result.overloads().stream().map(Warnings::of).toList();
    }

    public static List<String> of(Simulated run) {
        return ofRun(run.precise());
    }

    public static List<String> ofRun(boolean precise) {
        return precise
                ? List.of()
                : List.of(
                        "The budget of events ended before the run had settled to the wanted precision. Allow more events.");
    }

    /** The items that have a plan. Throws, with each item's reasons, if none has. */
    public static Result requirePlan(Result result) {
        if (result.plans().isEmpty()) {
            throw new InputException(Stream.concat(
                            ofShops(result).stream().map(overload -> new Fault("", "there is no plan. " + overload)),
                            result.items().stream()
                                    .filter(item -> item.overloads().isEmpty())
                                    .map(item -> new Fault(
                                            "part " + Words.quote(item.item().name()),
                                            "it has no plan. " + String.join(" ", rounded(item)))))
                    .toList());
        }
        return result.planned();
    }

    /** For an analysis of a part's bases. Throws for a sub-part, which has none. */
    public static ItemResult requireBases(ItemResult item) {
        if (item.part().isSubPart()) {
            throw new InputException(
                    "",
                    item.item().name()
                            + " is a sub-part, so it has no bases of its own to chart. Choose a part that a fleet runs, or see its supply for what its spares do.");
        }
        return item;
    }

    /** Whether it only says that the figures are approximate. */
    public static boolean isOfApproximation(Caution caution) {
        return Approximations.has(caution);
    }

    /** With the part at hand, a faster repair is given as a share of its repair time, which needs no unit. */
    public static String of(Caution caution, Part part) {
        if (caution instanceof Bottleneck shop) {
            double rate = part.points().stream()
                    .filter(point -> point.site().equals(shop.site()))
                    .flatMapToDouble(point -> point.repairRate().stream())
                    .findFirst()
                    .orElse(0);
            int percent = (int) Math.floor(100 * (1 - rate / shop.rateNeeded()) + 1e-9) + 1;
            boolean possible = percent > 0 && percent < 100;
            return bottleneck(shop, possible ? ", shorten its repair time by " + percent + "%" : "");
        }
        return of(caution);
    }

    public static String of(Caution caution) {
        if (caution instanceof Caution.General general) {
            return general(general);
        }
        if (caution instanceof Bottleneck shop) {
            return bottleneck(
                    shop,
                    ", raise its repair rate above "
                            + Numbers.brief(BigDecimal.valueOf(shop.rateNeeded())
                                    .round(new MathContext(4, RoundingMode.UP))
                                    .doubleValue()));
        }
        if (caution instanceof Caution.ApproximateMethod by) {
            return by.method() == Method.KIM
                    ? "Approximate: Kim's method estimates these figures."
                    : "Approximate: " + by.method().label()
                            + " assumes an endless fleet and unlimited repair capacity, so it ignores waiting in the shops.";
        }
        if (caution instanceof Caution.Overload at) {
            return Words.capitalized(offered(at.shop())) + ". Extra spares mostly lengthen its queue.";
        }
        if (caution instanceof Caution.FreeSpares at) {
            return "Spares cost nothing to hold at " + at.base() + ", so no level is the cheapest. "
                    + "The plan stops where one more would remove less than a millionth of a backorder.";
        }
        if (caution instanceof Caution.NeverFails at) {
            return "Nothing fails at " + at.base() + ". Its one spare is there only because a fill rate needs "
                    + "one on the shelf; set its minimum fill rate to 0 to drop it.";
        }
        if (caution instanceof FixedLevels fixed) {
            return FixedLevelsText.of(fixed, Numbers::estimate);
        }
        if (caution instanceof Caution.MayOverload doubt) {
            return mayOverload(doubt);
        }
        if (caution instanceof Caution.ClassOutOfReach reach) {
            return outOfReach(reach);
        }
        if (caution instanceof Caution.SharedOverload shop) {
            return overload(shop);
        }
        if (caution instanceof Caution.Unproven plan) {
            return UNPROVEN + Words.capitalized(Bounds.gap(1 - plan.lowerBound() / plan.cost())) + ".";
        }
        return caution instanceof Caution.OutOfRange range ? outOfRange(range, Bounds::least) : refusal(caution);
    }

    private static String withExactSums(Caution caution) {
        if (caution instanceof FixedLevels fixed) {
            return FixedLevelsText.of(fixed, Numbers::money);
        }
        if (caution instanceof Caution.Unproven plan) {
            return UNPROVEN + "No plan costs less than " + Numbers.money(plan.lowerBound()) + ", which is "
                    + Numbers.percent(1 - plan.lowerBound() / plan.cost(), 2) + " below it.";
        }
        return caution instanceof Caution.OutOfRange range ? outOfRange(range, Numbers::money) : of(caution);
    }

    private static String refusal(Caution caution) {
        if (caution instanceof Caution.NetworkCaution network) {
            return NetworkWarnings.of(network);
        }
        if (caution instanceof Caution.ChannelsNotSized by) {
            return by.method().label() + " chooses spares only. Use the exact method to choose the repair benches.";
        }
        if (caution instanceof Caution.SharingRefused by) {
            return (by.method() == Method.KIM ? "Kim's method" : by.method().label())
                    + " cannot take a shared shop or a pool. Use the exact method.";
        }
        if (caution instanceof Caution.LendingIgnored by) {
            return by.method().label()
                    + " knows no lending, so it takes each base of a pool by itself. The exact method counts the pool.";
        }
        if (caution instanceof Caution.BatchesIgnored by) {
            return (by.method() == Method.KIM ? "Kim's method" : by.method().label())
                    + " takes removals to come one at a time, so it promises too much for this part's batches. The exact method counts them.";
        }
        if (caution instanceof Caution.TooManyPlans box) {
            return "Enumeration would have to measure "
                    + String.format(Locale.ROOT, "%.3g", Math.min(box.plans(), 1e300))
                    + " plans or more, which is too many to finish. Use the exact method, which proves the same optimum.";
        }
        if (caution instanceof Caution.KimOverload at) {
            return "Kim's method stops at step 1: " + offered(at.shop())
                    + ", and the method needs every shop below 100%. Use the exact method, which does not.";
        }
        if (caution instanceof Caution.KimDepotStock stock) {
            return "Kim's method holds no depot stock, so it cannot measure the depot's "
                    + Words.count(stock.spares(), "spare") + ". Use the exact method.";
        }
        return "More than " + Limits.SPARES + " units of " + ((Caution.PipelineTooLong) caution).base()
                + " would be in repair or "
                + "travelling, which is past this method's limit. Check that its rates and times are in the same time unit.";
    }

    private static String general(Caution.General caution) {
        return switch (caution) {
            case DEPOT_STOCK -> Approximations.of("with stock at the depot");
            case SHARED_SHOP -> Approximations.of("in a shop that parts share");
            case LENDING -> Approximations.of("with lending between bases");
            case BATCHES -> Approximations.of("for removals in batches");
            case NETWORK -> Approximations.of("with hubs or sub-parts");
            case TOO_MUCH_TO_FOLLOW ->
                "Too many parts share shops to be followed through this horizon. Shorten the horizon, give some parts a turnaround in place of the shop, or state their rates as certain.";
            case POOLED_BATCHES_IN_NETWORK ->
                "Removals in batches cannot be planned at bases that lend, where the part also has hubs or sub-parts, or changes over a horizon. "
                        + "Take those bases out of their pool, or give the part a variance ratio of 1.";
            case BATCHES_EXCEED_FLEET ->
                "Its batches are larger than the units running at a base. The plan leaves out removals from positions that are empty "
                        + "already, so it may meet far fewer than it promises. Check the units fitted, and the counts in its history.";
            case RISING_RATE ->
                "Its removals were still rising at the end of its history. The plan leans on the latest periods, but does not allow for "
                        + "a further rise. If the fleet grew, give the hours of each period. Otherwise find the cause, and plan again soon.";
            case NOTHING_ASKS_FOR_STOCK ->
                "Nothing asks for stock: no base has a minimum fill rate or a shortage cost, so the cheapest plan "
                        + "holds no spares. Give a minimum fill rate, such as 95%.";
            case NO_HOLDING_COST ->
                "It has no holding cost, so it gets the fewest spares that meet its targets, and the total cost leaves it out. Give it a holding cost or rate.";
            case WORK_LIMIT ->
                "The search stopped at its limit of work. This is the best plan that it had found, and a cheaper one may exist.";
            case FREE_IN_CLASS ->
                "Some of its spares cost nothing to hold, so they cannot be weighed against the rest of its class. Those bases meet the class's fill rate by themselves, as far as their shops allow. Give it a holding cost to let it carry other parts.";
            case REMOVALS_UNPROVEN ->
                "The plan meets its targets, but is not proven to be the cheapest. No proof is known where a target counts removals, the rate is uncertain and the depot has a limit.";
            case KIM_HOLDS_NO_DEPOT_STOCK ->
                "Kim's method holds no depot stock, so the plan has none. The other methods choose it.";
            case KIM_NEEDS_CERTAIN_RATES ->
                "Kim's method cannot take an uncertain rate, since at some rate every shop is overloaded. Use the exact method.";
            case KIM_START_TOO_HIGH ->
                "Kim's method would start from more than " + Limits.SPARES
                        + " spares at one base. Use the exact method.";
            case ENUMERATION_ENDLESS ->
                "The targets need so many spares that enumeration could not finish. Use the exact method.";
            case DEPOT_QUEUE_TOO_LONG ->
                "More than " + Limits.DEPOT_QUEUE + " units could be waiting at the depot, which is past "
                        + "the limit of the exact method. Check that the failure and repair rates are in the same time unit.";
        };
    }

    private static String overload(Caution.SharedOverload shop) {
        return Words.capitalized(Labels.shop(shop.shop())) + " is offered " + Numbers.percent(shop.load(), 0)
                + " of its capacity by " + Words.count(shop.parts(), "part")
                + (shop.load() >= 1
                        ? ", so spares only lengthen its queue"
                        : ", and no stock was found that meets their targets before it lengthens the queue")
                + ". Give it " + Words.count(shop.channelsNeeded(), "repair bench") + " in place of " + shop.channels()
                + ", or shorten the repairs.";
    }

    private static String offered(ShopLoad shop) {
        return Labels.shop(shop.site()) + " is offered " + Numbers.percent(shop.load(), 0) + " of its capacity";
    }

    private static String bottleneck(Bottleneck shop, String faster) {
        return Words.capitalized(Labels.shop(shop.site())) + " is the bottleneck: it is offered "
                + Numbers.percent(shop.load(), 0)
                + " of its capacity, so no stock lifts "
                + (!shop.servesOthers() ? "that base's fill rate" : "all its bases' fill rates")
                + " above " + Numbers.percent(shop.ceiling()) + ". Give it "
                + Words.count(shop.channelsNeeded(), "repair bench")
                + faster
                + ", or lower the minimum fill rate.";
    }

    private static String mayOverload(Caution.MayOverload doubt) {
        String shop = Labels.shop(doubt.shop().site());
        String cause = doubt.probability() == 1
                ? Words.capitalized(shop) + " is offered "
                        + Numbers.percent(doubt.shop().load(), 0) + " of its capacity"
                : "The rates are uncertain, and with a chance of " + Numbers.percent(doubt.probability(), 0)
                        + " they overload " + shop;
        return "No plan was found. " + cause + ", which no stock makes up for. Give it "
                + Words.count(doubt.channelsNeeded(), "repair bench") + ", or lower the minimum fill rate.";
    }

    private static String outOfReach(Caution.ClassOutOfReach reach) {
        String limit = (reach.proven()
                        ? "No stock lifts class " + reach.name() + " above "
                        : "No plan was found that lifts class " + reach.name() + " above ")
                + Numbers.percent(reach.ceiling()) + ". ";
        return limit
                + (reach.shop().load() == 0
                        ? "Lower the class fill rate."
                        : "The bottleneck is " + reach.item() + ": " + offered(reach.shop()) + ". Begin by giving it "
                                + Words.count(reach.channelsNeeded(), "repair bench")
                                + ", or lower the class fill rate.");
    }

    private static String outOfRange(Caution.OutOfRange range, DoubleFunction<String> money) {
        ShopLoad shop = range.busiest();
        String cause = Double.isInfinite(range.lowerBound())
                ? "The targets need more than " + Limits.SPARES + " spares at one base. "
                : "The targets can be met in principle, but the search ended before it found a plan; one would cost at least "
                        + money.apply(range.lowerBound()) + ". ";
        return cause
                + (shop.load() > 0.9
                        ? Words.capitalized(Labels.shop(shop.site())) + " is the bottleneck, at "
                                + Numbers.percent(shop.load())
                                + " of its capacity. Give it one more repair bench, or lower the minimum fill rate."
                        : "Check that the rates and times are in the same time unit.");
    }
}
