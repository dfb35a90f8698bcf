package imes.cli;

import imes.analysis.Steps;
import imes.analysis.WhatIf;
import imes.model.CalendarUnit;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to sweep, and where. */
final class SweepFlags {
    @Option(
            names = "--parameter",
            paramLabel = "FIELD",
            description =
                    "Any numeric field, such as systems, mtbur, depotTurnaround or failureRate. Default: minFillRate.")
    private Field field = Field.MIN_FILL_RATE;

    @Option(
            names = "--from",
            paramLabel = "A",
            description =
                    "The first value; a time may have a unit, as in 20days. For minFillRate the default is 0.6 to 0.95 by 0.05.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "B", description = "The last value.")
    private @Nullable String to;

    @Option(names = "--step", paramLabel = "S", description = "The distance between values.")
    private @Nullable String step;

    @Option(names = "--factor", description = "The values multiply the file's own.")
    private boolean factor;

    @Option(names = "--base", paramLabel = "NAME", description = "Only at this base. A heat map takes two.")
    private List<String> bases = new ArrayList<>();

    @Option(names = "--hold-stock", description = "Keep the plan's stock, and show the service that it would give.")
    private boolean holdStock;

    @Option(names = "--type", paramLabel = "NAME", description = "Only the fleets of this type.")
    private @Nullable String type;

    List<String> bases(Scenario scenario) {
        return bases.stream()
                .map(name -> Input.known("--base", name, scenario.withFamilies().siteNames()))
                .toList();
    }

    boolean holdsStock() {
        return holdStock;
    }

    /** Sweeping the spares themselves can only mean measuring them. */
    WhatIf whatIf(Inputs inputs, SolverOptions options, Consumer<Result> onPlan) {
        if (!holdStock && !field.isStock()) {
            return new WhatIf(
                    field.isTarget() || field == Field.SHORTAGE_COST ? inputs : Input.toPlan(inputs), options, false);
        }
        Result plan = Planner.solve(Input.toPlan(inputs).toScenario(), options, Progress.NONE);
        onPlan.accept(plan);
        return WhatIf.from(inputs, plan, options, true);
    }

    List<Adjustment> steps(Inputs inputs, Terminal terminal) {
        if (bases.size() > 1) {
            throw new InputException("--base", "a sweep takes one base, or all. Give it once.");
        }
        boolean target = field.isTarget() && !factor;
        if (!target && (from == null || to == null || step == null)) {
            throw new InputException(
                    "sweep", "the range of " + field.id() + " is missing. Give --from, --to and --step.");
        }
        List<String> range = List.of(
                Objects.requireNonNullElse(from, "0.6"),
                Objects.requireNonNullElse(to, "0.95"),
                Objects.requireNonNullElse(step, "0.05"));
        // One unit serves all three, so that "--from 20days --to 40 --step 5" means what it seems to.
        Optional<CalendarUnit> unit = range.stream()
                .flatMap(text -> Converters.unit(field, text).stream())
                .filter(any -> !factor)
                .findFirst();
        double[] ends = range.stream()
                .mapToDouble(text -> Converters.amount(field, text, unit))
                .toArray();
        List<Double> values = Steps.between(ends[0], ends[1], ends[2]);
        List<Adjustment> steps = new Adjustment(
                        field,
                        bases(inputs.toScenario()).stream().findFirst(),
                        Optional.ofNullable(type).map(name -> Input.knownType("--type", name, field, inputs)),
                        factor ? Adjustment.Mode.FACTOR : Adjustment.Mode.SET,
                        values.get(0),
                        unit)
                .over(values);
        // A value that an item cannot take must fail before anything is printed.
        Scenario first = inputs.adjusted(steps.subList(0, 1)).toScenario();
        if (first.equals(inputs.adjusted(List.of(steps.get(steps.size() - 1))).toScenario()) && steps.size() > 1) {
            terminal.notice(Input.withoutEffect(field));
        }
        return steps;
    }
}
