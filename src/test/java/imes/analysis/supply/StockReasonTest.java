package imes.analysis.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class StockReasonTest {
    private static final Result PLAN = Fixtures.solve(Sample.HUBS_AND_SUB_PARTS.read());

    @Test
    void eachReasonIsWhatEvaluatingOneSpareFewerGives() {
        SupplyAccount account = SupplyAccount.of(PLAN, SupplyAccount.WHEN_ASKED, Progress.NONE);

        assertThat(account.unexplained()).isZero();
        assertThat(account.reasons()).hasSizeGreaterThan(10).allSatisfy(reason -> {
            SiteResult site = reason.site();
            Result fewer = Fixtures.evaluate(PLAN.stocked()
                    .map(item -> item.name().equals(site.itemName())
                            ? item.with(item.owned().withLevel(site.index(), (int) site.spares() - 1))
                            : item));
            StockReason.Effect worst = reason.effects().get(0);
            SiteResult measured = new SiteResult(
                    fewer.items().get(PLAN.items().indexOf(worst.base().result())),
                    worst.base().index());

            assertThat(worst.served())
                    .isCloseTo(measured.served(), within(1e-6))
                    .isLessThan(worst.base().served());
            assertThat(reason.costChange()).isCloseTo(fewer.totalCost() - PLAN.totalCost(), within(1.0));
            assertThat(reason.targetsLost()).isEqualTo(Totals.of(fewer).missedTargets());
        });
    }

    @Test
    void theCostliestStockIsExplainedFirstAndTheRestIsCounted() {
        SupplyAccount all = SupplyAccount.of(PLAN, SupplyAccount.WHEN_ASKED, Progress.NONE);
        SupplyAccount two = SupplyAccount.of(PLAN, 2, Progress.NONE);

        assertThat(two.reasons()).allMatch(reason -> reason.site().itemName().equals("24-110"));
        assertThat(two.unexplained()).isEqualTo(all.reasons().size() - 2);
    }
}
