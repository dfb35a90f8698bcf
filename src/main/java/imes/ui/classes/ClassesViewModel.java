package imes.ui.classes;

import imes.analysis.Measure;
import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.RateCharts;
import imes.chart.SweepChart;
import imes.model.ClassTarget;
import imes.presentation.ClassTables;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Stepwise;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The classes that have a target: what each part adds to it, and what each level of the target costs. */
public final class ClassesViewModel {
    private static final List<Double> TARGETS = List.of(0.8, 0.85, 0.9, 0.92, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99);

    private final Workspace workspace;
    private final boolean sweeping;
    private final Analysis<Exhibit> analysis;

    /** {@code sweeping} draws the cost against the target, in place of listing the parts. */
    public ClassesViewModel(Workspace workspace, boolean sweeping) {
        this.sweeping = sweeping;
        this.workspace = workspace;
        analysis = Analysis.inSteps(workspace, "Planning the classes", this::prepare);
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    /** A class is shown whole, even where just one of its parts is selected. */
    private Stepwise<Exhibit> prepare(Result selected) {
        Set<String> names = selected.items().stream()
                .flatMap(item -> item.item().objective().classTarget().stream())
                .map(ClassTarget::name)
                .collect(Collectors.toSet());
        Result result = workspace
                .solver()
                .result(workspace.draft().items().stream()
                        .filter(item -> names.contains(item.className()))
                        .toList())
                .orElseThrow(() -> new InputException(
                        "", "no part here is in a class with a target. State a class fill rate under Classes."));
        Caption whole = Caption.of(result);
        Caption caption = result.items().size() == 1
                ? whole
                : whole.named(whole.name() + " of " + (names.size() == 1 ? "class " : "the classes ")
                        + Words.list(names.stream().sorted().toList(), 3));
        WhatIf whatIf = new WhatIf(workspace.inputs(result), workspace.options(), false);
        List<Adjustment> steps = Sweep.over(Field.GROUP_FILL_RATE, Optional.empty(), false, TARGETS);
        Stepwise<Sweep> run = (progress, interim) -> Sweep.run(whatIf, steps, progress, interim);
        return sweeping
                ? run.map(sweep -> SweepChart.brief(sweep, Measure.COST, false, caption))
                : Stepwise.whole(progress ->
                        RateCharts.classes(result, caption).replacing(new ClassTables(result).classesToRead()));
    }
}
