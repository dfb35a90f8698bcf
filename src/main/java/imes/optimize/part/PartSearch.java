package imes.optimize.part;

import imes.model.Limits;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.box.BoxSearch;
import imes.optimize.box.ChannelSearchSpace;
import imes.optimize.box.Overheads;
import imes.optimize.box.PoolSearchSpace;
import imes.optimize.box.SearchLimit;
import imes.optimize.box.SearchResult;
import imes.optimize.box.SearchSpace;
import imes.optimize.box.SpareSearchSpace;
import imes.optimize.reach.Reachability;
import imes.optimize.reach.UncertainReach;
import imes.optimize.solver.ChannelDescent;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.result.Method;
import imes.result.Plan;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Nests the searches for one part: the depot's channels, then its spares, then the bases. */
record PartSearch(StockModel model, Meter meter, Progress progress, Overheads overheads) {
    /** A search whose stocks are capped looks at most this many times as high once it has a plan. */
    private static final int FURTHER = 20;

    /** An approximate plan stands if a finer model moves its cost by less than this share. */
    private static final double UNMOVED = 1e-3;

    private static final int MOST_TRIES = 4;

    PartSearch(StockModel model, Meter meter, Progress progress) {
        this(model, meter, progress, new Overheads());
    }

    SearchResult best(Task task, WorkLimit limit) {
        SearchResult found = overDepotChannels(task.with(task.lowest()), limit);
        if (!lends(task)) {
            return found;
        }
        SearchLimit moves = new SearchLimit(limit, meter, SearchLimit.TO_APPROXIMATE, Double.POSITIVE_INFINITY);
        return SearchResult.of(
                found.best().map(plan -> PoolSearchSpace.improved(plan, task, model, moves)),
                task.objective(),
                found.lowerBound());
    }

    private static boolean lends(Task task) {
        return task.method() == Method.EXACT && task.part().lends();
    }

    private SearchResult overDepotChannels(Task task, WorkLimit limit) {
        int depot = task.part().root();
        if (!task.choosesChannels(depot)) {
            return accurately(task, limit);
        }
        return DepotSearch.search(
                Reachability.fewestChannels(task, depot),
                Limits.CHANNELS,
                task.objective().at(depot).channelCost().orElseThrow(),
                limit,
                (channels, cutoff, toBeat) -> accurately(
                        task.with(task.stock().withChannels(depot, OptionalInt.of(channels))), limit.share(2)));
    }

    /** A model of uncertain rates is accurate near the stocks that it was refined for, so a plan elsewhere is sought again. */
    private SearchResult accurately(Task task, WorkLimit limit) {
        if (!task.part().isUncertain()) {
            return overDepotStock(task, limit);
        }
        StockModel accurate = model.accurateAt(task.stock().withLevels(new UncertainReach(task).likelyLevels()));
        List<Plan> earlier = new ArrayList<>();
        for (int tries = 1; ; tries++) {
            SearchResult found = new PartSearch(accurate, meter, progress).overDepotStock(task, limit);
            if (found.best().isEmpty()) {
                return orCheaper(found, earlier, task, accurate);
            }
            Plan plan = found.best().get();
            StockModel judge = judge(plan, accurate);
            if (judge.equals(accurate)) {
                return orCheaper(found, earlier, task, accurate);
            }
            if (!plan.approximations().isEmpty()) {
                SearchResult judged = SearchResult.of(
                        Optional.of(task.plan(judge, plan.stock())), task.objective(), found.lowerBound());
                boolean stands = Math.abs(judged.cost() - found.cost()) <= UNMOVED * found.cost() || limit.mustStop();
                if (stands && judged.best().orElseThrow().satisfies(task.objective())) {
                    return orCheaper(judged, earlier, task, accurate);
                }
                if (tries == MOST_TRIES) {
                    return orCheaper(found, earlier, task, accurate);
                }
            }
            earlier.add(plan);
            accurate = judge;
        }
    }

