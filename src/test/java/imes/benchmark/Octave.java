package imes.benchmark;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Times qncmmva, from Octave's queueing package, on an item with no travel time, and checks that it agrees with us. */
final class Octave {
    private Octave() {}

    static OptionalDouble seconds(Item item) throws InterruptedException {
        // The centres are the fleets, then the shops, then the depot; each base is a class.
        String script = "pkg load queueing; m = %s; r = %s; failures = %s; q = %s; repairs = %s; c = %s; n = numel(m);"
                        .formatted(
                                row(item, PointView::operating),
                                row(item, PointView::spares),
                                row(item, PointView::failureRate),
                                row(item, PointView::repairShare),
                                row(item, base -> base.repairRate().orElseThrow()),
                                row(item, base -> base.channels().orElseThrow()))
                + "S = repmat(1 ./ [failures, repairs, %s], n, 1); V = [eye(n), diag(q), 1 - q'];"
                        .formatted(Items.depot(item).repairRate().orElseThrow())
                + "tic; [U, R, Q, X] = qncmmva(m + r, S, V, [m, c, %d]);"
                        .formatted(Items.depot(item).channels().orElseThrow())
                + "printf('%.6f %.15f', toc, X(1, 1) / failures(1) / m(1));";
        String[] printed;
        try {
            Process octave = new ProcessBuilder("octave-cli", "--quiet", "--eval", script)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            printed = new String(octave.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ");
            if (octave.waitFor() != 0) {
                return OptionalDouble.empty();
            }
        } catch (IOException e) {
            return OptionalDouble.empty();
        }
        Fixtures.assertExact(
                Planner.evaluate(item, SolverOptions.EXACT)
                        .plan()
                        .orElseThrow()
                        .service()
                        .get(0)
                        .availability(),
                Double.parseDouble(printed[1]),
                "availability");
        return OptionalDouble.of(Double.parseDouble(printed[0]));
    }

    private static String row(Item item, ToDoubleFunction<PointView> field) {
        return Arrays.toString(Items.bases(item).stream().mapToDouble(field).toArray());
    }
}
