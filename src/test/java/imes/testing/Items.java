package imes.testing;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Terms;
import imes.model.Traffic;
import imes.queueing.StockModels;
import imes.queueing.model.StockModel;
import imes.result.Method;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.tables.Field;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways to change and measure an item in a test. */
public final class Items {
    private Items() {}

    /** The spares owned at the bases. */
    public static int[] spares(Item item) {
        return item.owned().levels(item.part().root());
    }

    /** The spares planned at the bases. */
    public static int[] spares(Plan plan) {
        return plan.stock().levels(plan.size());
    }

    /** With these spares at its bases, and then at its depot. */
    public static Item withSpares(Item item, int... spares) {
        return item.with(item.owned().withLevels(spares));
    }

    /** With a depot that may hold stock at this cost. */
    public static Item withDepotHolding(Item item, double cost) {
        return Fixtures.with(item, Field.DEPOT_HOLDING_COST, cost);
    }

    /** With other terms at every base. */
    public static Item withTerms(Item item, UnaryOperator<Terms> change) {
        Objective objective = item.objective();
        return item.with(objective.with(
                point -> item.part().point(point).runs() ? change.apply(objective.at(point)) : objective.at(point)));
    }

    public static Item withoutLending(Item item) {
        return item.with(item.part().map(StockPoint::withoutPool));
    }

    public static StockModel model(Method method, Item item) {
        return StockModels.around(item.owned(), method, item.part(), Traffic.NONE);
    }

    /** The service of the spares that it owns. */
    public static List<ServiceLevel> measure(Method method, Item item) {
        return model(method, item).measure(item.owned());
    }

    /** The spares that it owns, with a service that was found some other way. */
    public static Plan plan(Item item, List<ServiceLevel> service) {
        return plan(item, service, false);
    }

    public static Plan plan(Item item, List<ServiceLevel> service, boolean paysForChannels) {
        return new Plan(item, item.owned(), Traffic.NONE, service, Set.of(), paysForChannels);
    }

    /** The item as if it owned the plan's stock. */
    public static Item stocked(Plan plan) {
        return plan.item().with(plan.stock());
    }

    public static List<PointView> bases(Item item) {
        return IntStream.range(0, item.part().root())
                .mapToObj(index -> PointView.of(item, index))
                .toList();
    }

    public static PointView depot(Item item) {
        return PointView.of(item, item.part().root());
    }

    /** An item with running costs, from its bases and its depot. */
    public static Item of(
            String name,
            String description,
            OptionalDouble price,
            int perSystem,
            List<PointView> bases,
            PointView depot) {
        List<PointView> points = Stream.concat(bases.stream(), Stream.of(depot)).toList();
        return new Item(
                new Part(
                        name,
                        description,
                        price,
                        perSystem,
                        true,
                        0,
                        false,
                        points.stream().map(PointView::point).toList()),
                Stock.of(
                        points.stream().mapToInt(PointView::spares).toArray(),
                        points.stream().map(PointView::channels).toList()),
                new Objective(
                        points.stream().map(PointView::terms).toList(), CostBasis.RUNNING_COST, Optional.empty()));
    }

    public static Item withPoints(Item item, List<PointView> bases, PointView depot) {
        return of(
                item.name(),
                item.description(),
                item.part().unitPrice(),
                item.part().perSystem(),
                bases,
                depot);
    }

    /** With these channels at its bases, and then at its depot. */
    public static Item withChannels(Item item, int... channels) {
        Stock stock = item.owned();
        for (int point = 0; point < channels.length; point++) {
            stock = stock.withChannels(point, OptionalInt.of(channels[point]));
        }
        return item.with(stock);
    }

    public static Item withCertainRates(Item item, double factor) {
        return item.with(item.part().withCertainRates(factor));
    }

    public static Item withSparesAtEachBase(Item item, int spares) {
        return withSpares(
                item, IntStream.range(0, item.part().root()).map(base -> spares).toArray());
    }

    /** The channels of each shared shop that it uses. */
    public static List<Integer> sharedChannels(Item item) {
        return item.part().shopUses().stream()
                .map(use -> item.owned().channels(use.point()).orElseThrow())
                .toList();
    }
}
