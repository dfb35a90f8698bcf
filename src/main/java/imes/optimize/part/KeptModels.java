package imes.optimize.part;

import imes.model.Part;
import imes.model.Traffic;
import imes.optimize.solver.Task;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.work.Progress;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * The latest model of each part. A class's search plans a part at many prices, and a model remembers much of what it has
 * worked out. Only the first parts are kept, which bounds the memory and does not depend on the threads.
 */
final class KeptModels {
    private static final int MOST_PARTS = 32;

    private final IdentityHashMap<Part, Metered> kept = new IdentityHashMap<>();

    /** A model, the traffic that it was made for, and the meter that counts its work. */
    record Metered(Traffic traffic, StockModel model, Meter meter) {
        static Metered of(Task task) {
            Meter meter = new Meter();
            return new Metered(
                    task.traffic(), StockModels.of(task.method(), task.part(), task.traffic(), meter), meter);
        }

        PartSearch search(Progress progress) {
            return new PartSearch(model, meter, progress);
        }
    }

    /** To be called in the parts' order. A model that is not kept is made only when it is needed. */
    Supplier<Metered> of(Task task) {
        Metered known = kept.get(task.part());
        if (known == null && kept.size() == MOST_PARTS) {
            return () -> Metered.of(task);
        }
        Metered metered = known != null && known.traffic.equals(task.traffic()) ? known : Metered.of(task);
        kept.put(task.part(), metered);
        return () -> metered;
    }
}
