package imes.optimize;

import static java.util.Objects.requireNonNull;

import imes.model.Base;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Limits;
import imes.model.OldShopUse;
import imes.model.Problem;
import imes.model.ScenarioInfo;
import imes.model.Shop;
import imes.model.ShopTraffic;
import imes.queueing.SharedShops;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans items that meet in shared shops. In each round every item is planned against the traffic of the last, and
 * then all are measured together. The cheapest round that meets every target stands.
 */
final class ShopSearch {
    /** After this many rounds only the items that miss a target are planned again, so that stocks can only rise. */
    private static final int FREE_ROUNDS = 10;

    private static final int MOST_ROUNDS = 30;

    /** An item is planned again once a wait has moved by this share of its turnaround. */
    private static final double MOVED = 0.02;

    /** Stocks this many times the first guess are only lengthening a queue. */
    private static final int RUNAWAY = 30;

    /** With uncertain rates a plan may not exist at any load, and each round takes far longer. */
    private static final int UNCERTAIN_RUNAWAY = 8;

    /** An item's traffic holds only near the stock that it was found for, so a round adds at most this share, and three. */
    private static final double STRIDE = 0.5;

    /** Empty positions count once the work that they keep from a shop is this share of its idle time. */
    private static final double THROTTLED = 0.1;

    /** The items measured in a descent, over all its trials. An uncertain one counts as twenty. */
    private static final int MOST_MEASURED = 600;

    /** In each round after the fourth, a class aims this share of its shortfall from 1 higher. */
    private static final double CLASS_MARGIN = 0.003;

    private final List<Item> given;
    private final SolverOptions options;
    private final Progress progress;
    private final ShopOverloads overloads;

    /** Each item's latest answer by itself, against the traffic that it then met. */
    private final Map<String, ItemResult> answers = new HashMap<>();

    private ShopSearch(List<Item> given, SolverOptions options, Progress progress) {
        this.given = given;
        this.options = options;
        this.progress = progress;
        overloads = new ShopOverloads(given);
    }

    /** One result for each item. */
    static List<ItemResult> solve(List<Item> items, SolverOptions options, Progress progress) {
        return new ShopSearch(items, options, progress).run();
    }

    /** An item that lacks a plan for a reason of its own lacks it with any channels, and so does not count. */
    static double cost(List<ItemResult> results) {
        return results.stream()
                .mapToDouble(result -> result.plan()
                        .map(Plan::cost)
                        .orElse(
                                result.cautions().stream().anyMatch(Caution.SharedOverload.class::isInstance)
                                        ? Double.POSITIVE_INFINITY
                                        : 0))
                .sum();
    }

    private List<ItemResult> run() {
        if (options.method().exact()) {
            given.stream()
                    .filter(item -> overloads.rulesOut(item) && !item.isWhollyFixed())
                    .forEach(this::giveUp);
        }
        List<Item> loaded = SharedShops.withTraffic(given.stream()
                .map(item -> answers.containsKey(item.name()) ? item : StartingStock.generous(item))
                .toList());
        long mostSpares = (given.stream().anyMatch(Item::isUncertain) ? UNCERTAIN_RUNAWAY : RUNAWAY) * spares(loaded);
        List<ItemResult> best = List.of();
        List<ItemResult> latest = List.of();
        for (int round = 0;
                round < MOST_ROUNDS && spares(loaded) <= mostSpares && replan(loaded, latest, round);
                round++) {
            progress.at((round + 1) / (round + 3.0));
            loaded = SharedShops.withTraffic(given.stream().map(this::stocked).toList());
            latest = measure(loaded);
            if (latest.stream().noneMatch(this::misses)) {
                if (!best.isEmpty() && cost(latest) > cost(best)) {
                    break;
                }
                best = latest;
            }
        }
        if (!best.isEmpty()) {
            return options.method() == Method.EXACT && throttles(best) ? descend(best) : best;
        }
        given.stream()
                .filter(item -> !item.isWhollyFixed() && overloads.busiest(item).isPresent())
                .forEach(this::giveUp);
        return measure(SharedShops.withTraffic(given.stream().map(this::stocked).toList()));
    }

    private static long spares(List<Item> items) {
        return items.stream().mapToLong(Item::totalSpares).sum();
    }

