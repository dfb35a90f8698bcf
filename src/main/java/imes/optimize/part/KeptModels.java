package imes.optimize.part;

import imes.model.Part;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.work.Progress;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The latest model of each part. A class's search plans a part at many prices, and a model remembers much of what it has
 * worked out. Only the first parts are kept, which bounds the memory and does not depend on the threads.
 */
final class KeptModels {
    private static final int MOST_PARTS = 32;

    private final IdentityHashMap<Part, Metered> kept = new IdentityHashMap<>();

    /** A task's model, and the meter that counts its work. */
    static final class Metered {
        private final Task task;
        private final Meter meter = new Meter();
        private @Nullable StockModel model;

        private Metered(Task task) {
            this.task = task;
        }

        PartSearch search(Progress progress) {
            if (model == null) {
                model = task.model(meter);
            }
            return new PartSearch(model, meter, progress);
        }
    }

    /** To be called in the parts' order. A model is made when it is first needed, since making it can be refused. */
    Supplier<Metered> of(Task task) {
        Metered known = kept.get(task.part());
        if (known == null && kept.size() == MOST_PARTS) {
            return () -> new Metered(task);
        }
        Metered metered = known != null && known.task.traffic().equals(task.traffic()) ? known : new Metered(task);
        kept.put(task.part(), metered);
        return () -> metered;
    }
}
