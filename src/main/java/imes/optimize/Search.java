package imes.optimize;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.StockModel;
import imes.result.Method;
import imes.result.Plan;
import imes.work.Progress;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Nests the searches for one item: the depot's channels, then its spares, then the bases. */
record Search(SolverOptions options, SearchLimit proofLimit, Progress progress) {

    SearchResult best(Item item) {
        OptionalDouble price = item.depot().channelCost();
        if (!options.sizeChannels() || price.isEmpty()) {
            return overDepotStock(item);
        }
        return DepotSearch.search(
                Reachability.fewestDepotChannels(item),
                Limits.CHANNELS,
                price.getAsDouble(),
                channels -> overDepotStock(item.withDepot(item.depot().withChannels(OptionalInt.of(channels)))));
    }

    private SearchResult overDepotStock(Item item) {
        OptionalDouble price = item.depot().holdingCost();
        if (price.isEmpty()) {
            return overBases(item, proofLimit, progress);
        }
        return DepotSearch.search(
                item.depot().fixedSpares().orElse(0),
                item.depot().fixedSpares().orElse(Limits.SPARES),
                price.getAsDouble(),
                spares -> overBases(
                        item.withDepot(item.depot().withSpares(spares)),
                        spares == 0 ? proofLimit : SearchLimit.APPROXIMATION,
                        Progress.NONE));
    }

    private SearchResult overBases(Item item, SearchLimit limit, Progress ownProgress) {
        if (options.method() == Method.ENUMERATION) {
            return Enumeration.search(item, limit, ownProgress);
        }
        boolean sizes = options.sizes(item);
        SearchResult found;
        if (sizes && item.bases().stream().anyMatch(Base::channelsSizable)) {
            ChannelSearchSpace shops = new ChannelSearchSpace(item);
            found = BoxSearch.search(shops, limit, shops::plan);
        } else {
            SpareSearchSpace spares = new SpareSearchSpace(item, StockModel.of(options.method(), item));
            found = BoxSearch.search(
                    spares, limit, point -> new Plan(item.withSpares(point), spares.measure(point), sizes));
        }
        // The search spaces count the bases alone.
        Depot depot = item.depot();
        return new SearchResult(
                found.best(), found.lowerBound() + depot.stockCost() + (sizes ? depot.capacityCost() : 0));
    }
}
