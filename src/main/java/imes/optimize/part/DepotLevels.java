package imes.optimize.part;

import imes.model.Bounds;
import imes.model.Limits;
import imes.model.Terms;
import imes.optimize.box.SearchResult;
import imes.optimize.box.SearchSpace;
import imes.optimize.box.SpareSearchSpace;
import imes.optimize.solver.Task;
import imes.queueing.model.StockModel;
import imes.result.Method;
import imes.result.Plan;

/**
 * The task of the bases at each level of the depot. A base needs no fewer spares for its target when the depot has fewer, so what it
 * needs at the highest level is where the searches at the other levels start.
 */
final class DepotLevels {
    private final StockModel model;
    private Task task;
    private boolean learns;

    DepotLevels(Task task, StockModel model) {
        this.task = task;
        this.model = model;
        // A pool's spares and a shop's channels can stand in for a base's own.
        learns = task.method() != Method.ENUMERATION
                && !task.part().lends()
                && !task.objective().pricesChannels();
    }

    Task at(int level) {
        return task.with(task.stock().withLevel(task.part().root(), level));
    }

    /** To be told of each search in turn. {@link DepotSearch} visits the lowest level first, and the highest second. */
    void learn(int level, SearchResult found) {
        if (learns && level > task.levels(task.part().root()).min()) {
            learns = false;
            found.best().ifPresent(plan -> task = withoutTooFew(plan, at(level)));
        }
    }

    private Task withoutTooFew(Plan plan, Task atLevel) {
        int bases = task.part().root();
        SearchSpace space = new SpareSearchSpace(atLevel, model, Limits.SPARES);
        SearchSpace.Relaxation alone = space.relax(space.lowest(), plan.stock().levels(bases));
        if (alone == null) {
            return task;
        }
        int[] fewest = alone.corner(Double.POSITIVE_INFINITY);
        return task.with(task.objective().with(point -> {
            Terms terms = task.objective().at(point);
            return point < bases
                    ? terms.withLevels(new Bounds(fewest[point], terms.levels().max()))
                    : terms;
        }));
    }
}
