package imes.queueing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.SimulationCheck;
import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchPoolTest {
    /** Like bases in one pool with instant hand-overs. Each unit is away for a tenth of a year. */
    private static Draft pool(int bases, int fleet, double removals, double ratio, String shop) {
        List<String> names =
                IntStream.range(0, bases).mapToObj(base -> "'B" + base + "'").toList();
        String rows = names.stream()
                .map(name -> "{'name': %s, 'operating': %s, 'failureRate': %s %s}"
                        .formatted(name, fleet, removals / fleet, shop))
                .collect(Collectors.joining(","));
        return Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'minFillRate': 0.9},
                 'pools': [{'name': 'All', 'bases': %s, 'time': 1e-7}],
                 'items': [{'name': 'Part', 'varianceRatio': %s, 'depot': {'turnaround': 0.1}, 'bases': [%s]}]}""".formatted(names, ratio, rows));
    }

    private static ServiceLevel service(Part part, int... levels) {
        Stock stock = Stock.empty(part.size()).withLevels(levels);
        return new BatchModels(part, Traffic.NONE, new Meter())
                .of(part)
                .measure(stock)
                .get(0);
    }

    /** Where hardly a unit is skipped, a pool is one store, whose counts are negative binomial. */
    @ParameterizedTest
    @CsvSource({"20, 3, 4", "2000, 2, 205", "2000, 30, 250", "300, 200, 150", "6000, 2, 0", "6000, 2, 100"})
    void largeFleetsAreServedAsOneStore(double removals, double ratio, int level) {
        int fleet = level > removals / 20 ? 50_000 : 1_000;
        Part pool =
                pool(4, fleet, removals, ratio, "").toScenario().items().get(0).part();
        Part store = pool.withPoints(
                List.of(pool.point(0).withoutPool().withFleet(4 * fleet, removals / fleet), pool.depot()));

        ServiceLevel found = service(pool, level, level, level, level);
        ServiceLevel expected = service(store, 4 * level);

        assertThat(found.fillRate()).isCloseTo(expected.fillRate(), within(0.003));
        assertThat(found.demandFillRate()).isCloseTo(expected.demandFillRate(), within(0.003));
        assertThat(4 * found.expectedBackorders())
                .isCloseTo(expected.expectedBackorders(), within(0.03 * expected.expectedBackorders()));
    }

    /** A fleet of one loses one unit to each batch at a bare shelf, so those away are Poisson. */
    @ParameterizedTest
    @CsvSource({"4", "500"})
    void aBatchTakesOneUnitFromEachPositionAtMost(double ratio) {
        BatchModels models = new BatchModels(
                pool(2, 1, 1, ratio, "").toScenario().items().get(0).part(), Traffic.NONE, new Meter());
        double batches = 1.5;
        Overflow route = Overflow.of(
                models.fleetBatch(1, ratio), new UnitCounts.Window(batches * new Batch(ratio).mean(), ratio), models);

        double[] away = Overflow.extend(new double[] {1}, 0, List.of(route), Integer.MAX_VALUE, 100, new Meter());

        double expected = Math.exp(-batches);
        for (int units = 0; units < 10; units++, expected *= batches / units) {
            assertThat(away[units]).isCloseTo(expected, within(1e-6));
        }
    }

    /** Batches that are large beside their fleets, and queues in the bases' own shops. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "12 | 300 | 150 | \"\"",
                "15 | 100 | 500 | \"\"",
                "8 | 10 | 4 | , 'baseRepairShare': 1, 'channels': 1, 'repairTime': 0.075"
            })
    void ownShelvesAndLoansAgreeWithTheSimulator(int fleet, double removals, double ratio, String shop) {
        SimulationCheck check = SimulationCheck.of(
                Fixtures.solve(pool(4, fleet, removals, ratio, shop)),
                new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.003, 2_000_000),
                Progress.NONE);

        assertThat(check.rows()).hasSize(4).allSatisfy(row -> {
            assertThat(row.computed().service(ServiceLevel::demandFillRate))
                    .isCloseTo(row.seen().demandFillRate().mean(), within(0.025));
            assertThat(row.computed().service(ServiceLevel::ownFillRate))
                    .isCloseTo(row.seen().ownFillRate().mean(), within(0.05));
            assertThat(row.computed().service(ServiceLevel::loans))
                    .isCloseTo(
                            row.seen().loans().mean(),
                            within(0.15 * row.seen().loans().mean()));
        });
    }
}
