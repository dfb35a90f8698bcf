package imes.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A repair shop whose channels serve every item that names it, first come first served. Its channels stand in the
 * {@link Base} or {@link Depot} that uses it.
 *
 * @param traffic what this item meets there; none until the shop's items have been measured together
 */
public record Shop(ShopId id, OptionalDouble channelCost, Optional<ShopTraffic> traffic) {
    public Shop(ShopId id, OptionalDouble channelCost) {
        this(id, channelCost, Optional.empty());
    }

    public Shop withTraffic(ShopTraffic met) {
        return new Shop(id, channelCost, Optional.of(met));
    }

    /** The traffic, if other items send work here too. */
    public Optional<ShopTraffic> shared() {
        return traffic.filter(known -> known.others().offered() > 0);
    }

    /** This item's part of what the channels cost, by its share of the work. */
    double capacityCost(int channels) {
        return channelCost.orElse(0)
                * channels
                * traffic.map(ShopTraffic::ownShare).orElse(1.0);
    }
}
