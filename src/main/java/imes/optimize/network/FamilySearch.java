package imes.optimize.network;

import imes.model.Stock;
import imes.optimize.network.Layout.Choice;
import imes.optimize.solver.ChannelDescent;
import imes.optimize.solver.StartingStock;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyModel;
import imes.result.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds a cheap stock for one family. A {@link Descent} steers by estimates, and the model then measures what it has found. That
 * repeats with ever deeper descents, for as long as the family's allowance of work lasts.
 */
final class FamilySearch {
    /** Beyond its first descent, a family gets this much work. */
    private static final long ALLOWANCE = 15_000_000;

    /** Up to this many nodes, one spare is several percent of the cost, so the descents get the next figure instead. */
    private static final int SOME_NODES = 30;

    private static final long LARGER_ALLOWANCE = 60_000_000;

    /** The first descent gains the most, so it gets this much even where the limit of work has been reached. */
    private static final long FIRST_DESCENT = 200_000_000;

    /** From this load at some shop, the plan is polished, with an allowance of its own. */
    private static final double BUSY = 0.8;

    /** A small family is always polished, since one spare is a large share of its cost. */
    private static final int FEW_NODES = 12;

    private static final int DEEPEST = 2;

    /** At first an order for a sub-part waits with this chance, and one for any other part with the next. */
    private static final double SUB_PART_SHORT = 0.03;

    private static final double PART_SHORT = 0.4;

    private final Meter meter = new Meter();
    private final WorkLimit limit;
    private final Layout layout;
    private long spent;

    FamilySearch(List<Task> tasks, WorkLimit limit) {
        this.limit = limit;
        layout = new Layout(tasks, meter);
    }

    FamilyModel model() {
        return layout.model;
    }

    /**
     * As the model measures it. It misses a target if no stock was found that meets them all. Where an uncertain rate overloads a
     * shop, the search may add spares until their queue is too long to follow, and then there is none.
     */
    Optional<Candidate> run() {
        try {
            return Optional.of(best());
        } catch (RefusedException e) {
            double factor = layout.model.highestRateFactor();
            if (factor > 1
                    && factor
                                    * layout.highestLoad(layout.tasks.stream()
                                            .map(Task::stock)
                                            .toList())
                            >= 1) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private Candidate best() {
        Candidate start = Candidate.measured(layout, firstStocks())
                .covering(layout.choices(), choice -> layout.isOfSubPart(choice) ? SUB_PART_SHORT : PART_SHORT);
        Descent first = new Descent(layout, () -> spent() > FIRST_DESCENT && limit.mustStop());
        Candidate best = first.from(start.answered(true), layout.choices(), 0).settled();
        long allowed = spent() + (layout.nodes.size() <= SOME_NODES ? LARGER_ALLOWANCE : ALLOWANCE);
        BooleanSupplier mustStop = () -> spent() >= allowed || limit.mustStop();
        Descent descent = new Descent(layout, mustStop);
        for (int depth = 0; depth <= DEEPEST && !mustStop.getAsBoolean(); ) {
            Candidate estimated = descent.from(best, layout.choices(), depth);
            Candidate found = estimated.beats(best) ? estimated.settled() : best;
            depth += found.beats(best) && !mustStop.getAsBoolean() ? 0 : 1;
            best = found.beats(best) ? found : best;
        }
        Candidate polished = polished(best);
        limit.spend(meter.take());
        return polished;
    }

    /** Where a shop cannot keep up, the estimates may have led far astray, so the polish also starts from no stock at all. */
    private Candidate polished(Candidate found) {
        double load = layout.highestLoad(found.stocks());
        if (load < BUSY && layout.nodes.size() > FEW_NODES) {
            return found;
        }
        long allowed = spent() + (load < 1 ? ALLOWANCE : FIRST_DESCENT);
        Polish polish = new Polish(layout, () -> spent() >= allowed || limit.mustStop());
        if (load < 1) {
            return polish.from(found);
        }
        Candidate bare = Candidate.measured(
                layout,
                IntStream.range(0, layout.tasks.size())
                        .mapToObj(i ->
                                layout.tasks.get(i).with(found.stocks().get(i)).lowest())
                        .toList());
        Candidate fromBelow = polish.from(bare.score().meetsTargets() ? bare : bare.settled());
        Candidate fromFound = polish.from(found);
        return fromBelow.beats(fromFound) ? fromBelow : fromFound;
    }

    /** Charges the limit with the work since it was last asked. */
    private long spent() {
        long work = meter.take();
        spent += work;
        limit.spend(work);
        return spent;
    }

    /** The bases have so many spares that their fleets stay whole, and the chosen shops have channels to spare. */
    private List<Stock> firstStocks() {
        List<Stock> stocks = new ArrayList<>(
                layout.tasks.stream().map(StartingStock::generous).toList());
        for (Choice choice : layout.choices()) {
            Task task = layout.tasks.get(choice.member());
            int value = choice.ofChannels()
                    ? ChannelDescent.Range.forWork(
                                    task.part().work(choice.point()),
                                    choice.bounds().min(),
                                    OptionalInt.empty())
                            .start()
                    : choice.bounds().min();
            stocks.set(choice.member(), choice.set(stocks.get(choice.member()), value));
        }
        return stocks;
    }
}
