package imes.optimize.part;

import imes.model.Part;
import imes.optimize.solver.Task;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.work.Progress;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The latest model of each part. A round measures a part and then plans it at many prices, and a model remembers much of what
 * it has worked out. Only the first parts are kept, which bounds the memory and does not depend on the threads.
 */
public final class KeptModels {
    private static final int MOST_PARTS = 32;

    private final IdentityHashMap<Part, Metered> kept = new IdentityHashMap<>();

    /** A task's model, and the meter that counts its work. */
    public static final class Metered {
        private final Task task;
        private final Meter meter = new Meter();
        private @Nullable StockModel model;

        private Metered(Task task) {
            this.task = task;
        }

        /** Accurate at the task's stock. */
        public StockModel model() {
            return unrefined().accurateAt(task.stock());
        }

        /** Refined for a stock, it gives that stock the figures that a new model would. One that was refined before may not. */
        public StockModel unrefined() {
            if (model == null) {
                model = StockModels.of(task.method(), task.part(), task.traffic(), meter);
            }
            return model;
        }

        public Meter meter() {
            return meter;
        }

        PartSearch search(Progress progress) {
            return new PartSearch(unrefined(), meter, progress);
        }
    }

    /** To be called in the parts' order. A model is made when it is first needed, since making it can be refused. */
    public Supplier<Metered> of(Task task) {
        Metered known = kept.get(task.part());
        return known != null && known.task.traffic().equals(task.traffic()) ? () -> known : renewed(task);
    }

    /** The same, with a model that nothing has used yet. */
    public Supplier<Metered> renewed(Task task) {
        if (kept.size() == MOST_PARTS && !kept.containsKey(task.part())) {
            return () -> new Metered(task);
        }
        Metered metered = new Metered(task);
        kept.put(task.part(), metered);
        return () -> metered;
    }
}
