package imes.optimize.shops;

import imes.model.ShopTraffic;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.optimize.solver.StartingStock;
import imes.optimize.solver.Task;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Status;

/**
 * What one part's own search said last, and the stock that the next round measures.
 *
 * <p>A part's traffic holds only near the stock that it was found for. Where other parts' rates are uncertain, the part's model even
 * understates what higher stocks give, so its search may find no plan, or one that is far too high. That is a setback. A part
 * with no plan yet is then tried from twice the stock, and one that has a plan gains a few spares at a time.
 *
 * @param task has the stock and the traffic of the round in which the result was made
 */
record Answer(Task task, ItemResult result, Stock next, int setbacks) {
    /** A round adds at most this share of a stock, and three. */
    private static final double STRIDE = 0.5;

    private static final int MOST_DOUBLINGS = 2;
    private static final int MOST_SETBACKS = 6;

    /** The first top-up is this share of the stock, and one. Each is twice the one before. */
    private static final double TOP_UP = 0.03;

    /** A part is planned again once a wait has moved by this share of its turnaround. */
    private static final double MOVED = 0.02;

    /** For a part that is not searched again. */
    static Answer last(Task task, ItemResult result) {
        return new Answer(task, result, towards(task, result), MOST_SETBACKS);
    }

    static Answer first(Task task, ItemResult found) {
        return withoutEarlierPlan(task, found, 0);
    }

    private static Answer withoutEarlierPlan(Task task, ItemResult found, int setbacks) {
        if (found.plan().isPresent()) {
            return new Answer(task, found, towards(task, found), 0);
        }
        if (found.status() == Status.REFUSED && isDoubted(task) && setbacks < MOST_DOUBLINGS) {
            return new Answer(task, found, StartingStock.raised(task, 1), setbacks + 1);
        }
        return last(task, found);
    }

    /** After another search. {@code missed} says whether the task's stock missed a target. */
    Answer after(Task now, ItemResult found, boolean missed) {
        if (result.plan().isEmpty()) {
            return withoutEarlierPlan(now, found, setbacks);
        }
        boolean arrived = now.stock().total() >= result.stock().total();
        boolean leaps = found.plan().isPresent()
                && arrived
                && found.stock().total() > reach(now.stock().total());
        if (isDoubted(now) && setbacks < MOST_SETBACKS && (leaps || found.status() == Status.REFUSED)) {
            return toppedUp(now, missed);
        }
        return found.plan().isEmpty() ? last(now, found) : new Answer(now, found, towards(now, found), setbacks);
    }

    Answer toppedUp(Task now, boolean missed) {
        Stock more = missed ? StartingStock.raised(now, TOP_UP * (1 << setbacks)) : now.stock();
        return new Answer(now, result, more, setbacks + 1);
    }

    /** A family is only ever planned whole, so none of its parts is tried again by itself. */
    private static boolean isDoubted(Task task) {
        return task.method() == Method.EXACT
                && !task.part().isNetworked()
                && task.traffic().isUncertain();
    }

    /** Whether it has no plan, but may yet get one. */
    boolean awaitsRetry() {
        return result.plan().isEmpty() && setbacks < MOST_SETBACKS;
    }

    /** Whether another search would only meet the same setback. One part of a class is never planned without the others. */
    boolean onlyTopsUp() {
        return result.plan().isPresent()
                && setbacks > 0
                && setbacks < MOST_SETBACKS
                && task.objective().classTarget().isEmpty();
    }

    /** Whether a wait has moved since the part was planned, or its plan lay so far above the stock of that round that it may be too high. */
    boolean isOutOfDate(Task now) {
        for (ShopUse use : now.part().shopUses()) {
            if (Math.abs(wait(now, use) - wait(task, use)) > MOVED * (wait(now, use) + use.repairTime())) {
                return true;
            }
        }
        return now.traffic().isShared() && result.stock().total() > task.stock().total() + 1;
    }

    private static double wait(Task task, ShopUse use) {
        return task.traffic()
                .sharedAt(task.part().point(use.point()))
                .map(ShopTraffic::meanWait)
                .orElse(0.0);
    }

    /** A plan's stock, as far as one round may go towards it. A pool's spares may sit at any of its bases. */
    private static Stock towards(Task task, ItemResult found) {
        if (found.plan().isEmpty()) {
            return StartingStock.owned(task);
        }
        Stock stock = found.stock();
        if (task.method().exact() && task.traffic().isShared()) {
            for (StockGroup group : StockGroup.of(task.part())) {
                int most = reach(group.total(task.stock()));
                for (int base : group.members()) {
                    stock = stock.withLevel(base, Math.min(stock.level(base), most));
                }
            }
        }
        return stock;
    }

    private static int reach(int had) {
        return had + 3 + (int) (STRIDE * had);
    }
}