    /** Whether empty positions keep so much work from a shop that one item's spares cost the others something. */
    private static boolean throttles(List<ItemResult> results) {
        return new Result(ScenarioInfo.BLANK, Method.EXACT, results)
                .shops().stream()
                        .anyMatch(shop -> shop.parts().size() > 1
                                && shop.load() - shop.utilization() > THROTTLED * (1 - shop.utilization()));
    }

    /** Takes one spare away at a time, measuring all the items together, while that pays. */
    private List<ItemResult> descend(List<ItemResult> start) {
        List<int[]> sites = IntStream.range(0, start.size())
                .filter(item -> start.get(item).plan().isPresent())
                .boxed()
                .flatMap(item ->
                        IntStream.range(0, given.get(item).bases().size()).mapToObj(base -> new int[] {item, base}))
                .toList();
        int effort =
                given.stream().mapToInt(item -> item.isUncertain() ? 20 : 1).sum();
        List<ItemResult> best = start;
        for (int trial = 0, sinceGain = 0;
                sinceGain < sites.size() && trial * effort < MOST_MEASURED;
                trial++, sinceGain++) {
            int[] site = sites.get(trial % sites.size());
            List<Item> stocks =
                    new ArrayList<>(best.stream().map(ItemResult::stocked).toList());
            int[] spares = stocks.get(site[0]).spares();
            if (spares[site[1]]-- > given.get(site[0]).bases().get(site[1]).fewestSpares()) {
                stocks.set(site[0], stocks.get(site[0]).withSpares(spares));
                List<ItemResult> tried = measure(SharedShops.withTraffic(stocks));
                if (cost(tried) < cost(best) && tried.stream().noneMatch(this::misses)) {
                    best = tried;
                    sinceGain = -1;
                }
            }
        }
        return best;
    }

    private void giveUp(Item item) {
        List<Caution.SharedOverload> shops =
                overloads.of(item).isEmpty() ? overloads.busiest(item).stream().toList() : overloads.of(item);
        answers.put(
                item.name(),
                ItemResult.without(
                        item,
                        options.method(),
                        shops.stream().anyMatch(overloads::defeatsTargets) ? Status.UNREACHABLE : Status.REFUSED,
                        shops));
    }

    /** Returns whether any stock has changed. */
    private boolean replan(List<Item> loaded, List<ItemResult> latest, int round) {
        Set<String> missing = latest.stream()
                .filter(this::misses)
                .map(result -> result.item().name())
                .collect(Collectors.toSet());
        Predicate<Item> due = item -> round == 0
                || missing.contains(item.name())
                || (round < FREE_ROUNDS && options.method().exact() && (hasMoved(item) || hasLeapt(item)));
        List<Item> open = loaded.stream()
                .filter(item ->
                        !answers.containsKey(item.name()) || answer(item).plan().isPresent())
                .map(item -> forItself(item, round))
                .toList();
        List<Problem> problems = Problem.byClass(open).stream()
                .filter(problem -> problem.items().stream().anyMatch(due))
                .toList();
        boolean changed = round == 0 || !missing.isEmpty();
        for (ItemResult answer : Planner.solveApart(problems, options)) {
            ItemResult before = answers.put(answer.item().name(), answer);
            changed |= before == null || !sameStock(before.stocked(), answer.stocked());
        }
        return changed;
    }

    /** A shared shop's channels are chosen for all its items, so one item's search must not pay for them. */
    private static Item forItself(Item item, int round) {
        return item.mapShops(shop -> new Shop(shop.id(), OptionalDouble.empty(), shop.traffic()))
                .withClassTarget(item.classTarget()
                        .map(target -> new ClassTarget(
                                target.name(),
                                target.fillRate() + (1 - target.fillRate()) * CLASS_MARGIN * Math.max(0, round - 3),
                                target.size())));
    }

    private boolean hasMoved(Item item) {
        List<OldShopUse> now = item.shopUses();
        List<OldShopUse> then = answer(item).item().shopUses();
        return IntStream.range(0, now.size())
                .anyMatch(i -> Math.abs(wait(now.get(i)) - wait(then.get(i)))
                        > MOVED * (wait(now.get(i)) + now.get(i).repairTime()));
    }

