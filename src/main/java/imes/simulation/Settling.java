package imes.simulation;

import imes.model.Part;
import imes.model.Pool;
import imes.model.ShopId;
import imes.model.Stock;
import imes.model.StockPoint;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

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

    static double time(List<Part> parts, List<Stock> stocks) {
        Map<ShopId, Station> shared = new HashMap<>();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Stock stock = stocks.get(i);
            // Batches make a queue swing further, and so forget more slowly.
            double lumpiness = part.bases().stream()
                    .mapToDouble(StockPoint::varianceRatio)
                    .max()
                    .orElse(1);
            for (int index : part.depotFirst()) {
                StockPoint point = part.point(index);
                times.accept(point.upstreamFlow() == 0 ? 0 : point.roundTrip());
                times.accept(point.scrapFlow() == 0 ? 0 : point.scrap().leadTime() + point.timeFromSupplier());
                times.accept(point.pool().map(Pool::time).orElse(0.0));
                if (part.work(index) > 0) {
                    double units = point.runs()
                            ? point.operating() + stock.level(index)
                            : part.sum(StockPoint::operating) + stock.total();
                    Station station = new Station(point.work(1), stock.channels(index), part.work(index), units);
                    times.accept(station.time() * (stock.channels(index).isPresent() ? lumpiness : 1));
                    point.shop().ifPresent(shop -> shared.merge(shop, station, Station::plus));
                }
            }
        }
        shared.values().forEach(station -> times.accept(station.time()));
        return times.getMax();
    }
}
