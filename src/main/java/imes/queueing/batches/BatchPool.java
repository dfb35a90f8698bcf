package imes.queueing.batches;

import imes.model.StockPoint;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A pool whose bases' removals come in batches. It is one fleet with all the spares, but each batch falls on one base. docs/sharing.md has the method. */
final class BatchPool implements PoolCurve {
    private static final int KEPT_SPLITS = 64;

    /** Numbers of spares on the shelves are taken together if they differ by less than one in this many. */
    private static final int ALIKE = 16;

    private static final int BISECTIONS = 10;

    private final List<Member> members;
    private final Optional<Stages.Queue> atDepot;
    private final BatchModels models;
    private final int fleet;
    private final double demand;
    private final double time;
    private final BatchShelf shelf;
    private final Recent<List<Integer>, List<ServiceLevel>> splits = new Recent<>(KEPT_SPLITS);
    private final Recent<Integer, ServiceLevel> totals = new Recent<>(KEPT_SPLITS);

    /**
     * One base of the pool.
     *
     * @param alone its service if it neither lent nor borrowed
     * @param away the mean of its units that are away while its fleet is whole
     */
    record Member(
            StockPoint base, List<Window> windows, Optional<Stages.Queue> shop, ServiceCurve alone, double away) {}

    /** Of one base's batches in one time unit, the units that are replaced at once and those that are removed. */
    private record Flow(double met, double removed) {}

    /** The pool as one fleet, and each base's flow. */
    private record Whole(ServiceLevel service, List<Flow> flows) {}

    /** {@code merged} is the pool as one base. */
    BatchPool(StockPoint merged, List<Member> members, Optional<Stages.Queue> atDepot, BatchModels models) {
        this.members = members;
        this.atDepot = atDepot;
        this.models = models;
        fleet = merged.operating();
        demand = merged.demand();
        time = members.get(0).base.pool().orElseThrow().time();
        shelf = models.shelf(fleet, merged.varianceRatio());
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public double away(int member, int total) {
        return members.get(member).away;
    }

    /** The spares are taken to lie where the removals are. */
    @Override
    public ServiceLevel merged(int total) {
        return totals.get(total, any -> {
            double[] levels = IntStream.range(0, members.size())
                    .mapToDouble(i -> total * share(i))
                    .toArray();
            Whole whole = whole(levels, total, new double[levels.length]);
            double removed = whole.flows.stream().mapToDouble(Flow::removed).sum();
            ServiceLevel service = whole.service;
            return new ServiceLevel(
                    service.fillRate(),
                    removed == 0
                            ? service.fillRate()
                            : whole.flows.stream().mapToDouble(Flow::met).sum() / removed,
                    service.protection(),
                    service.expectedBackorders(),
                    service.availability(),
                    demand == 0 ? 1 : removed / demand,
                    service.fillRate(),
                    0);
        });
    }

    @Override
    public List<ServiceLevel> at(int[] split) {
        return splits.get(Arrays.stream(split).boxed().toList(), any -> measure(split));
    }

    private List<ServiceLevel> measure(int[] split) {
        int total = Arrays.stream(split).sum();
        OwnShelves own = new OwnShelves(members.stream().map(Member::alone).toList(), split);
        double[] repaying = new double[split.length];
        Arrays.setAll(repaying, i -> time * members.get(i).base.demand() * own.borrowing(i));
        Whole whole = whole(Arrays.stream(split).asDoubleStream().toArray(), total, repaying);
        double unmet = whole.flows.stream()
                .mapToDouble(flow -> flow.removed - flow.met)
                .sum();
        return IntStream.range(0, split.length)
                .mapToObj(i -> service(i, whole, own, unmet, total))
                .toList();
    }

    private ServiceLevel service(int member, Whole whole, OwnShelves own, double allUnmet, int total) {
        StockPoint base = members.get(member).base;
        ServiceLevel pool = whole.service;
        Flow flow = whole.flows.get(member);
        double unmet = flow.removed - flow.met;
        double shareShort = allUnmet > 0 ? unmet / allUnmet : share(member);
        double empty = pool.protection() < 1 ? pool.expectedBackorders() / (1 - pool.protection()) : 0;
        // A position that found no spare takes the next unit to reach any base, unless its own comes back first.
        double passedOn = total == 0 ? 0 : unmet * (1 - share(member)) * total / (total + empty);
        double loans = Math.max(0, flow.met - flow.removed * own.demandFillRate(member)) + passedOn;
        double shortage = Math.min(base.operating(), shareShort * pool.expectedBackorders());
        double running = base.operating() - shortage;
        double backorders = shortage + (loans * time == 0 ? 0 : loans * time * running / (running + loans * time));
        // Empty positions come a batch at a time.
        double overflow = models.fleetBatch(base).taken(0, 0).removed();
        double spared = Math.pow(1 - shareShort, Math.max(1, empty / overflow));
        return new ServiceLevel(
                pool.fillRate(),
                flow.removed == 0 ? pool.fillRate() : flow.met / flow.removed,
                (pool.protection() + (1 - pool.protection()) * spared) * Math.exp(-loans * time / overflow),
                backorders,
                1 - backorders / base.operating(),
                base.demand() == 0 ? 1 : Math.min(1, flow.removed / base.demand()),
                Math.min(pool.fillRate(), own.fillRate(member)),
                loans);
    }

    /** Each base is taken to hold the same share of the spares on the shelves as of all the spares. */
    private Whole whole(double[] levels, int total, double[] repaying) {
        UnitsAway away = stages(levels, total, repaying).upTo(total + fleet, shelf, models.meter());
        ServiceLevel service = shelf.serve(away, total);
        double[] met = new double[levels.length];
        double[] removed = new double[levels.length];
        double stocked = 0;
        for (int fewest = 1; fewest <= total; fewest += 1 + fewest / ALIKE) {
            double weight = 0;
            double spares = 0;
            for (int onShelves = fewest; onShelves <= Math.min(total, fewest + fewest / ALIKE); onShelves++) {
                weight += away.at(total - onShelves);
                spares += away.at(total - onShelves) * onShelves;
            }
            stocked += weight;
            for (int i = 0; i < levels.length && weight > Double.MIN_NORMAL; i++) {
                FleetBatch batch = models.fleetBatch(members.get(i).base);
                double own = Math.min(1, levels[i] / total);
                FleetBatch.Taken taken = batch.taken(own * spares / weight, (1 - own) * spares / weight);
                met[i] += weight * taken.met();
                removed[i] += weight * taken.removed();
                models.meter().add(batch.work());
            }
        }
        double scale = stocked > Double.MIN_NORMAL ? service.fillRate() / stocked : 0;
        double runningBare = Math.max(0, service.availability() - service.fillRate());
        List<Flow> flows = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            StockPoint base = members.get(i).base;
            double batches = base.demand() / StockPoint.meanBatch(base.varianceRatio());
            double whenBare = runningBare * models.fleetBatch(base).taken(0, 0).removed();
            flows.add(new Flow(batches * scale * met[i], batches * (scale * removed[i] + whenBare)));
        }
        return new Whole(service, flows);
    }

