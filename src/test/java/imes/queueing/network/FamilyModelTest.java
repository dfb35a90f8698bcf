package imes.queueing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.SimulationCheck;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.work.Progress;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyModelTest {
    /** A base under a hub that neither repairs nor stocks is a base with longer legs, if all the hub's orders take one route. */
    private static final String EMPTY_HUB = """
            {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'failureRate': 2, 'timeToDepot': 0.02, 'timeFromDepot': 0.03},
             'bases': [{'name': 'Hub'}, {'name': 'A', %s}, {'name': 'B', %s}, {'name': 'C'}],
             'items': [{'name': 'Pump', 'depot': {'channels': 2, 'repairRate': %s},
               'bases': [{'name': 'A', 'operating': 9, 'baseRepairShare': 0.4, 'repairRate': 8, 'channels': 1, 'spares': 6},
                         {'name': 'B', 'operating': 3, 'spares': 2}, {'name': 'C', 'operating': 14, 'spares': 5}]}]}""";

    private static List<ServiceLevel> service(Draft draft, Method method) {
        return Planner.evaluate(draft.toScenario(), SolverOptions.of(method), Progress.NONE)
                .plans()
                .get(0)
                .service();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hubs", "sub-parts", "hubs-sub-parts-busy-depot"})
    void itAgreesWithAnIndependentSimulation(String name) {
        Plan plan = Fixtures.evaluate(Fixtures.scenario("reference/network/" + name + ".imes"))
                .plans()
                .get(0);
        JsonNode bases = Fixtures.json(Fixtures.path("reference/network/" + name + ".expected.json"))
                .at("/items/0/bases");
        assertThat(bases).hasSize(plan.size());
        for (JsonNode base : bases) {
            ServiceLevel service = plan.service()
                    .get(plan.part().indexOf(base.get("name").asText()).orElseThrow());
            assertThat(service.fillRate()).isCloseTo(base.get("fillRate").asDouble(), within(0.003));
            assertThat(service.demandFillRate())
                    .isCloseTo(base.get("demandFillRate").asDouble(), within(0.003));
        }
    }

    /** Table 1 of Shang and Song (2003), with the service that gives their printed costs. */
    @ParameterizedTest
    @CsvSource({"8, 5, 5, 4, 0.8530, 0.2065", "9, 1, 3, 6, 0.5258, 1.0970", "11, 6, 5, 5, 0.9864, 0.0132"})
    void aChainOfHubsMatchesShangAndSong(int base, int near, int far, int depot, double fill, double backorders) {
        ServiceLevel service = service(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'timeFromDepot': 0.25},
                 'bases': [{'name': 'Far'}, {'name': 'Near', 'supplier': 'Far'}, {'name': 'Base', 'supplier': 'Near'}],
                 'items': [{'name': 'Unit', 'depot': {'turnaround': 0.25, 'spares': %d},
                   'bases': [{'name': 'Base', 'operating': 50000, 'failureRate': 0.00032, 'spares': %d},
                             {'name': 'Near', 'operating': 0, 'spares': %d}, {'name': 'Far', 'operating': 0, 'spares': %d}]}]}""".formatted(depot, base, near, far)), Method.EXACT)
                .get(0);
        assertThat(service.fillRate()).isCloseTo(fill, within(1e-4));
        assertThat(service.expectedBackorders()).isCloseTo(backorders, within(3e-4));
    }

    @ParameterizedTest
    @CsvSource({"EXACT, 30", "EXACT, 20", "EXACT, 8", "METRIC, 30", "VARI_METRIC, 30"})
    void withNoStockUpstreamItGivesTheProductFormEvenInAnOverload(Method method, double repairRate) {
        String underHub = "'supplier': 'Hub'";
        String direct = "'timeToDepot': 0.04, 'timeFromDepot': 0.06";
        List<ServiceLevel> tree = service(Fixtures.draft(EMPTY_HUB.formatted(underHub, underHub, repairRate)), method);
        List<ServiceLevel> flat = service(Fixtures.draft(EMPTY_HUB.formatted(direct, direct, repairRate)), method);
        for (int base = 0; base < 3; base++) {
            assertThat(tree.get(base).fillRate()).isCloseTo(flat.get(base).fillRate(), within(1e-7));
            assertThat(tree.get(base).expectedBackorders())
                    .isCloseTo(flat.get(base).expectedBackorders(), within(1e-7));
        }
    }

    /** A card's depot is at 94% load, and repairs at three hubs in a row wait for it. Taken as independent, the waits are 0.016 off. */
    @Test
    void waitsThatShareABusyDepotRiseAndFallTogether() {
        assertAgreesWithTheSimulator(
                Fixtures.solve(new NetworkCases(5, NetworkCases.Feature.HUBS, NetworkCases.Feature.SUB_PARTS).next()),
                0.01);
    }

    /** A unit and its cards come to the shop together. Taken as separate arrivals, the fill rates are up to 0.04 too high. */
    @Test
    void aParentAndItsSubPartsShareAShop() {
        Draft draft = new NetworkCases(
                        16,
                        NetworkCases.Feature.HUBS,
                        NetworkCases.Feature.SUB_PARTS,
                        NetworkCases.Feature.SHARED_SHOPS)
                .next();
        assertAgreesWithTheSimulator(Fixtures.solve(draft), 0.015);
    }

    /**
     * With no spare card, a unit is away for its card's repair and then for its own. At one bench with equal times that is a Jackson
     * network, whose queue is that of a single repair of twice the time.
     */
    private static double jacksonError(double load, int spares, ToDoubleFunction<ServiceLevel> figure) {
        String unit = """
                {'formatVersion': 3, 'defaults': {'holdingCost': 1}, 'shops': [{'name': 'S', 'channels': 1}],
                 'items': [{'name': 'Unit', 'depot': {'shop': 'S', 'repairTime': %s},
                            'bases': [{'name': 'A', 'operating': 20, 'failureRate': 1, 'spares': %d}]%s}]}""";
        String card =
                ", 'subParts': [{'name': 'Card', 'share': 1}]}, {'name': 'Card', 'depot': {'shop': 'S', 'repairTime': %s}";
        ServiceLevel exact = service(Fixtures.draft(unit.formatted(load / 20, spares, "")), Method.EXACT)
                .get(0);

        ServiceLevel inTurn = service(
                        Fixtures.draft(unit.formatted(load / 40, spares, card.formatted(load / 40))), Method.EXACT)
                .get(0);

        return Math.abs(figure.applyAsDouble(inTurn) - figure.applyAsDouble(exact));
    }

    @ParameterizedTest
    @CsvSource({"0.6, 3", "0.8, 8", "0.95, 14"})
    void aUnitThatQueuesAfterItsCardHasTheJacksonNetworksFillRate(double load, int spares) {
        assertThat(jacksonError(load, spares, ServiceLevel::fillRate)).isLessThan(0.015);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0", "0.95, 14", "1.3, 5", "3, 5"})
    void aUnitThatQueuesAfterItsCardHasTheJacksonNetworksAvailability(double load, int spares) {
        assertThat(jacksonError(load, spares, ServiceLevel::availability)).isLessThan(0.005);
    }

    /** The depot's queue is less peaked than the batches that feed it, so empty positions shorten it more than they do a pipeline. */
    @ParameterizedTest
    @CsvSource({"3, 1", "3, 3", "20, 1", "20, 3"})
    void emptyPositionsThinTheBatchesThatReachADepotsShop(int fleet, int spares) {
        assertAgreesWithTheSimulator(
                Fixtures.evaluate(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'timeFromDepot': 0.002},
                 'bases': [{'name': 'Hub'}, {'name': 'A', 'supplier': 'Hub'}],
                 'items': [{'name': 'Unit', 'varianceRatio': 4, 'depot': {'channels': 1, 'repairTime': 0.06},
                            'bases': [{'name': 'A', 'operating': %d, 'failureRate': %s, 'spares': %d}]}]}""".formatted(fleet, 12.0 / fleet, spares))
                        .toScenario()),
                0.007);
    }

    /** The fleets' batches differ, and the card's shop is offered 105% of its capacity. */
    @Test
    void batchesAreSplitAmongUnlikeBasesInAnOverload() {
        assertAgreesWithTheSimulator(Fixtures.evaluate(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'timeFromDepot': 0.01, 'timeToDepot': 0.01},
                 'bases': [{'name': 'Hub', 'baseRepairShare': 0.5, 'turnaround': 0.02},
                           {'name': 'A', 'supplier': 'Hub', 'baseRepairShare': 0.2, 'turnaround': 0.02}, {'name': 'B'}],
                 'items': [{'name': 'Unit', 'varianceRatio': 3, 'subParts': [{'name': 'Card', 'share': 0.8}],
                            'depot': {'turnaround': 0.05, 'spares': 4},
                            'bases': [{'name': 'A', 'operating': 50, 'failureRate': 1, 'spares': 8},
                                      {'name': 'B', 'operating': 10, 'failureRate': 5, 'spares': 8}]},
                           {'name': 'Card', 'baseRepairShare': 0, 'depot': {'channels': 1, 'repairTime': 0.013125, 'spares': 4}}]}""").toScenario()), 0.025);
    }

    /** The hub and the depot both wait for the card. Each wait throttles the other's orders, which must not make the overload vanish. */
    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.4, 2.5})
    void anOverloadedSubPartShopHoldsTheFleetToItsCapacity(double load) {
        Plan unit = Fixtures.evaluate(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'timeFromDepot': 0.01, 'depot': {'turnaround': 0.05}},
                 'bases': [{'name': 'Hub', 'baseRepairShare': 0.5, 'turnaround': 0.02}, {'name': 'A', 'supplier': 'Hub'}],
                 'items': [{'name': 'Unit', 'subParts': [{'name': 'Card', 'share': 0.5}],
                            'bases': [{'name': 'A', 'operating': 200, 'failureRate': 1, 'spares': 30}]},
                           {'name': 'Card', 'baseRepairShare': 0, 'depot': {'channels': 1, 'repairTime': %s, 'spares': 3, 'holdingCost': 1}}]}""".formatted(load / 100)).toScenario())
                .plans()
                .get(0);
        assertThat(unit.service().get(0).availability()).isCloseTo(1 / load, within(0.015));
    }

    private static void assertAgreesWithTheSimulator(Result plan, double tolerance) {
        SimulationCheck check = SimulationCheck.of(
                plan, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.003, 200_000_000), Progress.NONE);
        assertThat(check.rows())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.computed().served())
                        .isCloseTo(row.served().mean(), within(tolerance)));
    }
}
