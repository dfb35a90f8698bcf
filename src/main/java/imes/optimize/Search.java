package imes.optimize;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Limits;
import imes.model.Method;
import imes.model.Plan;
import imes.queueing.StockModel;
import imes.work.Progress;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Nests the searches for one item: the depot's channels, then its spares, then the bases. */
record Search(Approach approach, Budget proofBudget, Progress progress) {

    Found best(Item item) {
        OptionalDouble price = item.depot().channelCost();
        if (!approach.sizeChannels() || price.isEmpty()) {
            return overDepotStock(item);
        }
        return DepotSearch.search(
                Reachability.fewestDepotChannels(item),
                Limits.CHANNELS,
                price.getAsDouble(),
                channels -> overDepotStock(item.withDepot(item.depot().withChannels(OptionalInt.of(channels)))));
    }

    private Found overDepotStock(Item item) {
        OptionalDouble price = item.depot().holdingCost();
        if (price.isEmpty()) {
            return overBases(item, proofBudget, progress);
        }
        return DepotSearch.search(
                0,
                Limits.SPARES,
                price.getAsDouble(),
                spares -> overBases(
                        item.withDepot(item.depot().withSpares(spares)),
                        spares == 0 ? proofBudget : Budget.APPROXIMATION,
                        Progress.NONE));
    }

    private Found overBases(Item item, Budget budget, Progress ownProgress) {
        if (approach.method() == Method.ENUMERATION) {
            return Enumeration.search(item, budget, ownProgress);
        }
        boolean sizes = approach.sizes(item);
        Found found;
        if (sizes && item.bases().stream().anyMatch(Base::channelsSizable)) {
            ShopLandscape shops = new ShopLandscape(item);
            found = BoxSearch.search(shops, budget, shops::plan);
        } else {
            SpareLandscape spares = new SpareLandscape(item, StockModel.of(approach.method(), item));
            found = BoxSearch.search(
                    spares, budget, point -> new Plan(item.withSpares(point), spares.measure(point), sizes));
        }
        // The landscapes count the bases alone.
        Depot depot = item.depot();
        return new Found(found.best(), found.lowerBound() + depot.stockCost() + (sizes ? depot.capacityCost() : 0));
    }
}
