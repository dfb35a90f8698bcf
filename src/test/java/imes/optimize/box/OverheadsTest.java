package imes.optimize.box;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Bounds;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.tables.Cell;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverheadsTest {
    private static final int DEPOT_LEVELS = 16;

    /** With the depot's level fixed, no estimate from another level can rule it out. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void skippingDepotLevelsByEstimatesCostsLittle(int bases) {
        double excess = pooled(bases).stream()
                .mapToDouble(item -> cost(item) / leastOverFixedDepots(item) - 1)
                .average()
                .orElseThrow();

        assertThat(excess).isLessThan(5e-4);
    }

    /** Hand-overs are most of the cost here, and each spare at the depot saves many of them. */
    @Test
    void findsAHigherDepotLevelWhereHandOversAreDear() {
        Item item = Fixtures.draft("""
                        {"formatVersion": 3,
                         "defaults": {"holdingRate": 0.2, "timeFromDepot": 0.005, "minFillRate": 0.95, "shortageCost": 10000000},
                         "fleets": [{"base": "A", "systems": 18}, {"base": "B", "systems": 8}, {"base": "C", "systems": 10},
                                    {"base": "D", "systems": 16}],
                         "pools": [{"name": "All", "bases": ["A", "B", "C", "D"], "time": 0.001}],
                         "items": [{"name": "Pump", "unitPrice": 500, "depot": {"channels": 1, "repairTime": 0.0038, "holdsStock": true},
                                    "bases": [{"name": "A", "failureRate": 4.2}, {"name": "B", "failureRate": 3.8, "fixedSpares": 2},
                                              {"name": "C", "failureRate": 3.5, "holdingRate": 0.05}, {"name": "D", "failureRate": 2.4}]}]}
                        """).toScenario().items().get(0);

        assertThat(cost(item) / leastOverFixedDepots(item) - 1).isLessThan(5e-4);
    }

    private static List<Item> pooled(int bases) {
        Scenario apart = new Cases(bases).catalogue(15, bases).map(item -> Items.withDepotHolding(item, 25));
        return new DraftEditor(Flattening.of(apart))
                .setPoolBases("All", apart.siteNames())
                .change(Place.pool("All"), values -> values.with(Field.POOL_TIME, Cell.Time.of(1, CalendarUnit.DAY)))
                .build()
                .toScenario()
                .items();
    }

    private static double leastOverFixedDepots(Item item) {
        int depot = item.part().root();
        return IntStream.range(0, DEPOT_LEVELS)
                .mapToObj(level -> item.objective()
                        .with(point -> point == depot
                                ? item.objective().at(point).withLevels(Bounds.fixed(level))
                                : item.objective().at(point)))
                .mapToDouble(objective -> cost(item.with(objective)))
                .min()
                .orElseThrow();
    }

    private static double cost(Item item) {
        return Planner.solve(item, SolverOptions.EXACT.toCompare())
                .plan()
                .orElseThrow()
                .cost();
    }
}
