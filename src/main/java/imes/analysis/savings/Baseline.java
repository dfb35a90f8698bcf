package imes.analysis.savings;

import static java.util.Objects.requireNonNull;

import imes.analysis.Comparison;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The plan that ways to save start from. It counts every item that is planned with the chosen ones, so no cost is merely shifted. */
final class Baseline {

    private final Inputs inputs;
    private final SolverOptions options;
    private final Map<Problem, List<ItemResult>> solved = new HashMap<>();
    private final Result plan;

    Baseline(Inputs given, Result result, SolverOptions options, Progress progress) {
        this.options = options.toCompare();
        Map<String, ItemResult> results = result.all().stream()
                .collect(Collectors.toMap(each -> each.item().name(), each -> each));
        inputs = given.only(results.keySet());
        for (Problem problem : Problem.of(result.scenario().all())) {
            solved.put(
                    problem,
                    problem.items().stream()
                            .map(item -> requireNonNull(results.get(item.name())))
                            .toList());
        }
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

    /** An equal problem has an equal answer, so only those that differ from the plan's are solved. */
    private Result solve(Scenario scenario, Progress progress) {
        Map<String, ItemResult> results = new HashMap<>();
        List<Item> changed = new ArrayList<>();
        for (Problem problem : Problem.of(scenario.all())) {
            List<ItemResult> known = solved.get(problem);
            if (known == null) {
                changed.addAll(problem.items());
            } else {
                known.forEach(each -> results.put(each.item().name(), each));
            }
        }
        Planner.solve(new Scenario(scenario.info(), changed), options, progress)
                .items()
                .forEach(each -> results.put(each.item().name(), each));
        return Result.of(
                scenario,
                options.method(),
                scenario.all().stream()
                        .map(item -> requireNonNull(results.get(item.name())))
                        .toList());
    }
}