    /** Whether its last plan lay so far above the stock whose traffic it was made for that it may be too high. */
    private boolean hasLeapt(Item item) {
        return item.sharesShop()
                && answer(item).stocked().totalSpares() > answer(item).item().totalSpares() + 1;
    }

    private static double wait(OldShopUse use) {
        return use.shop().shared().map(ShopTraffic::meanWait).orElse(0.0);
    }

    private static boolean sameStock(Item one, Item other) {
        return one.depot().spares() == other.depot().spares() && Arrays.equals(one.spares(), other.spares());
    }

    private ItemResult answer(Item item) {
        return requireNonNull(answers.get(item.name()));
    }

    /** The item with its latest plan's spares and channels or, with no plan, as it stands. */
    private Item stocked(Item item) {
        return answer(item)
                .plan()
                .map(Plan::stocked)
                .map(planned -> item.withoutSurplus()
                        .withDepot(item.depot()
                                .withSpares(planned.depot().spares())
                                .withChannels(planned.depot().channels()))
                        .withBases(IntStream.range(0, item.bases().size())
                                .mapToObj(i -> item.bases()
                                        .get(i)
                                        .with(
                                                Math.min(
                                                        planned.bases().get(i).spares(),
                                                        reach(answer(item).item(), i)),
                                                planned.bases().get(i).channels()))
                                .toList()))
                .orElse(item);
    }

    /** The most that a base may get in one round. A pool's spares may sit at any of its bases. */
    private int reach(Item before, int index) {
        Base base = before.bases().get(index);
        int had = base.pool().isEmpty()
                ? base.spares()
                : before.bases().stream()
                        .filter(other -> other.pool().equals(base.pool()))
                        .mapToInt(Base::spares)
                        .sum();
        return options.method().exact() && before.sharesShop() ? had + 3 + (int) (STRIDE * had) : Limits.SPARES;
    }

    private List<ItemResult> measure(List<Item> loaded) {
        List<ItemResult> results = Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, given.size()).boxed().toList(),
                (i, part) -> measure(loaded.get(i)).withItem(given.get(i)),
                Progress.NONE);
        return Planner.withClasses(results);
    }

    /** An item that has its shops to itself keeps its proof, unless their channels were chosen by descent. */
    private ItemResult measure(Item loaded) {
        ItemResult answer = answer(loaded);
        if (answer.plan().isEmpty()) {
            return answer;
        }
        if (options.method() != Method.EXACT && options.sizes(loaded)) {
            return ItemResult.without(
                    loaded, options.method(), Status.REFUSED, List.of(new Caution.ChannelsNotSized(options.method())));
        }
        ItemResult measured = Planner.evaluate(loaded, options);
        if (measured.plan().isEmpty()) {
            return measured;
        }
        boolean descended = options.sizeChannels()
                && loaded.shopUses().stream()
                        .anyMatch(use -> use.shop().channelCost().isPresent());
        return new ItemResult(
                loaded,
                answer.method(),
                descended ? Status.FEASIBLE : answer.status(),
                measured.plan(),
                descended ? OptionalDouble.empty() : answer.lowerBound(),
                Stream.concat(
                                answer.cautions().stream()
                                        .map(caution -> caution instanceof Caution.FixedLevels fixed
                                                ? FixedLevels.caution(
                                                        measured.plan().get(), fixed.extraCost())
                                                : caution),
                                overloads.of(loaded).stream())
                        .toList(),
                answer.descent(),
                answer.inClass());
    }

    /** Fixed levels overrule a base's target, and a class's that even its own search could not meet. */
    private boolean misses(ItemResult result) {
        Predicate<ClassResult> below = whole ->
                whole.fillRate() < result.item().classTarget().orElseThrow().fillRate();
        return result.plan()
                .filter(plan -> IntStream.range(0, plan.size())
                                .anyMatch(i -> !plan.meetsTarget(i)
                                        && plan.stocked()
                                                .bases()
                                                .get(i)
                                                .fixedSpares()
                                                .isEmpty())
                        || (result.inClass().filter(below).isPresent()
                                && answer(result.item()).inClass().filter(below).isEmpty()))
                .isPresent();
    }
}
