package imes.optimize.part;

import imes.model.StockPoint;
import imes.model.Terms;
import imes.optimize.solver.Task;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A spare that costs nothing to hold always saves a little more, so no level is the cheapest. This sets a stop. */
public final class FreeSpares {
    /** A free spare is added only while it removes this many expected backorders. */
    private static final double LEAST_GAIN = 1e-6;

    private FreeSpares() {}

    public static boolean at(StockPoint point, Terms terms) {
        return terms.holdingCost() == 0
                && (terms.shortageCost() > 0 || terms.loanCost() > 0)
                && point.failureRate() > 0
                && !terms.levels().isFixed();
    }

    static boolean in(Task task) {
        return IntStream.range(0, task.part().root())
                .anyMatch(i -> at(task.part().point(i), task.objective().at(i)));
    }

    /** With a token price on its free spares. */
    public static Task priced(Task task) {
        return change(
                task,
                (point, terms) -> terms.withCosts(
                        LEAST_GAIN * (terms.shortageCost() + terms.loanCost() * point.demand()),
                        terms.shortageCost(),
                        terms.loanCost()));
    }

    /** With no shortage cost where spares are free. Its optimum is a lower bound. */
    static Task relaxed(Task task) {
        return change(task, (point, terms) -> terms.withCosts(0, 0, 0));
    }

    /** With a price of one on every spare. */
    public static Task counted(Task task) {
        return task.with(task.objective().map(terms -> terms.withCosts(1, 0, 0)));
    }

    private static Task change(Task task, BiFunction<StockPoint, Terms, Terms> change) {
        return task.with(task.objective().with(i -> {
            StockPoint point = task.part().point(i);
            Terms terms = task.objective().at(i);
            return at(point, terms) ? change.apply(point, terms) : terms;
        }));
    }
}
