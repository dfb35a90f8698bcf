package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.model.ServiceCurves;
import imes.result.Caution;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's yardstick, on the exact model: measure every plan in a box, and keep the cheapest that meets the targets. */
final class Enumeration {
    /** It may take this many of the exact search's limits: about half a minute for a proof. */
    private static final double LIMIT_FACTOR = 10;

    private static final double WORK_PER_BASE = 1_000;
    private static final int MOST_RAISES = 2_000;

    private Enumeration() {}

    static SearchResult search(Item item, ItemModel model, SearchLimit limit, Progress progress) {
        int[] needed = highestWorthwhile(item, model);
        ServiceCurves largest = model.at(needed);
        largest.measure(needed);
        double affordable = LIMIT_FACTOR * limit.work() / (model.work() + WORK_PER_BASE * needed.length);
        // The paper's box ends at each fleet's size, which may exclude the optimum or be too large to scan.
        int[] papers = IntStream.range(0, needed.length)
                .map(i -> item.bases()
                        .get(i)
                        .fixedSpares()
                        .orElse(Math.max(needed[i], item.bases().get(i).operating())))
                .toArray();
        int[] highest = size(item, papers) * 10 <= affordable ? papers : needed;
        if (size(item, highest) > affordable) {
            throw new RefusedException(new Caution.TooManyPlans(size(item, highest)));
        }
        return scan(item, model, highest, progress);
    }

    private static SearchResult scan(Item item, ItemModel model, int[] highest, Progress progress) {
        Optional<Plan> best = Optional.empty();
        double bestCost = Double.POSITIVE_INFINITY;
        int[] lowest = lowest(item);
        int[] spares = lowest.clone();
        long plans = (long) size(item, highest);
        for (long done = 0; done < plans; done++) {
            if (done % 256 == 0) {
                Cancellation.check();
                progress.at((double) done / plans);
            }
            Plan plan = new Plan(item.withSpares(spares), model.measure(spares));
            if (plan.missedTargets() == 0 && plan.cost() < bestCost) {
                best = Optional.of(plan);
                bestCost = plan.cost();
            }
            for (int i = 0; i < spares.length && ++spares[i] > highest[i]; i++) {
                spares[i] = lowest[i];
            }
        }
        return new SearchResult(best, bestCost);
    }

    /** Above these levels, a base's holding cost and the least that the others can cost exceed a plan that is known. */
    private static int[] highestWorthwhile(Item item, ItemModel model) {
        int count = item.bases().size();
        BestResponse[] alone = responses(item, model, lowest(item));
        int[] known = lowest(item);
        BestResponse[] responses = alone;
        for (int raises = 0; !Arrays.equals(known, minimizers(responses)); raises++) {
            if (raises == MOST_RAISES) {
                throw tooMany();
            }
            known = minimizers(responses);
            responses = responses(item, model, known);
        }
        double slack = Arrays.stream(responses).mapToDouble(BestResponse::cost).sum()
                - Arrays.stream(alone).mapToDouble(BestResponse::cost).sum();
        int[] highest = new int[count];
        for (int i = 0; i < count; i++) {
            double holding = item.bases().get(i).holdingCost();
            double affordable = holding > 0 ? Math.min(Limits.SPARES, (slack + alone[i].cost()) / holding) : 0;
            highest[i] = item.bases().get(i).fixedSpares().orElse(Math.max(known[i], (int) affordable));
        }
        return highest;
    }

    private static BestResponse[] responses(Item item, ItemModel model, int[] from) {
        ServiceCurves serviceCurves = model.at(from);
        return IntStream.range(0, from.length)
                .mapToObj(i -> Optional.ofNullable(BestResponse.of(
                                item.bases().get(i),
                                serviceCurves.base(i),
                                from[i],
                                item.bases().get(i).mostSpares()))
                        .orElseThrow(Enumeration::tooMany))
                .toArray(BestResponse[]::new);
    }

    private static int[] minimizers(BestResponse[] responses) {
        return Arrays.stream(responses).mapToInt(BestResponse::best).toArray();
    }

    private static RefusedException tooMany() {
        return new RefusedException(Caution.General.ENUMERATION_ENDLESS);
    }

    private static int[] lowest(Item item) {
        return item.bases().stream().mapToInt(Base::fewestSpares).toArray();
    }

    private static double size(Item item, int[] highest) {
        int[] lowest = lowest(item);
        return IntStream.range(0, highest.length)
                .mapToDouble(i -> highest[i] - lowest[i] + 1.0)
                .reduce(1, (a, b) -> a * b);
    }
}
