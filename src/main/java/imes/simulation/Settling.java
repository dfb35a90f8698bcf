package imes.simulation;

import static java.util.Objects.requireNonNull;

import imes.model.Part;
import imes.model.Pool;
import imes.model.ShopId;
import imes.model.Site;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.SubPart;
import imes.model.Ties;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Roughly how long the slowest part of a system takes to forget that it started with full shelves. */
final class Settling {
    private final Map<ShopId, Station> shared = new HashMap<>();
    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private final Map<String, Part> byName = new HashMap<>();
    private final Map<Place, Double> inShop = new HashMap<>();
    private final Map<Place, Double> routes = new HashMap<>();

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

    /** A point of one of the parts. */
    private record Place(String part, Site site) {}

    static double time(List<Part> parts, List<Stock> stocks) {
        Settling settling = new Settling();
        for (List<Integer> family : Ties.families(parts)) {
            // Batches make a queue swing further, and so forget more slowly.
            double lumpiness = family.stream()
                    .flatMap(i -> parts.get(i).bases().stream())
                    .mapToDouble(StockPoint::varianceRatio)
                    .max()
                    .orElse(1);
            double units = family.stream()
                    .mapToDouble(i -> parts.get(i).sum(StockPoint::operating)
                            + stocks.get(i).total())
                    .sum();
            family.forEach(i -> settling.addStages(parts.get(i), stocks.get(i), lumpiness, units));
        }
        parts.stream().filter(Part::isNetworked).forEach(settling::addRoutes);
        settling.shared.values().forEach(station -> settling.times.accept(station.time()));
        return settling.times.getMax();
    }

    private void addStages(Part part, Stock stock, double lumpiness, double familyUnits) {
        byName.put(part.name(), part);
        for (int index : part.depotFirst()) {
            StockPoint point = part.point(index);
            times.accept(point.upstreamFlow() == 0 ? 0 : point.roundTrip());
            times.accept(point.scrapFlow() == 0 ? 0 : point.scrap().leadTime() + point.timeFromSupplier());
            times.accept(point.pool().map(Pool::time).orElse(0.0));
            if (part.work(index) > 0) {
                boolean alone = point.runs() && point.inflow().failed() == 0;
                double units = alone ? point.operating() + stock.level(index) : familyUnits;
                Station station = new Station(point.work(1), stock.channels(index), part.work(index), units);
                double time = station.time() * (stock.channels(index).isPresent() ? lumpiness : 1);
                times.accept(time);
                inShop.put(new Place(part.name(), point.site()), time);
                point.shop().ifPresent(shop -> shared.merge(shop, station, Station::plus));
            }
        }
    }

    /** A shortage passes through hubs and sub-parts one stage after another, so their times add up. */
    private void addRoutes(Part part) {
        for (int index : part.depotFirst()) {
            times.accept(route(part, index));
        }
    }

    /** The longest time from a point's taking a spare until it has another. */
    private double route(Part part, int index) {
        StockPoint point = part.point(index);
        Place place = new Place(part.name(), point.site());
        Double known = routes.get(place);
        if (known != null) {
            return known;
        }
        double longest = inShop.containsKey(place) ? inShop.get(place) + longestSubPart(part, point.site()) : 0;
        if (point.scrapFlow() > 0) {
            longest = Math.max(longest, point.scrap().leadTime() + wayDown(part, index));
        }
        if (!point.site().isDepot() && point.orderFlow() > 0) {
            longest = Math.max(longest, point.roundTrip() + route(part, part.supplier(index)));
        }
        routes.put(place, longest);
        return longest;
    }

    private double longestSubPart(Part parent, Site site) {
        double longest = 0;
        for (SubPart inside : parent.breakdown().subParts()) {
            Part subPart = requireNonNull(byName.get(inside.name()));
            OptionalInt index = subPart.indexOf(site);
            if (index.isPresent()) {
                longest = Math.max(longest, route(subPart, index.getAsInt()));
            }
        }
        return longest;
    }

    private static double wayDown(Part part, int index) {
        double way = 0;
        for (int at = index; !part.point(at).site().isDepot(); at = part.supplier(at)) {
            way += part.point(at).timeFromSupplier();
        }
        return way;
    }
}
