package imes.queueing.batches;

import imes.model.StockPoint;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.List;

/** Where the spares on a pool's shelves lie, and so what each base's batches take from its own shelf and from the others. */
final class PoolShelves {
    /** Numbers of spares on the shelves are taken together if they differ by less than one in this many. */
    private static final int ALIKE = 16;

    /**
     * Of one base's batches in one time unit, the units that its own shelf replaces, that any shelf does, and that are removed.
     *
     * @param stocked the share of time with a spare on its own shelf
     */
    record Flow(double own, double met, double removed, double stocked) {}

    private PoolShelves() {}

    /** {@code away} and {@code service} are those of the pool as one fleet. */
    static List<Flow> flows(
            List<Borrower> members, UnitsAway away, PoolCounts counts, int total, ServiceLevel service, Meter meter) {
        List<Sums> sums = new ArrayList<>(members.size());
        for (Borrower member : members) {
            sums.add(new Sums(member.batch()));
        }
        double stocked = 0;
        for (int fewest = 1; fewest <= total; fewest += 1 + fewest / ALIKE) {
            double weight = 0;
            double spares = 0;
            for (int onShelves = fewest; onShelves <= Math.min(total, fewest + fewest / ALIKE); onShelves++) {
                weight += away.at(total - onShelves);
                spares += away.at(total - onShelves) * onShelves;
            }
            if (weight > Double.MIN_NORMAL) {
                stocked += weight;
                add(sums, weight, spares / weight, counts.homes(spares / weight), meter);
            }
        }
        return flows(members, sums, stocked > Double.MIN_NORMAL ? service.fillRate() / stocked : 0, service);
    }

    private static List<Flow> flows(List<Borrower> members, List<Sums> sums, double scale, ServiceLevel service) {
        double runningBare = Math.max(0, service.availability() - service.fillRate());
        List<Flow> flows = new ArrayList<>();
        for (int i = 0; i < sums.size(); i++) {
            StockPoint base = members.get(i).base();
            Sums sum = sums.get(i);
            double batches = base.demand() / sum.batch.meanBatch();
            double whenBare = runningBare * sum.batch.taken(0, 0).removed();
            flows.add(new Flow(
                    batches * scale * sum.own,
                    batches * scale * sum.met,
                    batches * (scale * sum.removed + whenBare),
                    scale * sum.stocked));
        }
        return flows;
    }

    /** Loans come off the fullest shelves, so what some bases owe levels the others' spares down to this many. */
    private static double levelled(PoolCounts.Home[] homes, double onShelves) {
        double highest = 0;
        for (int round = 0; round < homes.length; round++) {
            double below = 0;
            double fuller = 0;
            for (PoolCounts.Home home : homes) {
                below += home.spares() <= highest ? home.chance() * home.spares() : 0;
                fuller += home.spares() <= highest ? 0 : home.chance();
            }
            double next = fuller == 0 ? highest : (onShelves - below) / fuller;
            if (next <= highest) {
                break;
            }
            highest = next;
        }
        return highest;
    }

    /**
     * If every loan had just been made, all would have come off the fullest shelves; if all were old, off any spare alike. The truth lies
     * between, and the mean of the two is taken.
     */
    private static void add(List<Sums> sums, double weight, double onShelves, PoolCounts.Home[] homes, Meter meter) {
        double highest = levelled(homes, onShelves);
        double atHome = 0;
        for (PoolCounts.Home home : homes) {
            atHome += home.chance() * home.spares();
        }
        double kept = atHome > onShelves ? onShelves / atHome : 1;
        double logLent = Math.log(1 - kept);
        for (int i = 0; i < homes.length; i++) {
            double spares = Math.max(1, homes[i].spares());
            double any = (Math.min(1, highest) + 1 - Math.exp(spares * logLent)) / 2;
            double own = Math.min(onShelves, (Math.min(highest, spares) + kept * spares) / 2 / any);
            double chance = homes[i].chance() * any;
            sums.get(i).add(weight * chance, own, onShelves - own);
            sums.get(i).add(weight * (1 - chance), 0, onShelves);
            meter.add(sums.get(i).batch.work());
        }
    }

    /** What one base's batch takes, weighted over the states of the shelves. */
    private static final class Sums {
        private final FleetBatch batch;
        private double own;
        private double met;
        private double removed;
        private double stocked;

        Sums(FleetBatch batch) {
            this.batch = batch;
        }

        void add(double weight, double shelf, double elsewhere) {
            if (weight > 0) {
                FleetBatch.Taken taken = batch.taken(shelf, elsewhere);
                own += weight * taken.own();
                met += weight * taken.met();
                removed += weight * taken.removed();
                stocked += shelf > 0 ? weight : 0;
            }
        }
    }
}
