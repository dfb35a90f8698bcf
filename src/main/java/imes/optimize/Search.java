package imes.optimize;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.work.Progress;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Nests the searches for one item: the depot's channels, then its spares, then the bases. */
record Search(SolverOptions options, SearchLimit proofLimit, Progress progress) {
    private static final int FURTHER = 20;

    SearchResult best(Item item) {
        SearchResult found = overDepotChannels(item);
        return lends(item) ? new SearchResult(found.best().map(PoolSearchSpace::improved), found.lowerBound()) : found;
    }

    private boolean lends(Item item) {
        return options.method() == Method.EXACT && item.lends();
    }

    private SearchResult overDepotChannels(Item item) {
        OptionalDouble price = item.depot().channelCost();
        if (!options.sizeChannels() || price.isEmpty()) {
            return overDepotStock(item);
        }
        return DepotSearch.search(
                Reachability.fewestDepotChannels(item),
                Limits.CHANNELS,
                price.getAsDouble(),
                (channels, cutoff) ->
                        overDepotStock(item.withDepot(item.depot().withChannels(OptionalInt.of(channels)))));
    }

    private SearchResult overDepotStock(Item item) {
        OptionalDouble price = item.depot().holdingCost();
        Method levels = options.method();
        if (price.isEmpty()) {
            return overBases(item, levels, limit(item, 0), progress);
        }
        return DepotSearch.search(
                item.depot().fixedSpares().orElse(0),
                item.depot().fixedSpares().orElse(Limits.SPARES),
                price.getAsDouble(),
                (spares, cutoff) -> overBases(
                        item.withDepot(item.depot().withSpares(spares)),
                        levels,
                        takesCutoff(item) ? limit(item, spares).withCutoff(cutoff) : limit(item, spares),
                        Progress.NONE));
    }

    /** The searches over uncertain rates and over channels steer by the plans that they find, however dear. */
    private boolean takesCutoff(Item item) {
        return !item.isUncertain() && !options.sizes(item);
    }

    private SearchLimit limit(Item item, int depotSpares) {
        return depotSpares > 0
                ? SearchLimit.APPROXIMATION
                : item.lends() || item.sharesShop() ? SearchLimit.SHARED : proofLimit;
    }

    /** The channels of a pool's shops bear on all its bases, so no box bounds them. */
    private SearchResult overPooledChannels(Item item, SearchLimit limit) {
        List<Base> shops = item.bases().stream().filter(Base::channelsSizable).toList();
        return ChannelDescent.search(
                shops.stream()
                        .map(base -> ChannelDescent.Range.forWork(base.shopWork(), 1))
                        .toList(),
                channels -> {
                    Item sized = item.mapBases(base -> base.channelsSizable()
                            ? base.with(base.spares(), OptionalInt.of(channels[shops.indexOf(base)]))
                            : base);
                    SearchResult found = Reachability.bottlenecks(sized).isEmpty()
                            ? upTo(Limits.SPARES, sized, StockModels.of(Method.EXACT, sized), limit)
                            : SearchResult.NOTHING;
                    return new SearchResult(
                            found.best(),
                            found.lowerBound()
                                    + sized.bases().stream()
                                            .mapToDouble(Base::capacityCost)
                                            .sum());
                },
                SearchResult::cost);
    }

    /** A model of uncertain rates is accurate near the stocks that it was refined for, so a plan elsewhere is sought again. */
    private SearchResult overBases(Item item, Method levels, SearchLimit limit, Progress ownProgress) {
        ItemModel model =
                StockModels.of(levels, item.isUncertain() ? item.withSpares(UncertainReach.likelyStock(item)) : item);
        SearchResult found = overBases(item, model, limit, ownProgress);
        while (found.best().filter(plan -> model.refineFor(plan.stocked())).isPresent()) {
            found = overBases(item, model, limit, ownProgress);
        }
        return found;
    }

    private SearchResult overBases(Item item, ItemModel model, SearchLimit limit, Progress ownProgress) {
        if (options.method() == Method.ENUMERATION) {
            if (item.lends() || item.sharesShop()) {
                throw new RefusedException(new Caution.SharingRefused(Method.ENUMERATION));
            }
            return Enumeration.search(item, model, limit, ownProgress);
        }
        boolean sizes = options.sizes(item);
        SearchResult found;
        boolean sizesBases = sizes && item.bases().stream().anyMatch(Base::channelsSizable);
        if (sizesBases && item.lends()) {
            found = overPooledChannels(item, limit);
        } else if (sizesBases) {
            ChannelSearchSpace shops = new ChannelSearchSpace(item, model);
            found = BoxSearch.search(shops, limit, shops::plan);
        } else {
            found = options.method().exact() && UncertainReach.doubt(item).isPresent()
                    ? withinReason(item, model, limit)
                    : upTo(Limits.SPARES, item, model, limit);
        }
        // The search spaces count the bases alone.
        Depot depot = item.depot();
        return new SearchResult(
                found.best(), found.lowerBound() + depot.stockCost() + (sizes ? depot.capacityCost() : 0));
    }

    /** Where a plan may not exist, an open-ended search would climb for minutes. A plan, once found, says how high to look. */
    private SearchResult withinReason(Item item, ItemModel model, SearchLimit limit) {
        double cheapest =
                item.bases().stream().mapToDouble(Base::holdingCost).min().orElseThrow();
        int most = UncertainReach.mostSparesTried(item);
        SearchResult found = upTo(most, item, model, limit);
        double worthwhile = found.cost() / cheapest;
        if (worthwhile > most && worthwhile < Math.min(Limits.SPARES, FURTHER * most)) {
            SearchResult wider = upTo((int) worthwhile, item, model, limit);
            if (wider.cost() <= found.cost() * (1 + SearchResult.TIE)) {
                return new SearchResult(wider.best(), Math.min(wider.lowerBound(), ((int) worthwhile + 1) * cheapest));
            }
        }
        return new SearchResult(found.best(), Math.min(found.lowerBound(), (most + 1) * cheapest));
    }

    private SearchResult upTo(int most, Item item, ItemModel model, SearchLimit limit) {
        if (lends(item)) {
            PoolSearchSpace pools = new PoolSearchSpace(item, model, most);
            return BoxSearch.search(pools, limit, totals -> pools.plan(totals, options.sizes(item)));
        }
        SpareSearchSpace spares = new SpareSearchSpace(item, model, most);
        return BoxSearch.search(
                spares, limit, point -> new Plan(item.withSpares(point), spares.measure(point), options.sizes(item)));
    }
}
