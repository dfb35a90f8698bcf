package imes.simulation;

import imes.model.Part;
import imes.model.ShopId;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.SubPart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** The stock points of some parts in a replication, linked to their suppliers, shops, pools and sub-parts. */
final class Network {
    /** Every point of every part, one part after another. */
    final List<PointState> points = new ArrayList<>();

    /** Those of the points that have a fleet. */
    final List<PointState> bases = new ArrayList<>();

    private final List<Unit> units = new ArrayList<>();
    private final Map<ShopId, ShopState> shared = new HashMap<>();
    private final Map<String, List<PointState>> byPart = new HashMap<>();

    /** The parts must include all their parents and sub-parts. */
    Network(List<Part> parts, List<Stock> stocks, Predicate<Part> recorded) {
        this(parts, stocks, recorded, false);
    }

    /** For a horizon, in which every part's times are fixed and its levels may change. */
    static Network timed(List<Part> parts, List<Stock> stocks) {
        Network network = new Network(parts, stocks, part -> false, true);
        network.points.forEach(point -> point.levelMayChange = true);
        return network;
    }

    private Network(List<Part> parts, List<Stock> stocks, Predicate<Part> recorded, boolean timed) {
        for (int i = 0; i < parts.size(); i++) {
            add(parts.get(i), stocks.get(i), recorded.test(parts.get(i)), timed);
        }
        points.forEach(point -> units.add(new Unit(point.index, point, null)));
        for (Part part : parts) {
            part.breakdown().parents().forEach(this::pointsOf);
            part.breakdown().subParts().forEach(subPart -> link(part, subPart));
        }
    }

    private void add(Part part, Stock stock, boolean recorded, boolean timed) {
        boolean fixedTimes = timed || recorded || part.isLumpy() || part.isNetworked();
        Map<String, PoolState> pools = new HashMap<>();
        List<PointState> own = new ArrayList<>();
        int root = part.root();
        for (int i = 0; i < part.size(); i++) {
            StockPoint facts = part.point(i);
            PoolState pool = facts.pool()
                    .map(joined -> pools.computeIfAbsent(joined.name(), name -> new PoolState()))
                    .orElseGet(PoolState::new);
            own.add(new PointState(
                    points.size() + i,
                    facts,
                    i == root ? part.depotLevel(stock) : stock.level(i),
                    shop(facts.shop(), stock.channels(i)),
                    pool,
                    fixedTimes,
                    recorded));
        }
        for (int i : part.depotFirst()) {
            if (i != root) {
                own.get(i).orderFrom(own.get(part.supplier(i)));
            }
        }
        own.stream().sorted(Comparator.comparingInt(Network::placeInPool)).forEach(state -> state.pool.add(state));
        points.addAll(own);
        bases.addAll(own.subList(0, root));
        byPart.put(part.name(), own);
    }

    private static int placeInPool(PointState state) {
        return state.facts
                .pool()
                .map(pool -> pool.bases().indexOf(state.facts.name()))
                .orElse(0);
    }

    private ShopState shop(Optional<ShopId> named, OptionalInt channels) {
        return named.map(known -> shared.computeIfAbsent(known, id -> new ShopState(channels)))
                .orElseGet(() -> new ShopState(channels));
    }

    private void link(Part parent, SubPart subPart) {
        for (PointState shelf : pointsOf(subPart.name())) {
            OptionalInt repairer = parent.indexOf(shelf.facts.site());
            if (repairer.isPresent()
                    && (shelf.facts.isStore() || shelf.facts.site().isDepot())) {
                pointsOf(parent.name()).get(repairer.getAsInt()).addCause(shelf, subPart.share());
            }
        }
    }

    List<PointState> pointsOf(String part) {
        List<PointState> known = byPart.get(part);
        if (known == null) {
            throw new IllegalArgumentException("A family is played without " + part);
        }
        return known;
    }

    Unit unit(int index) {
        return units.get(index);
    }

    /** The unit that a point takes in along with an order. */
    Unit unit(PointState at, Order order) {
        if (!at.returnsUnits) {
            return units.get(at.index);
        }
        if (at.levelMayChange) {
            at.keptAway.merge(order, 1, Integer::sum);
        }
        Unit kept = at.keptUnits.get(order);
        if (kept == null) {
            kept = new Unit(units.size(), at, order);
            units.add(kept);
            at.keptUnits.put(order, kept);
        }
        return kept;
    }
}
