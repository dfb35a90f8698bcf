package imes.optimize.part;

import imes.optimize.box.BestResponse;
import imes.optimize.box.SearchResult;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's yardstick, on the exact model: measure every plan in a box, and keep the cheapest that meets the targets. */
record Enumeration(Task task, StockModel model) {
    /** It cannot stop halfway, so it refuses a box that would take more than this: about half a minute. */
    private static final double MOST_WORK = 10.0 * WorkLimit.ONE_PROOF;

    /** With depot stock, there is a box for each of about this many levels. */
    private static final double DEPOT_LEVELS = 30;

    private static final double WORK_PER_BASE = 1_000;
    private static final int MOST_RAISES = 2_000;

    SearchResult search(Meter meter, Progress progress) {
        if (task.part().lends() || task.traffic().isShared()) {
            throw new RefusedException(new Caution.SharingRefused(Method.ENUMERATION));
        }
        int[] needed = highestWorthwhile();
        meter.take();
        model.measure(task.stock().withLevels(needed));
        double work = task.part().depotLevel(task.stock()) > 0 ? MOST_WORK / DEPOT_LEVELS : MOST_WORK;
        double affordable = work / (meter.take() + WORK_PER_BASE * needed.length);
        // The paper's box ends at each fleet's size, which may exclude the optimum or be too large to scan.
        int[] papers = IntStream.range(0, needed.length)
                .map(i -> task.levels(i)
                        .capped(Math.max(needed[i], task.part().point(i).operating())))
                .toArray();
        int[] highest = size(papers) * 10 <= affordable ? papers : needed;
        if (size(highest) > affordable) {
            throw new RefusedException(new Caution.TooManyPlans(size(highest)));
        }
        SearchResult found = scan(highest, progress);
        // Its own limit has been kept, so its work is not charged to any other.
        meter.take();
        return found;
    }

    private SearchResult scan(int[] highest, Progress progress) {
        SearchResult best = SearchResult.NOTHING;
        int[] lowest = lowest();
        int[] spares = lowest.clone();
        long plans = (long) size(highest);
        for (long done = 0; done < plans; done++) {
            if (done % 256 == 0) {
                Cancellation.check();
                progress.at((double) done / plans);
            }
            Plan plan = task.plan(model, task.stock().withLevels(spares));
            double cost = plan.cost(task.objective());
            if (cost < best.cost() && plan.satisfies(task.objective())) {
                best = new SearchResult(Optional.of(plan), cost, cost);
            }
            for (int i = 0; i < spares.length && ++spares[i] > highest[i]; i++) {
                spares[i] = lowest[i];
            }
        }
        return best;
    }

    /** Above these levels, a base's holding cost and the least that the others can cost exceed a plan that is known. */
    private int[] highestWorthwhile() {
        int[] known = lowest();
        BestResponse[] alone = responses(known);
        BestResponse[] responses = alone;
        for (int raises = 0; !Arrays.equals(known, minimizers(responses)); raises++) {
            if (raises == MOST_RAISES) {
                throw tooMany();
            }
            known = minimizers(responses);
            responses = responses(known);
        }
        double slack = Arrays.stream(responses).mapToDouble(BestResponse::cost).sum()
                - Arrays.stream(alone).mapToDouble(BestResponse::cost).sum();
        int[] highest = new int[known.length];
        for (int i = 0; i < highest.length; i++) {
            double holding = task.objective().at(i).holdingCost();
            double affordable = holding > 0 ? (slack + alone[i].cost()) / holding : 0;
            highest[i] = task.levels(i).capped(Math.max(known[i], (int) affordable));
        }
        return highest;
    }

    private BestResponse[] responses(int[] from) {
        ServiceCurves curves = model.at(task.stock().withLevels(from));
        return IntStream.range(0, from.length)
                .mapToObj(i -> Optional.ofNullable(BestResponse.of(
                                task.objective().at(i),
                                curves.base(i),
                                from[i],
                                task.levels(i).max()))
                        .orElseThrow(Enumeration::tooMany))
                .toArray(BestResponse[]::new);
    }

    private static int[] minimizers(BestResponse[] responses) {
        return Arrays.stream(responses).mapToInt(BestResponse::best).toArray();
    }

    private static RefusedException tooMany() {
        return new RefusedException(Caution.General.ENUMERATION_ENDLESS);
    }

    private int[] lowest() {
        return task.lowest().levels(task.part().root());
    }

    private double size(int[] highest) {
        int[] lowest = lowest();
        return IntStream.range(0, highest.length)
                .mapToDouble(i -> highest[i] - lowest[i] + 1.0)
                .reduce(1, (a, b) -> a * b);
    }
}
