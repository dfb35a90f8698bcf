package imes.analysis;

import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.result.Plan;
import imes.result.Result;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;

/**
 * Answers a scenario under changed inputs.
 *
 * @param given the inputs to change; where the stock is held, with that stock as its spares
 * @param holdsStock whether the stock stays as it is, to see what service it would give, or is planned anew
 */
public record WhatIf(Scenario given, SolverOptions options, boolean holdsStock) {

    /** Starts from a result's items that have a plan. The stock that can be held is the plan's. */
    public static WhatIf from(Result baseline, SolverOptions options, boolean holdsStock) {
        Scenario planned = Warnings.requirePlan(baseline).scenario();
        return new WhatIf(
                holdsStock
                        ? planned.withItems(
                                baseline.plans().stream().map(Plan::stocked).toList())
                        : planned,
                options,
                holdsStock);
    }

    public Result with(List<Adjustment> adjustments, Progress progress) {
        Scenario changed = given.map(item -> Adjustment.applyAll(adjustments, item));
        return holdsStock ? Planner.evaluate(changed, options, progress) : Planner.solve(changed, options, progress);
    }
}
