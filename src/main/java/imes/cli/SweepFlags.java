package imes.cli;

import imes.analysis.Adjustment;
import imes.analysis.Steps;
import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.result.Result;
import imes.tables.Field;
import imes.text.InputException;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to sweep, and where. */
final class SweepFlags {
    @Option(
            names = "--parameter",
            paramLabel = "FIELD",
            description = "Any numeric field, such as failureRate or depotChannels. Default: minFillRate.")
    private Field field = Field.MIN_FILL_RATE;

    @Option(
            names = "--from",
            paramLabel = "A",
            description = "The first value. For minFillRate the default is 0.6 to 0.95 by 0.05.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "B", description = "The last value.")
    private @Nullable Double to;

    @Option(names = "--step", paramLabel = "S", description = "The distance between values.")
    private @Nullable Double step;

    @Option(names = "--factor", description = "The values multiply the file's own.")
    private boolean factor;

    @Option(names = "--base", paramLabel = "NAME", description = "Only at this base. A heat map takes two.")
    private List<String> bases = new ArrayList<>();

    @Option(names = "--hold-stock", description = "Keep the plan's stock, and show the service that it would give.")
    private boolean holdStock;

    List<String> bases(Scenario scenario) {
        return bases.stream()
                .map(name -> Input.known("--base", name, scenario.baseNames()))
                .toList();
    }

    boolean holdsStock() {
        return holdStock;
    }

    /** Sweeping the spares themselves can only mean measuring them. */
    WhatIf whatIf(Scenario scenario, SolverOptions options, Consumer<Result> onPlan) {
        if (!holdStock && !field.isStock()) {
            return new WhatIf(scenario, options, false);
        }
        Result plan = Planner.solve(scenario, options, Progress.NONE);
        onPlan.accept(plan);
        return WhatIf.from(plan, options, true);
    }

    List<Adjustment> steps(Scenario scenario) {
        if (bases.size() > 1) {
            throw new InputException("--base", "a sweep takes one base, or all. Give it once.");
        }
        boolean target = field == Field.MIN_FILL_RATE && !factor;
        if (!target && (from == null || to == null || step == null)) {
            throw new InputException(
                    "sweep", "the range of " + field.id() + " is missing. Give --from, --to and --step.");
        }
        List<Double> values = Steps.between(
                Objects.requireNonNullElse(from, 0.6),
                Objects.requireNonNullElse(to, 0.95),
                Objects.requireNonNullElse(step, 0.05));
        List<Adjustment> steps = Sweep.over(field, bases(scenario).stream().findFirst(), factor, values);
        // A value that an item cannot take must fail before anything is printed.
        Stream.of(steps.get(0), steps.get(steps.size() - 1))
                .forEach(end -> scenario.items().forEach(item -> Adjustment.applyAll(List.of(end), item)));
        return steps;
    }
}
