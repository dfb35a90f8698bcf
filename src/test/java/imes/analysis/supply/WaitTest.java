package imes.analysis.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.SiteResult;
import imes.analysis.supply.Wait.Kind;
import imes.io.scenario.Sample;
import imes.presentation.SupplyText;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Supply;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.wording.Units;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WaitTest {
    /** Nothing is stocked upstream, so every wait is a stated time. The large fleet keeps the flow steady. */
    private static final Result EMPTY_ROUTE =
            Fixtures.evaluate(Fixtures.draft("""
            {'formatVersion': 3, 'timeUnit': 'day',
             'bases': [{'name': 'Hub', 'baseRepairShare': 1, 'turnaround': 10},
                       {'name': 'Out', 'supplier': 'Hub', 'baseRepairShare': 0.25, 'turnaround': 4, 'timeToDepot': 2, 'timeFromDepot': 3}],
             'items': [
              {'name': 'Unit', 'subParts': [{'name': 'Card', 'share': 0.5}],
               'bases': [{'name': 'Out', 'operating': 1000, 'failureRate': 0.0001, 'spares': 12}]},
              {'name': 'Card', 'scrapRate': 1, 'leadTime': 8, 'timeFromDepot': 0}]}""").toScenario());

    @Test
    void withNoStockUpstreamEachCauseIsItsStatedTime() {
        Wait wait = Wait.atBases(EMPTY_ROUTE.items().get(0)).get(0);

        assertThat(wait.time(Kind.OWN_SHOP)).isCloseTo(0.25 * 4, within(1e-3));
        assertThat(wait.time(Kind.TRAVEL)).isCloseTo(0.75 * 3, within(1e-3));
        assertThat(wait.time(Kind.HUB)).isCloseTo(0.75 * (2 + 10), within(1e-3));
        assertThat(wait.time(Kind.SUB_PART)).isCloseTo(0.5 * 8, within(1e-3));
        assertThat(wait.time(Kind.DEPOT)).isZero();
        assertThat(Containment.in(EMPTY_ROUTE).get(0).meanWait()).isCloseTo(8, within(1e-3));
        assertThat(new SupplyText(Units.of(EMPTY_ROUTE)).of(wait))
                .contains("9.0 days waiting for the hub Hub, 4.0 days waiting for the sub-part Card");
    }

    @Test
    void theCausesAccountForEveryUnitThatIsAway() {
        for (int seed = 0; seed < 5; seed++) {
            Result plan = Fixtures.solve(new NetworkCases(seed, Feature.HUBS, Feature.SUB_PARTS).tiny());
            List<Wait> waits = Wait.atBases(plan.items().get(0));

            assertThat(waits).isNotEmpty().allSatisfy(wait -> {
                SiteResult site = wait.site();
                double away = site.supply(supply -> supply.inShop()
                        + supply.travelling()
                        + supply.owedBySupplier()
                        + supply.awaitingSubParts().values().stream().reduce(0.0, Double::sum));
                assertThat(wait.total() * site.supply(Supply::orders)).isCloseTo(away, within(1e-9));
            });
        }
    }

    @Test
    void theTimesInASentenceAddUpAsTheyArePrinted() {
        Result plan = Fixtures.solve(Sample.HUBS_AND_SUB_PARTS.read());
        SupplyText text = new SupplyText(Units.of(plan));

        assertThat(plan.items().stream().flatMap(item -> Wait.atBases(item).stream()))
                .hasSize(21)
                .allSatisfy(wait -> {
                    double[] days = Pattern.compile("([\\d.]+) days")
                            .matcher(text.of(wait))
                            .results()
                            .mapToDouble(found -> Double.parseDouble(found.group(1)))
                            .toArray();
                    assertThat(Arrays.stream(days).skip(1).sum()).isCloseTo(days[0], within(1e-9));
                });
    }

    @Test
    void aPartWithOneDepotHasNoAccount() {
        ItemResult plain = Fixtures.solve(Fixtures.table1()).items().get(0);

        assertThat(Wait.atBases(plain)).isEmpty();
    }
}
