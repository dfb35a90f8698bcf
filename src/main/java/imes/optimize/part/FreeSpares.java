package imes.optimize.part;

import imes.model.Pool;
import imes.model.StockPoint;
import imes.model.Terms;
import imes.optimize.solver.Task;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A spare that costs nothing to hold always saves a little more, so no level is the cheapest. This sets a stop. */
public final class FreeSpares {
    /** A free spare is added only while it removes this many expected backorders. */
    private static final double LEAST_GAIN = 1e-6;

    private FreeSpares() {}

    public static boolean at(Task task, int point) {
        return worth(task, point) > 0;
    }

    /** What one backorder costs among the bases that a point's free spares serve. It is 0 if they are not free, or serve none. */
    private static double worth(Task task, int point) {
        Terms own = task.objective().at(point);
        if (own.holdingCost() > 0 || own.levels().isFixed()) {
            return 0;
        }
        // A pool's spares serve all its bases, even from one that never removes a unit.
        Optional<Pool> pool =
                task.part().point(point).pool().filter(any -> task.method().exact());
        double most = 0;
        for (int other = 0; other < task.part().size(); other++) {
            StockPoint base = task.part().point(other);
            if (base.failureRate() > 0 && (other == point || (pool.isPresent() && pool.equals(base.pool())))) {
                Terms terms = task.objective().at(other);
                most = Math.max(most, terms.shortageCost() + terms.loanCost() * base.demand() + terms.unmetCost());
            }
        }
        return most;
    }

    static boolean in(Task task) {
        return IntStream.range(0, task.part().root()).anyMatch(base -> at(task, base));
    }

    /** With a token price on its free spares. */
    public static Task priced(Task task) {
        return change(
                task,
                (point, terms) ->
                        terms.withCosts(LEAST_GAIN * worth(task, point), terms.shortageCost(), terms.loanCost()));
    }

    /** With no shortage cost where spares are free. Its optimum is a lower bound. */
    static Task relaxed(Task task) {
        return change(task, (point, terms) -> terms.withCosts(0, 0, 0));
    }

    /** With a price of one on every spare. */
    public static Task counted(Task task) {
        return task.with(task.objective().map(terms -> terms.withCosts(1, 0, 0)));
    }

    private static Task change(Task task, BiFunction<Integer, Terms, Terms> change) {
        return task.with(task.objective().with(i -> {
            Terms terms = task.objective().at(i);
            return at(task, i) ? change.apply(i, terms) : terms;
        }));
    }
}
