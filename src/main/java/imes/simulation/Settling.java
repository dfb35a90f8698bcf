package imes.simulation;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Pool;
import imes.model.Shop;
import imes.model.ShopId;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** Roughly how long the slowest part of a system takes to forget that it started with full shelves. */
final class Settling {
    private Settling() {}

    /** A queue: its mean repair time, weighted by work, and the units that can reach it. */
    private record Station(double repairTime, OptionalInt channels, double work, double units) {
        Station plus(Station other) {
            double both = work + other.work;
            return new Station(
                    (repairTime * work + other.repairTime * other.work) / both, channels, both, units + other.units);
        }

        /** It relaxes slowly near full load, but no slower than a random walk crosses its finite population. */
        double time() {
            if (channels.isEmpty()) {
                return repairTime;
            }
            double load = work / channels.getAsInt();
            double slack = Math.abs(1 - Math.sqrt(load));
            double repairs = Math.max(1 / (slack * slack), load > 1 ? units / slack : 0);
            return repairTime + Math.min(repairs, units * units) * repairTime / channels.getAsInt();
        }
    }

    static double time(List<Item> items) {
        Map<ShopId, Station> shared = new HashMap<>();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        BiConsumer<Optional<Shop>, Station> note = (shop, station) -> {
            times.accept(station.time());
            shop.ifPresent(named -> shared.merge(named.id(), station, Station::plus));
        };
        for (Item item : items) {
            Depot depot = item.depot();
            if (item.depotFlow() > 0) {
                int fleets = item.bases().stream().mapToInt(Base::operating).sum();
                note.accept(
                        depot.shop(),
                        new Station(
                                depot.work(1),
                                depot.channels(),
                                depot.work(item.depotFlow()),
                                item.totalSpares() + fleets));
            }
            for (Base base : item.bases()) {
                times.accept(base.depotFlow() == 0 ? 0 : base.roundTrip());
                times.accept(base.scrapFlow() == 0 ? 0 : base.scrap().leadTime() + base.timeFromDepot());
                times.accept(base.pool().map(Pool::time).orElse(0.0));
                if (base.shopWork() > 0) {
                    note.accept(
                            base.shop(),
                            new Station(
                                    1 / base.repairRate().orElseThrow(),
                                    base.channels(),
                                    base.shopWork(),
                                    base.operating() + base.spares()));
                }
            }
        }
        shared.values().forEach(station -> times.accept(station.time()));
        return times.getMax();
    }
}
