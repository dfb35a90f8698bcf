package imes.tables;

import imes.history.Trend;
import imes.model.Bounds;
import imes.model.Breakdown;
import imes.model.ClassTarget;
import imes.model.CostBasis;
import imes.model.Installation;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Part;
import imes.model.Pool;
import imes.model.Scrap;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Turns one part's resolved rows into the model's facts, stock and objective. The rows must be free of faults. */
record ItemAssembly(Routes routes, SupplyTree tree, ShopsAndPools sharing, CostBasis basis) {
    /** A smaller spread moves no measure by 1e-5, and is too narrow to integrate over in doubles. */
    private static final double LEAST_SPREAD = 1e-5;

    Item item(ItemDraft draft, Optional<ClassTarget> target, Breakdown breakdown) {
        Part part = part(draft, breakdown);
        return new Item(part, owned(), new Objective(terms(part), basis, target));
    }

    private Part part(ItemDraft draft, Breakdown breakdown) {
        ResolvedRow depot = routes.depot();
        List<ResolvedRow> running = routes.running();
        double share = depot.value(Field.SCRAP_RATE);
        Scrap scrap = share == 0 ? Scrap.NONE : new Scrap(share, depot.value(Field.LEAD_TIME));
        Optional<Belief> belief = Belief.of(depot, running);
        Map<String, Pool> pools = sharing.pools(running);
        List<StockPoint> points = new ArrayList<>();
        for (ResolvedRow row : running) {
            points.add(new StockPoint(
                    tree.site(row.base()),
                    true,
                    (int) row.value(Field.OPERATING),
                    failureRate(row, belief),
                    row.value(Field.VARIANCE_RATIO),
                    row.value(Field.BASE_REPAIR_SHARE),
                    optional(row.value(Field.REPAIR_RATE)),
                    sharing.shop(row),
                    row.value(Field.TIME_TO_DEPOT),
                    row.value(Field.TIME_FROM_DEPOT),
                    scrap,
                    installations(row),
                    Optional.ofNullable(pools.get(row.base()))));
        }
        points.add(StockPoint.depot(
                depot.value(Field.DEPOT_HOLDS_STOCK) > 0,
                optional(depot.value(Field.DEPOT_REPAIR_RATE)),
                sharing.shop(depot),
                depot.isSubPart() ? scrap : Scrap.NONE));
        routes.stores().forEach(row -> points.add(store(row, scrap)));
        routes.idle().forEach(row -> points.add(StockPoint.idle(tree.site(row.base()))));
        double spread = belief.map(Belief::spread)
                .orElse(optional(depot.value(Field.RATE_SPREAD)).orElse(0));
        return new Part(
                draft.name(),
                draft.description(),
                optional(depot.value(Field.UNIT_PRICE)),
                (int) depot.value(Field.PER_SYSTEM),
                depot.value(Field.GROUNDS_SYSTEM) > 0,
                spread < LEAST_SPREAD ? 0 : spread,
                depot.forecast()
                        .filter(forecast -> forecast.trend() == Trend.RISING)
                        .isPresent(),
                points,
                breakdown);
    }

    /** The rate that is planned for. */
    static double failureRate(ResolvedRow row, Optional<Belief> belief) {
        return belief.isPresent()
                ? belief.get().failureRate(row)
                : row.value(Field.RATE_FACTOR) * row.value(Field.FAILURE_RATE);
    }

    private StockPoint store(ResolvedRow row, Scrap scrap) {
        return StockPoint.store(
                tree.site(row.base()),
                row.value(Field.BASE_REPAIR_SHARE),
                optional(row.value(Field.REPAIR_RATE)),
                sharing.shop(row),
                row.value(Field.TIME_TO_DEPOT),
                row.value(Field.TIME_FROM_DEPOT),
                scrap);
    }

    private static List<Installation> installations(ResolvedRow row) {
        if (!row.tellsTypesApart()) {
            return List.of();
        }
        return row.carriers().stream()
                .map(fleet -> new Installation(fleet.type(), row.systems(fleet), (int) row.fitted(fleet)))
                .toList();
    }

