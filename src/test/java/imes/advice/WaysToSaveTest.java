package imes.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Totals;
import imes.analysis.savings.Proposal;
import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Inputs;
import imes.work.Progress;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WaysToSaveTest {

    static Stream<MixedCase> cases() {
        return MixedCase.all();
    }

    private static double purchase(Result plan, Set<String> leftOut) {
        return plan.plans().stream()
                .filter(each -> !leftOut.contains(each.item().name()))
                .mapToDouble(each ->
                        Math.max(0, each.stock().total() - each.item().owned().total())
                                * each.part().unitPrice().orElseThrow())
                .sum();
    }

    private static double cost(Result plan, Set<String> leftOut) {
        return plan.plans().stream()
                .filter(each -> !leftOut.contains(each.item().name()))
                .mapToDouble(Plan::cost)
                .sum();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void applyingAWayAndSolvingGivesTheStatedFigures(MixedCase mixed) {
        Result plan = mixed.plan();
        Savings savings = Savings.of(Inputs.of(mixed.draft()), plan, mixed.options(), Progress.NONE);
        Set<String> unplanned = plan.items().stream()
                .filter(item -> item.plan().isEmpty())
                .map(item -> item.item().name())
                .collect(Collectors.toSet());

        assertThat(savings.ways().size() + savings.fruitless().size() > 0)
                .isEqualTo(!plan.plans().isEmpty());
        for (Saving way : savings.ways()) {
            Result applied = mixed.solve(way.draft());
            double price = way.isPriced() ? way.proposal().price() : 0;

            assertThat(way.saving())
                    .as("%s", way.kind())
                    .isPositive()
                    .isCloseTo(cost(plan, unplanned) - cost(applied, unplanned) - price, within(1e-6));
            assertThat(way.lessToBuy())
                    .isCloseTo(purchase(plan, unplanned) - purchase(applied, unplanned), within(1e-6));
            assertThat(applied.plans()).hasSize(plan.plans().size() + way.newlyPlanned());
            assertThat(Totals.of(applied).missedTargets())
                    .isLessThanOrEqualTo(Totals.of(plan).missedTargets());
            if (way.kind() != Proposal.Kind.CLASS_TARGET && way.kind() != Proposal.Kind.LENDING) {
                assertThat(way.givenUp()).isZero();
            }
        }
    }
}