    /** An approximate plan must meet its targets as it is measured afresh, which may be less finely than it was sought. */
    private StockModel judge(Plan plan, StockModel accurate) {
        return (plan.approximations().isEmpty() ? accurate : model).accurateAt(plan.stock());
    }

    /** A later search may have had little work left, so an earlier plan wins if it is still the cheaper one when judged finely. */
    private SearchResult orCheaper(SearchResult last, List<Plan> earlier, Task task, StockModel accurate) {
        SearchResult best = last;
        for (Plan plan : earlier) {
            Plan judged = task.plan(judge(plan, accurate), plan.stock());
            double cost = judged.cost(task.objective());
            if (judged.satisfies(task.objective()) && cost < best.cost() * (1 - SearchResult.TIE)) {
                best = new SearchResult(Optional.of(judged), cost, Math.min(cost, last.lowerBound()));
            }
        }
        return best;
    }

    private SearchResult overDepotStock(Task task, WorkLimit limit) {
        if (!task.mayStockDepot()) {
            return overBases(task, limit, Double.POSITIVE_INFINITY);
        }
        int depot = task.part().root();
        // The searches over uncertain rates and over channels steer by the plans that they find, however dear.
        boolean takesCutoff = !task.part().isUncertain() && !task.objective().pricesChannels();
        PartSearch quiet = new PartSearch(model, meter, Progress.NONE);
        UncertainReach reach = new UncertainReach(task);
        DepotLevels levels = new DepotLevels(task, model);
        int highest = task.levels(depot).capped(reach.mayHaveNoPlan() ? reach.mostSparesTried() : Limits.SPARES);
        SearchResult best = DepotSearch.search(
                task.levels(depot).min(),
                highest,
                task.objective().at(depot).holdingCost(),
                limit,
                (spares, cutoff, toBeat) -> {
                    if (takesCutoff && lends(task) && Double.isFinite(toBeat)) {
                        return quiet.ifPromising(levels.at(spares), limit.share(2), toBeat);
                    }
                    SearchResult found = quiet.overBases(
                            levels.at(spares), limit.share(2), takesCutoff ? cutoff : Double.POSITIVE_INFINITY);
                    levels.learn(spares, found);
                    return found;
                });
        return takesCutoff && lends(task) ? orHigher(best, levels, depot, highest, limit) : best;
    }

    /** Depot stock saves loans, so the overheads of lower levels may rule out a better one. The next are tried without them. */
    private SearchResult orHigher(SearchResult start, DepotLevels levels, int depot, int highest, WorkLimit limit) {
        PartSearch thorough = new PartSearch(model, meter, Progress.NONE, Overheads.ignored());
        SearchResult best = start;
        int first = start.best().map(plan -> plan.stock().level(depot)).orElse(highest) + 1;
        for (int level = first; level <= highest && !limit.mustStop(); level++) {
            Task higher = levels.at(level);
            SearchResult found = thorough.overBases(higher, limit.share(2), best.cost() - costBeyondBases(higher));
            if (found.cost() >= best.cost() * (1 - SearchResult.TIE)) {
                break;
            }
            best = found.withLowerBound(Math.min(found.lowerBound(), best.lowerBound()));
        }
        return best;
    }

    /** Splitting a pool's spares takes long. So an estimate stands for this level's bound, and only a better plan is sought. */
    private SearchResult ifPromising(Task task, WorkLimit work, double toBeat) {
        SearchLimit limit = new SearchLimit(work, meter, SearchLimit.TO_APPROXIMATE, Double.POSITIVE_INFINITY);
        double beyond = costBeyondBases(task);
        double estimate = beyond + new PoolSearchSpace(task, model, Limits.SPARES, limit, overheads).estimate();
        work.spend(meter.take());
        return estimate >= toBeat
                ? SearchResult.NOTHING.withLowerBound(estimate)
                : overBases(task, work, toBeat - beyond);
    }

