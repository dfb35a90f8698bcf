package imes.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.budget.Frontier;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.testing.Fixtures;
import imes.testing.MixedScenarios;
import imes.testing.Run;
import imes.work.Allowance;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hard cases end within a limit of work, with a plan for every part, and say what was cut short. */
class WorkLimitAdviceTest {
    private static Problem problem(String name) {
        return new Problem(Fixtures.draft(Advice.file(name)).toScenario().all());
    }

    @ParameterizedTest
    @CsvSource({"slow-solve, false", "slow-report, false", "slow-frontier, false", "slow-size, true"})
    void everyPartGetsAPlanThatMeetsItsTargets(String name, boolean sized) {
        Problem problem = problem(name);
        WorkLimit limit = WorkLimit.of(problem);

        List<ItemResult> results = Planner.solve(problem, new SolverOptions(Method.EXACT, sized), limit, Progress.NONE);

        assertThat(results).allSatisfy(result -> {
            assertThat(result.plan().orElseThrow().missedTargets()).isZero();
            assertThat(result.inClass().filter(ClassResult::missesTarget)).isEmpty();
        });
        // Making the first plan meet its targets is never cut short.
        assertThat(limit.spent()).isLessThan(4 * limit.allowed());
    }

    @Test
    void withNoWorkAllowedSizingStillPlansEveryPartAndSaysSo() {
        List<ItemResult> results = Planner.solve(
                problem("slow-size"), new SolverOptions(Method.EXACT, true), WorkLimit.of(0), Progress.NONE);

        assertThat(results).allSatisfy(result -> {
            assertThat(result.plan().orElseThrow().missedTargets()).isZero();
            assertThat(result.cautions()).contains(Caution.General.WORK_LIMIT);
        });
    }

    /** A simulation of this stock gives 97.2%. */
    @Test
    void ampleSparesOfAnUncertainPartInASharedShopFillMostDemand() {
        JsonNode part =
                Advice.json("evaluate", "slow-solve", "--set", "spares=20").at("/items/3");

        assertThat(part.at("/bases/0/fillRate").asDouble()).isCloseTo(0.972, within(0.01));
    }

    /** A pooled part with uncertain rates in a busy shop has a tail of hundreds of spares. */
    @Test
    void aBudgetCurveWithALongTailEndsAtTheLimit() {
        Scenario scenario = MixedScenarios.of(64, 12, 6).draft().toScenario();
        Allowance allowance = new Allowance(2 * WorkLimit.ONE_PROOF);

        Frontier frontier = allowance
                .attempt(Progress.NONE, progress -> Frontier.of(scenario, Method.EXACT, Budget.AFRESH, progress))
                .orElseThrow();

        assertThat(frontier.wasCutShort()).isTrue();
        assertThat(frontier.forBudget(2_000_000).point().spend()).isBetween(1_980_000.0, 2_000_000.0);
    }

    @Test
    void aReportNamesTheChartsThatItHadNoWorkLeftFor(@TempDir Path folder) {
        Run run = Advice.run("report", "slow-report", "--output", folder.resolve("plan.xlsx"));

        assertThat(run.status()).isZero();
        assertThat(run.errors())
                .contains("The chart of fleet growth is left out", "The full report allows them more work");
    }
}