    /** A batch that borrows is thinned by its own base's empty positions, so the pool loses fewer units, in smaller batches. */
    private Stages stages(double[] levels, int total, double[] repaying) {
        List<Window> windows = new ArrayList<>();
        List<Stages.Queue> queues = new ArrayList<>();
        double stocked = shareOnShelves(levels, total);
        double share = 0;
        double before = 0;
        double after = 0;
        for (int i = 0; i < levels.length; i++) {
            Member member = members.get(i);
            StockPoint base = member.base;
            double ratio = base.varianceRatio();
            FleetBatch.Thinned thinned = models.fleetBatch(base).thinned(stocked * levels[i]);
            double left = ratio == 1 ? 1 : Math.min(1, (thinned.varianceRatio() - 1) / (ratio - 1));
            for (Window window : member.windows) {
                windows.add(new Window(thinned.share() * window.mean(), Batch.thinned(window.varianceRatio(), left)));
            }
            if (repaying[i] > 0) {
                windows.add(new Window(repaying[i], 1));
            }
            if (member.shop.isPresent()) {
                double sent = Batch.thinned(ratio, base.shopFlow() / base.demand());
                queues.add(member.shop.get().thinned(thinned.share(), Batch.thinned(sent, left), sent));
            }
            double sent = Batch.thinned(ratio, base.demand() == 0 ? 0 : base.orderFlow() / base.demand());
            share += share(i) * thinned.share();
            before += share(i) * sent;
            after += share(i) * Batch.thinned(sent, left);
        }
        if (atDepot.isPresent()) {
            queues.add(atDepot.get().thinned(share, after, before));
        }
        return new Stages(windows, queues);
    }

    /** The share of the spares that is left on the shelves on average. Fuller shelves give up more of each batch, so it is found by bisection. */
    private double shareOnShelves(double[] levels, int total) {
        double low = 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            double away = 0;
            for (int i = 0; i < levels.length; i++) {
                FleetBatch batch = models.fleetBatch(members.get(i).base);
                away += members.get(i).away * batch.thinned(middle * levels[i]).share();
                models.meter().add(batch.work());
            }
            low = away < (1 - middle) * total ? middle : low;
            high = low == middle ? high : middle;
        }
        return low;
    }

    private double share(int member) {
        return demand == 0 ? 1.0 / members.size() : members.get(member).base.demand() / demand;
    }
}