    private Stock owned() {
        ResolvedRow depot = routes.depot();
        List<ResolvedRow> idle = routes.idle();
        int[] levels = new int[routes.running().size() + 1 + routes.stores().size() + idle.size()];
        List<OptionalInt> channels = new ArrayList<>();
        for (ResolvedRow row : routes.running()) {
            levels[channels.size()] = (int) row.value(Field.SPARES);
            channels.add(count(row.value(Field.CHANNELS)));
        }
        levels[channels.size()] = (int) depot.value(Field.DEPOT_SPARES);
        channels.add(count(depot.value(Field.DEPOT_CHANNELS)));
        for (ResolvedRow row : routes.stores()) {
            levels[channels.size()] = (int) row.value(Field.SPARES);
            channels.add(count(row.value(Field.CHANNELS)));
        }
        for (ResolvedRow row : idle) {
            levels[channels.size()] = (int) row.value(Field.SPARES);
            channels.add(OptionalInt.empty());
        }
        return Stock.of(levels, channels);
    }

    private List<Terms> terms(Part part) {
        ResolvedRow depot = routes.depot();
        List<Terms> terms = new ArrayList<>();
        for (ResolvedRow row : routes.running()) {
            double loanCost =
                    part.point(terms.size()).pool().map(sharing::loanCost).orElse(0.0);
            terms.add(onBasis(new Terms(
                    row.value(Field.HOLDING_COST),
                    row.value(Field.SHORTAGE_COST),
                    loanCost,
                    0,
                    row.value(Field.MIN_FILL_RATE),
                    row.measure(),
                    bounds(row.value(Field.FIXED_SPARES)),
                    channelCost(row, Field.CHANNEL_COST))));
        }
        // Spares cost their holding wherever they stand. Where no cost is stated, it is the lowest at a base that
        // stocks
        // the part.
        double lowest = routes.stocking().stream()
                .mapToDouble(row -> row.value(Field.HOLDING_COST))
                .min()
                .orElseGet(() -> optional(depot.depotHoldingCost()).orElse(0));
        boolean hasSpares = part.depot().holdsStock() || depot.value(Field.DEPOT_SPARES) > 0;
        Terms atDepot = Terms.NONE.withChannelCost(channelCost(depot, Field.DEPOT_CHANNEL_COST));
        if (hasSpares) {
            atDepot = stocking(atDepot, depot.depotHoldingCost(), lowest, depot.value(Field.DEPOT_FIXED_SPARES));
        }
        terms.add(hasSpares || basis == CostBasis.RUNNING_COST ? onBasis(atDepot) : Terms.NONE);
        for (ResolvedRow row : routes.stores()) {
            Terms atStore = Terms.NONE.withChannelCost(channelCost(row, Field.CHANNEL_COST));
            terms.add(onBasis(stocking(atStore, row.value(Field.HOLDING_COST), lowest, row.value(Field.FIXED_SPARES))));
        }
        for (ResolvedRow row : routes.idle()) {
            terms.add(onBasis(
                    stocking(Terms.NONE, row.value(Field.HOLDING_COST), lowest, row.value(Field.FIXED_SPARES))));
        }
        return terms;
    }

    private static Terms stocking(Terms terms, double holding, double otherwise, double fixed) {
        return terms.withCosts(optional(holding).orElse(otherwise), 0, 0).withLevels(bounds(fixed));
    }

    /** A running cost cannot be weighed against a price or a count, so where one of those stands in for holding, the others are left out. */
    private Terms onBasis(Terms stated) {
        return switch (basis) {
            case RUNNING_COST -> stated;
            case PRICE -> standIn(stated, routes.depot().value(Field.UNIT_PRICE));
            case COUNT -> standIn(stated, 1);
            case NONE -> standIn(stated, 0);
        };
    }

    private static Terms standIn(Terms stated, double holding) {
        return stated.withCosts(holding, 0, 0).withChannelCost(OptionalDouble.empty());
    }

    /** A shared shop states its own. */
    private OptionalDouble channelCost(ResolvedRow row, Field own) {
        return optional(sharing.shop(row).map(sharing::channelCost).orElseGet(() -> row.value(own)));
    }

    private static Bounds bounds(double fixed) {
        return Double.isNaN(fixed) ? Bounds.ANY : Bounds.fixed((int) fixed);
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static OptionalInt count(double value) {
        return Double.isNaN(value) ? OptionalInt.empty() : OptionalInt.of((int) value);
    }
}
