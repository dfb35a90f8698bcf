package imes.testing;

import imes.model.Item;
import imes.model.Pool;
import imes.model.Scrap;
import imes.model.ShopId;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.Terms;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One stock point's facts, stock and terms side by side, for assertions and for the independent models. */
public record PointView(StockPoint point, Terms terms, int spares, OptionalInt channels) {
    public static PointView of(Item item, int index) {
        return new PointView(
                item.part().point(index),
                item.objective().at(index),
                item.owned().level(index),
                item.owned().channels(index));
    }

    public String name() {
        return point.name();
    }

    public int operating() {
        return point.operating();
    }

    public OptionalDouble repairRate() {
        return point.repairRate();
    }

    public Scrap scrap() {
        return point.scrap();
    }

    public Optional<ShopId> shop() {
        return point.shop();
    }

    public Optional<Pool> pool() {
        return point.pool();
    }

    public double failureRate() {
        return point.failureRate();
    }

    public double repairShare() {
        return point.repairShare();
    }

    public double timeToSupplier() {
        return point.timeToSupplier();
    }

    public double timeFromSupplier() {
        return point.timeFromSupplier();
    }

    public double holdingCost() {
        return terms.holdingCost();
    }

    public double shortageCost() {
        return terms.shortageCost();
    }

    public double minFillRate() {
        return terms.minFillRate();
    }

    public double loanCost() {
        return terms.loanCost();
    }

    /** A depot that holds no stock and has no channel cost. */
    public static PointView depot(double repairRate, int channels, Optional<ShopId> shop) {
        return new PointView(
                StockPoint.depot(false, OptionalDouble.of(repairRate), shop), Terms.NONE, 0, OptionalInt.of(channels));
    }

    /** A base with no scrap, types, shared shop or pool. */
    public static StockPoint base(
            String name,
            int operating,
            double failureRate,
            double share,
            OptionalDouble repairRate,
            double timeTo,
            double timeFrom) {
        return new StockPoint(
                Site.base(name),
                true,
                operating,
                failureRate,
                1,
                share,
                repairRate,
                Optional.empty(),
                timeTo,
                timeFrom,
                Scrap.NONE,
                List.of(),
                Optional.empty());
    }
}
