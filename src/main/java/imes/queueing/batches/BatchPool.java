package imes.queueing.batches;

import imes.model.StockPoint;
import imes.queueing.batches.PoolShelves.Flow;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Recent;
import imes.queueing.model.Split;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A pool whose bases' removals come in batches. It is one fleet with all the spares, but each batch falls on one base. docs/methods/sharing.md has the method. */
final class BatchPool implements PoolCurve {
    private static final int KEPT_SPLITS = 512;

    private final List<Borrower> members;
    private final Optional<Stages.Queue> atDepot;
    private final BatchModels models;
    private final int fleet;
    private final double demand;
    private final double time;
    private final BatchShelf shelf;
    private final Recent<Split, List<ServiceLevel>> splits = new Recent<>(KEPT_SPLITS);
    private final Recent<Integer, ServiceLevel> totals = new Recent<>(KEPT_SPLITS);

    /** The pool as one fleet, and each base's flow. */
    private record Whole(ServiceLevel service, List<Flow> flows) {}

    /** {@code merged} is the pool as one base. */
    BatchPool(StockPoint merged, List<Borrower> members, Optional<Stages.Queue> atDepot, BatchModels models) {
        this.members = members;
        this.atDepot = atDepot;
        this.models = models;
        fleet = merged.operating();
        demand = merged.demand();
        time = members.get(0).base().pool().orElseThrow().time();
        double bare = 0;
        double ratios = 0;
        for (int i = 0; i < members.size(); i++) {
            FleetBatch.Thinned thinned = members.get(i).batch().thinned(0);
            bare += share(i) * thinned.share();
            ratios += share(i) * thinned.share() * thinned.varianceRatio();
        }
        // Rounded, so that every rate finds the same tables.
        shelf = models.shelf(fleet, Math.max(1, (float) (ratios / bare)));
    }

    @Override
    public boolean isWide() {
        return true;
    }

    @Override
    public double away(int member, int total) {
        return members.get(member).meanAway();
    }

    /** The spares are taken to lie where the removals are. */
    @Override
    public ServiceLevel merged(int total) {
        return totals.get(total, any -> {
            Whole whole = whole(byRemovals(total), 0);
            double removed = 0;
            double met = 0;
            for (Flow flow : whole.flows) {
                removed += flow.removed();
                met += flow.met();
            }
            ServiceLevel service = whole.service;
            return new ServiceLevel(
                    service.fillRate(),
                    removed == 0 ? service.fillRate() : met / removed,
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
        return splits.get(new Split(split), any -> measure(split));
    }

    private List<ServiceLevel> measure(int[] split) {
        Whole whole = whole(split, time);
        double unmet = 0;
        for (Flow flow : whole.flows) {
            unmet += flow.removed() - flow.met();
        }
        ServiceLevel[] service = new ServiceLevel[split.length];
        for (int i = 0; i < service.length; i++) {
            service[i] = service(i, whole, unmet, Split.total(split));
        }
        return List.of(service);
    }

    private ServiceLevel service(int member, Whole whole, double allUnmet, int total) {
        StockPoint base = members.get(member).base();
        ServiceLevel pool = whole.service;
        Flow flow = whole.flows.get(member);
        double unmet = flow.removed() - flow.met();
        double shareShort = allUnmet > 0 ? unmet / allUnmet : share(member);
        double empty = pool.protection() < 1 ? pool.expectedBackorders() / (1 - pool.protection()) : 0;
        // A position that found no spare takes the next unit to reach any base, unless its own comes back first.
        double passedOn = total == 0 ? 0 : unmet * (1 - share(member)) * total / (total + empty);
        double loans = Math.max(0, flow.met() - flow.own()) + passedOn;
        double shortage = Math.min(base.operating(), shareShort * pool.expectedBackorders());
        double running = base.operating() - shortage;
        double backorders = shortage + (loans * time == 0 ? 0 : loans * time * running / (running + loans * time));
        // Empty positions come a batch at a time.
        double overflow = members.get(member).batch().taken(0, 0).removed();
        double spared = Math.pow(1 - shareShort, Math.max(1, empty / overflow));
        return new ServiceLevel(
                pool.fillRate(),
                flow.removed() == 0 ? pool.fillRate() : flow.met() / flow.removed(),
                (pool.protection() + (1 - pool.protection()) * spared) * Math.exp(-loans * time / overflow),
                backorders,
                1 - backorders / base.operating(),
                base.demand() == 0 ? 1 : Math.min(1, flow.removed() / base.demand()),
                Math.min(pool.fillRate(), flow.stocked()),
                loans);
    }

    /** Each spare goes to the base with the most removals for those that it has. */
    private int[] byRemovals(int total) {
        int[] levels = new int[members.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (int) (share(i) * Math.max(0, total - levels.length));
        }
        for (int placed = Split.total(levels); placed < total; placed++) {
            int best = 0;
            for (int i = 1; i < levels.length; i++) {
                best = share(i) / (levels[i] + 0.5) > share(best) / (levels[best] + 0.5) ? i : best;
            }
            levels[best]++;
        }
        return levels;
    }

    private Whole whole(int[] levels, double handOver) {
        int total = Split.total(levels);
        int most = total + fleet;
        List<Borrower.Away> each = new ArrayList<>(levels.length);
        List<double[]> all = new ArrayList<>(levels.length);
        List<double[]> terms = new ArrayList<>(levels.length + 2);
        double borrowing = 0;
        double mean = 0;
        for (int i = 0; i < levels.length; i++) {
            Borrower.Away member = members.get(i).at(levels[i], most);
            each.add(member);
            all.add(member.all());
            terms.add(member.own());
            borrowing += member.borrowing();
            mean += members.get(i).meanAwayWhenBare();
        }
        PoolCounts counts = new PoolCounts(all, levels, most, models.meter());
        double[] toLenders = UnitCounts.inWindows(List.of(new Window(handOver * borrowing, 1)), most, models.meter());
        terms.add(0, toLenders);
        // The bases' orders at the depot rise and fall together, so they are added as one queue.
        if (atDepot.isPresent()) {
            terms.add(thinned(atDepot.get(), each).weights(most));
        }
        UnitsAway away = new UnitsAway(counts.sum(terms), mean, shelf.smoothOver());
        ServiceLevel service = shelf.serve(away, total);
        return new Whole(service, PoolShelves.flows(members, away, counts, total, service, models.meter()));
    }

    /** The pool sends the depot fewer units than its batches hold, and in smaller batches. */
    private Stages.Queue thinned(Stages.Queue queue, List<Borrower.Away> each) {
        double share = 0;
        double before = 0;
        double after = 0;
        for (int i = 0; i < each.size(); i++) {
            Borrower member = members.get(i);
            FleetBatch.Thinned thinned = each.get(i).thinned();
            share += share(i) * thinned.share();
            before += share(i) * member.ratioOf(member.base().orderFlow());
            after += share(i) * member.ratioOf(member.base().orderFlow(), thinned);
        }
        return queue.thinned(share, after, before);
    }

    private double share(int member) {
        return demand == 0 ? 1.0 / members.size() : members.get(member).base().demand() / demand;
    }
}
