package imes.optimize;

import imes.model.Item;
import imes.model.Limits;
import imes.model.Plan;
import imes.model.RefusedException;
import imes.queueing.ExactModel;
import imes.queueing.Outlook;
import imes.queueing.StockModel;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's yardstick, on the exact model: measure every plan in a box, and keep the cheapest that meets the targets. */
final class Enumeration {
    /** It may take this many of the exact search's budgets: about half a minute for a proof. */
    private static final double PATIENCE = 10;

    private static final double WORK_PER_BASE = 1_000;
    private static final int MOST_RAISES = 2_000;

    private Enumeration() {}

    static Found search(Item item, Budget budget, Progress progress) {
        StockModel model = new ExactModel(item);
        int[] needed = highestWorthwhile(item, model);
        Outlook largest = model.at(needed);
        largest.measure(needed);
        double affordable = PATIENCE * budget.work() / (largest.work() + WORK_PER_BASE * needed.length);
        // The paper searches up to the size of each fleet. That may be too little to hold the optimum, or needlessly
        // much.
        int[] papers = IntStream.range(0, needed.length)
                .map(i -> Math.max(needed[i], item.bases().get(i).operating()))
                .toArray();
        int[] highest = size(papers) * 10 <= affordable ? papers : needed;
        if (size(highest) > affordable) {
            throw new RefusedException(
                    "Enumeration would have to measure "
                            + String.format(Locale.ROOT, "%.3g", Math.min(size(highest), 1e300))
                            + " plans or more, which is too many to finish. Use the exact method, which proves the same optimum.");
        }
        return scan(item, model, highest, progress);
    }

    private static Found scan(Item item, StockModel model, int[] highest, Progress progress) {
        Optional<Plan> best = Optional.empty();
        double bestCost = Double.POSITIVE_INFINITY;
        int[] spares = new int[highest.length];
        long plans = (long) size(highest);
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
                spares[i] = 0;
            }
        }
        return new Found(best, bestCost);
    }

    /** Above these levels, a base's holding cost and the least that the others can cost exceed a plan that is known. */
    private static int[] highestWorthwhile(Item item, StockModel model) {
        int count = item.bases().size();
        Reply[] alone = replies(item, model, new int[count]);
        int[] known = new int[count];
        Reply[] replies = alone;
        for (int raises = 0; !Arrays.equals(known, favourites(replies)); raises++) {
            if (raises == MOST_RAISES) {
                throw tooMany();
            }
            known = favourites(replies);
            replies = replies(item, model, known);
        }
        double slack = Arrays.stream(replies).mapToDouble(Reply::cost).sum()
                - Arrays.stream(alone).mapToDouble(Reply::cost).sum();
        int[] highest = new int[count];
        for (int i = 0; i < count; i++) {
            double holding = item.bases().get(i).holdingCost();
            double affordable = holding > 0 ? Math.min(Limits.SPARES, (slack + alone[i].cost()) / holding) : 0;
            highest[i] = Math.max(known[i], (int) affordable);
        }
        return highest;
    }

    private static Reply[] replies(Item item, StockModel model, int[] from) {
        Outlook outlook = model.at(from);
        return IntStream.range(0, from.length)
                .mapToObj(
                        i -> Optional.ofNullable(Reply.of(item.bases().get(i), outlook.base(i), from[i], Limits.SPARES))
                                .orElseThrow(Enumeration::tooMany))
                .toArray(Reply[]::new);
    }

    private static int[] favourites(Reply[] replies) {
        return Arrays.stream(replies).mapToInt(Reply::best).toArray();
    }

    private static RefusedException tooMany() {
        return new RefusedException(
                "The targets need so many spares that enumeration could not finish. Use the exact method.");
    }

    private static double size(int[] highest) {
        return Arrays.stream(highest).mapToDouble(level -> level + 1.0).reduce(1, (a, b) -> a * b);
    }
}
