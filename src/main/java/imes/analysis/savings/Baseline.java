package imes.analysis.savings;

import imes.analysis.Comparison;
import imes.analysis.KnownAnswers;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.work.Progress;

/** The plan that ways to save start from. It counts every item that is planned with the chosen ones, so no cost is merely shifted. */
final class Baseline {

    private final Inputs inputs;
    private final SolverOptions options;
    private final KnownAnswers known;
    private final Result plan;

    Baseline(Inputs given, Result result, SolverOptions options, Progress progress) {
        this.options = options.toCompare();
        inputs =
                given.only(result.all().stream().map(each -> each.item().name()).toList());
        known = new KnownAnswers(result);
        plan = result.others().isEmpty() ? result : solve(inputs.toScenario(), progress);
    }

    Inputs inputs() {
        return inputs;
    }

    Draft draft() {
        return inputs.draft();
    }

    SolverOptions options() {
        return options;
    }

    Result plan() {
        return plan;
    }

    Saving value(Proposal proposal, Progress progress) {
        Result changed = solve(inputs.withDraft(proposal.draft()).toScenario(), progress);
        return Saving.of(proposal, new Comparison("Plan", plan, "Changed", changed));
    }

    private Result solve(Scenario scenario, Progress progress) {
        return known.answer(scenario, reached -> Planner.solve(reached, options, progress));
    }
}