    private SearchResult overBases(Task task, WorkLimit work, double cutoff) {
        boolean provable = model.approximations(task.stock()).isEmpty();
        SearchLimit limit =
                new SearchLimit(work, meter, provable ? SearchLimit.TO_PROVE : SearchLimit.TO_APPROXIMATE, cutoff);
        if (task.method() == Method.ENUMERATION) {
            return new Enumeration(task, model).search(meter, progress);
        }
        int[] sizable = IntStream.range(0, task.part().root())
                .filter(task::choosesChannels)
                .toArray();
        SearchResult found;
        if (sizable.length > 0 && lends(task)) {
            found = overPooledChannels(task, sizable, limit);
        } else if (sizable.length > 0) {
            found = BoxSearch.search(new ChannelSearchSpace(task, model), task.objective(), limit);
        } else if (task.method().exact() && new UncertainReach(task).mayHaveNoPlan()) {
            found = withCappedStocks(task, limit);
        } else {
            found = upTo(Limits.SPARES, task, model, limit);
        }
        return found.withLowerBound(found.lowerBound() + costBeyondBases(task));
    }

    /** The search spaces count the bases alone. */
    private static double costBeyondBases(Task task) {
        double cost = 0;
        for (int point = task.part().root(); point < task.part().size(); point++) {
            cost += task.objective().at(point).cost(task.stock().level(point), 0) + channelCost(task, point);
        }
        return cost;
    }

    private static double channelCost(Task task, int point) {
        return task.objective().at(point).channelCost().orElse(0)
                * task.stock().channels(point).orElse(0);
    }

    /** The channels of a pool's shops bear on all its bases, so no box bounds them. */
    private SearchResult overPooledChannels(Task task, int[] shops, SearchLimit limit) {
        return ChannelDescent.search(
                Arrays.stream(shops)
                        .mapToObj(base -> ChannelDescent.Range.forWork(
                                task.part().work(base), 1, task.stock().channels(base)))
                        .toList(),
                (channels, best, left) -> {
                    Stock stock = task.stock();
                    for (int i = 0; i < shops.length; i++) {
                        stock = stock.withChannels(shops[i], OptionalInt.of(channels[i]));
                    }
                    Task sized = task.with(stock);
                    if (!Reachability.bottlenecks(sized).isEmpty()) {
                        return SearchResult.NOTHING;
                    }
                    SearchResult found = upTo(
                            Limits.SPARES,
                            sized,
                            model.accurateAt(stock),
                            new SearchLimit(left, meter, limit.passes(), limit.cutoff()));
                    return found.withLowerBound(found.lowerBound()
                            + Arrays.stream(shops)
                                    .mapToDouble(base -> channelCost(sized, base))
                                    .sum());
                },
                found -> new ChannelDescent.Score(found.best().isEmpty() ? 1 : 0, 0, found.cost()),
                limit.work());
    }

    /** Where a plan may not exist, an open-ended search would climb for minutes. A plan, once found, says how high to look. */
    private SearchResult withCappedStocks(Task task, SearchLimit limit) {
        double cheapest = task.objective().terms().stream()
                .limit(task.part().root())
                .mapToDouble(Terms::holdingCost)
                .min()
                .orElseThrow();
        int most = new UncertainReach(task).mostSparesTried();
        SearchResult found = upTo(most, task, model, limit);
        double worthwhile = found.cost() / cheapest;
        if (worthwhile > most && worthwhile < Math.min(Limits.SPARES, FURTHER * most)) {
            SearchResult wider = upTo((int) worthwhile, task, model, limit);
            if (wider.cost() <= found.cost() * (1 + SearchResult.TIE)) {
                return wider.withLowerBound(Math.min(wider.lowerBound(), ((int) worthwhile + 1) * cheapest));
            }
        }
        return found.withLowerBound(Math.min(found.lowerBound(), (most + 1) * cheapest));
    }

    private SearchResult upTo(int most, Task task, StockModel accurate, SearchLimit limit) {
        SearchSpace space = lends(task)
                ? new PoolSearchSpace(task, accurate, most, limit, overheads)
                : new SpareSearchSpace(task, accurate, most);
        return BoxSearch.search(space, task.objective(), limit);
    }
}
