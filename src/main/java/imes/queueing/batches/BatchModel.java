package imes.queueing.batches;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A part whose removals come in batches. A base's units away are those on routes of fixed length, those in its own shop, and
 * its share of what waits at the depot. docs/methods/batches.md has the method.
 */
final class BatchModel implements StockModel {
    private static final int KEPT_DEPOTS = 4;

    private final Part part;
    private final BatchModels models;
    private final Recent<Stock, Pass> passes = new Recent<>(KEPT_DEPOTS);

    /** By base and channels. No stock changes them. */
    private final Map<List<Integer>, Stages.Queue> shops = new HashMap<>();

    /** Empty unless some bases lend. */
    private final List<StockGroup> groups;

    private final int[] groupOf;

    BatchModel(Part part, BatchModels models) {
        this.part = part;
        this.models = models;
        groups = part.lends() ? StockGroup.of(part) : List.of();
        groupOf = StockGroup.places(groups);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        Set<Approximation> causes = EnumSet.of(Approximation.BATCHES);
        if (models.shopsAreShared()) {
            causes.add(Approximation.SHARED_SHOP);
        }
        if (!groups.isEmpty()) {
            causes.add(Approximation.LENDING);
        }
        return causes;
    }

    @Override
    public ServiceCurves at(Stock stock) {
        Pass pass = passes.get(gathered(stock), Pass::new);
        return groups.isEmpty() ? pass : new Lending(pass, stock);
    }

    /** Only a queue at the depot lets one base's level bear on another's, and it feels only the total of a pool. */
    private Stock gathered(Stock stock) {
        boolean queues = BatchDepot.queues(part, stock);
        if (queues && groups.isEmpty()) {
            return stock;
        }
        int[] levels = new int[part.root()];
        if (queues) {
            groups.forEach(group -> levels[group.members().get(0)] = group.total(stock));
        }
        return stock.withLevels(levels);
    }

    /** Empty where no unit waits in the base's shop. */
    private Optional<Stages.Queue> shop(int index, OptionalInt channels) {
        StockPoint base = part.point(index);
        if (channels.isEmpty() || base.shopWork() == 0) {
            return Optional.empty();
        }
        int count = channels.getAsInt();
        double work = base.shopWork();
        Batch sent = new Batch(Batch.thinned(base.varianceRatio(), base.shopFlow() / base.demand()));
        return Optional.of(shops.computeIfAbsent(
                List.of(index, count),
                any -> new Stages.Queue(
                        most -> models.trafficAt(base)
                                .map(traffic -> new SharedQueue(count, traffic, work, base.work(1), sent, 0)
                                        .upTo(most, models.meter()))
                                .orElseGet(
                                        () -> UnitCounts.inShop(work, sent, count, units -> 1, most, models.meter())),
                        models.load(base, work, count),
                        work >= count)));
    }

    /** A pass with the levels that a pool's other bases keep. */
    private final class Lending implements ServiceCurves {
        private final Pass pass;
        private final Stock stock;

        Lending(Pass pass, Stock stock) {
            this.pass = pass;
            this.stock = stock;
        }

        @Override
        public ServiceCurve base(int index) {
            StockGroup group = groups.get(groupOf[index]);
            return group.lends()
                    ? pool(groupOf[index]).of(group.members().indexOf(index), group.split(stock))
                    : pass.base(index);
        }

        @Override
        public PoolCurve pool(int group) {
            return pass.pool(group);
        }
    }

    /** Each base as if it neither lent nor borrowed, and each pool. */
    private final class Pass implements ServiceCurves {
        private final Stock stock;
        private final BatchDepot depot;
        private final @Nullable BatchCurve[] curves = new BatchCurve[part.root()];
        private final Map<Integer, Optional<Stages.Queue>> owed = new HashMap<>();
        private final Map<Integer, BatchPool> pools = new HashMap<>();

        Pass(Stock stock) {
            this.stock = stock;
            depot = new BatchDepot(part, stock, models);
        }

        @Override
        public BatchCurve base(int index) {
            BatchCurve curve = curves[index];
            if (curve == null) {
                curve = curve(index, stock.channels(index));
                curves[index] = curve;
            }
            return curve;
        }

        @Override
        public ServiceCurve base(int index, OptionalInt channels) {
            return channels.equals(stock.channels(index)) ? base(index) : curve(index, channels);
        }

        @Override
        public PoolCurve pool(int group) {
            return pools.computeIfAbsent(group, any -> pool(groups.get(group)));
        }

        private BatchPool pool(StockGroup group) {

            List<Borrower> members = new ArrayList<>();
            for (int index : group.members()) {
                StockPoint base = part.point(index);
                OptionalInt channels = stock.channels(index);
                Optional<Borrower.Shop> shop =
                        shop(index, channels).map(queue -> new Borrower.Shop(channels.getAsInt(), queue));
                members.add(new Borrower(
                        base, windows(base, shop.isPresent()), shop, owedTo(index), depot.meanOwedTo(base), models));
            }
            return new BatchPool(group.merged(part), members, depot.owedTo(group.bases(part)), models);
        }

        private Optional<Stages.Queue> owedTo(int index) {
            return owed.computeIfAbsent(index, any -> depot.owedTo(List.of(part.point(index))));
        }

        private BatchCurve curve(int index, OptionalInt channels) {
            StockPoint base = part.point(index);
            List<Stages.Queue> queues = new ArrayList<>(2);
            owedTo(index).ifPresent(queues::add);
            Optional<Stages.Queue> shop = shop(index, channels);
            shop.ifPresent(queues::add);
            return new BatchCurve(
                    base.operating(),
                    base.varianceRatio(),
                    new Stages(windows(base, shop.isPresent()), queues),
                    models);
        }

        private List<UnitCounts.Window> windows(StockPoint base, boolean waitsInShop) {
            Route own = Route.of(base, base.shopFlow(), waitsInShop || base.shopFlow() == 0 ? 0 : base.work(1));
            return Route.windows(base, own, depot.repairs(base), depot.replacements(base));
        }
    }
}
