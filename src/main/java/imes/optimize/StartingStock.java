package imes.optimize;

import imes.model.Item;
import imes.model.Limits;

/** Guesses at a stock, for a search that needs one to begin. */
public final class StartingStock {
    private StartingStock() {}

    /**
     * Enough that the item's fleets stay nearly whole through an ordinary wait, so that a shop gets their whole work. It
     * does not depend on the stock owned.
     */
    public static Item generous(Item item) {
        return item.withDepot(item.depot().withSpares(item.depot().fixedSpares().orElse(0)))
                .mapBases(base -> {
                    double away = base.travelWork()
                            + 3 * (base.shopWork() + item.depot().work(base.depotFlow()));
                    return base.withSpares(base.fixedSpares()
                            .orElse((int) Math.min(Limits.SPARES, 2 + away + 2 * Math.sqrt(away))));
                });
    }
}
