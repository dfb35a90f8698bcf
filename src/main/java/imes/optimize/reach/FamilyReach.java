package imes.optimize.reach;

import imes.model.Families;
import imes.model.Limits;
import imes.model.Part;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.stages.Saturation;
import imes.result.Bottleneck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Decides without a search whether a family's own shops can meet its targets. Each target needs a least flow of removals
 * ({@link Saturation}), and those flows say what every shop must do, a hub's and a sub-part's too.
 */
public record FamilyReach(List<Task> family) {
    private static final int BISECTIONS = 16;

    /** For each member, its shops that keep a target out of reach. With uncertain rates nothing is decided. */
    public List<List<Bottleneck>> bottlenecks() {
        boolean decides = family.get(0).method().exact()
                && family.stream().noneMatch(task -> task.part().isUncertain());
        List<List<Bottleneck>> all = new ArrayList<>();
        for (int member = 0; member < family.size(); member++) {
            Task task = family.get(member).withChosenShopsAmple();
            List<Bottleneck> own = new ArrayList<>();
            for (int point : task.part().depotFirst()) {
                if (decides && task.part().load(point, task.stock()) > 1) {
                    bottleneck(member, point).ifPresent(own::add);
                }
            }
            all.add(own);
        }
        return all;
    }

    private Optional<Bottleneck> bottleneck(int member, int point) {
        Part part = family.get(member).part();
        int channels = family.get(member).stock().channels(point).orElseThrow();
        double needed = leastWork(member, point, target -> target);
        if (needed < channels) {
            return Optional.empty();
        }
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (leastWork(member, point, target -> target > 0 ? middle : 0) < channels) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // With batches the least work is only a bound, so the cure is to keep up with all of it.
        double cure = family.stream().anyMatch(task -> task.part().isLumpy()) ? part.work(point) : needed;
        return Optional.of(new Bottleneck(
                part.point(point).site(),
                !part.point(point).runs() || part.isHub(point),
                part.work(point) / channels,
                low,
                1 + (int) Math.min(Limits.CHANNELS, cure),
                cure / channels / part.point(point).work(1)));
    }

    /** At one point, if each base's target were replaced by {@code wanted} of it. */
    private double leastWork(int member, int point, DoubleUnaryOperator wanted) {
        List<Part> slowed = Families.withRates(family.stream().map(Task::part).toList(), (each, base) -> {
            Terms terms = family.get(each).objective().at(base);
            int fleet = Saturation.boundingFleet(family.get(each).part().point(base));
            return Saturation.leastThroughput(terms.measure(), fleet, wanted.applyAsDouble(terms.requiredFillRate()));
        });
        return slowed.get(member).work(point);
    }
}
