package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import imes.model.Breakdown;
import imes.model.CostBasis;
import imes.model.Families;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Part;
import imes.model.Scrap;
import imes.model.Site;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.SubPart;
import imes.model.Terms;
import imes.work.Progress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of hubs and sub-parts, in cases whose answers are known. Fleets are so large that removals are Poisson. */
class NetworkRulesTest {
    private static final int FLEET = 1_000_000;
    private static final Site HUB = Site.base("Hub");

    private static StockPoint store(Site site, double share, double repair, double up, double down, Scrap scrap) {
        return StockPoint.store(site, share, OptionalDouble.of(1 / repair), Optional.empty(), up, down, scrap);
    }

    private static StockPoint leg(Site site, double down) {
        return store(site, 0, 1, 0, down, Scrap.NONE);
    }

    private static StockPoint removing(double rate, StockPoint point) {
        return point.withFleet(FLEET, rate / FLEET);
    }

    private static StockPoint depot(double repair, Scrap scrap) {
        return StockPoint.depot(true, OptionalDouble.of(1 / repair), Optional.empty(), scrap);
    }

    private static Item item(String name, Breakdown breakdown, List<StockPoint> points, int... levels) {
        return new Item(
                new Part(name, "", OptionalDouble.empty(), 1, true, 0, false, points, breakdown),
                Stock.empty(points.size()).withLevels(levels),
                new Objective(Collections.nCopies(points.size(), Terms.NONE), CostBasis.COUNT, Optional.empty()));
    }

    private static Breakdown holding(String subPart, double share, String... parents) {
        return new Breakdown(List.of(new SubPart(subPart, share)), List.of(parents));
    }

    private static Breakdown inside(String... parents) {
        return new Breakdown(List.of(), List.of(parents));
    }

    private static List<Simulated> simulate(Item... items) {
        return Simulator.run(
                Families.linked(List.of(items)),
                new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.002, 50_000_000),
                Progress.NONE);
    }

    private static void assertAgrees(Estimate seen, double expected) {
        assertThat(seen.mean()).isCloseTo(expected, within(2 * seen.halfWidth() + 1e-4));
    }

    private static double fillRate(double unitsAway, int spares) {
        return new PoissonDistribution(unitsAway).cumulativeProbability(spares - 1);
    }

    /** Table 1 of Shang and Song (2003), with the service that gives their printed costs. */
    @ParameterizedTest
    @CsvSource({"8, 5, 5, 4, 0.8530, 0.2065", "9, 1, 3, 6, 0.5258, 1.0970", "11, 6, 5, 5, 0.9864, 0.0132"})
    void aChainOfHubsMatchesShangAndSong(int base, int near, int far, int depot, double fill, double backorders) {
        Site nearHub = HUB.supplying("Near");
        List<StockPoint> points = List.of(
                removing(16, leg(nearHub.supplying("Base"), 0.25)),
                depot(0.25, Scrap.NONE),
                leg(HUB, 0.25),
                leg(nearHub, 0.25));

        Simulated.AtBase seen = simulate(item("Unit", Breakdown.NONE, points, base, depot, far, near))
                .get(0)
                .bases()
                .get(0);

        assertAgrees(seen.fillRate(), fill);
        assertAgrees(seen.expectedBackorders(), backorders);
    }

    @Test
    void withNoStockUpstreamAUnitIsAwayForItsWholeRoute() {
        List<StockPoint> points = List.of(
                removing(10, store(HUB.supplying("Out"), 0.2, 0.1, 0.03, 0.05, new Scrap(0.1, 0.7))),
                depot(0.3, Scrap.NONE),
                store(HUB, 0.5, 0.2, 0.07, 0.11, Scrap.NONE));
        double fromHub = 0.08 + 0.5 * 0.2 + 0.5 * (0.18 + 0.3);
        double route = 0.1 * (0.7 + 0.11 + 0.05) + 0.9 * (0.2 * 0.1 + 0.8 * fromHub);

        Simulated seen = simulate(item("Unit", Breakdown.NONE, points)).get(0);

        assertAgrees(seen.bases().get(0).expectedBackorders(), 10 * route);
    }

    @Test
    void aHubServesItsOwnFleetAndItsBasesInOneQueue() {
        List<StockPoint> points =
                List.of(removing(4, leg(HUB, 0.2)), removing(12, leg(HUB.supplying("Out"), 0)), depot(0.1, Scrap.NONE));

        Simulated seen = simulate(item("Unit", Breakdown.NONE, points, 4, 0, 0)).get(0);

        double waiting = 4.8 * (1 - fillRate(4.8, 4)) - 4 * (1 - fillRate(4.8, 5));
        assertAgrees(seen.bases().get(0).fillRate(), fillRate(4.8, 4));
        assertAgrees(seen.shelves().get(0).backorders(), waiting);
        assertAgrees(seen.bases().get(0).expectedBackorders(), waiting / 4);
        assertAgrees(seen.bases().get(1).expectedBackorders(), waiting * 3 / 4);
    }

    @Test
    void aDepotWithNoStockKeepsEachSubPartForItsOwnParent() {
        Item slow = parent("Slow", 0.4, 5);
        Item quick = parent("Quick", 0.05, 4);
        Item card = item("Card", holding("Chip", 0.5, "Slow", "Quick"), List.of(depot(0.2, new Scrap(0.25, 1))));
        Item chip = item("Chip", inside("Card"), List.of(depot(0.4, Scrap.NONE)));
        double cardAway = 0.25 * 1 + 0.75 * (0.2 + 0.5 * 0.4);

        List<Simulated> seen = simulate(slow, quick, card, chip);

        assertAgrees(seen.get(0).bases().get(0).fillRate(), fillRate(6 * (0.1 + 0.4 + 0.6 * cardAway), 5));
        assertAgrees(seen.get(1).bases().get(0).fillRate(), fillRate(6 * (0.1 + 0.05 + 0.6 * cardAway), 4));
        assertAgrees(seen.get(2).shelves().get(0).backorders(), 12 * 0.6 * cardAway);
    }

    @Test
    void aUnitThatWaitsForASubPartHoldsNoChannel() {
        Item unit = parent("Unit", 0.1, 5);
        Item card = item("Card", inside("Unit"), List.of(depot(0.5, Scrap.NONE)), 2);

        List<Simulated> seen = simulate(unit.with(unit.owned().withChannels(1, OptionalInt.of(1))), card);

        assertAgrees(seen.get(0).depotUtilization(), 0.6);
        assertAgrees(seen.get(1).shelves().get(0).fillRate(), fillRate(6 * 0.6 * 0.5, 2));
    }

    @Test
    void aParentIsNeverPlayedWithoutItsSubParts() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulate(parent("Unit", 0.1, 5)))
                .withMessageContaining("Card");
    }

    @Test
    void settlingAddsUpTheStagesOfARoute() {
        List<Item> items = Families.linked(List.of(
                parent("Unit", 0.3, 5), item("Card", inside("Unit"), List.of(depot(0.5, Scrap.NONE)))));

        assertThat(Settling.time(
                        items.stream().map(Item::part).toList(),
                        items.stream().map(Item::owned).toList()))
                .isCloseTo(0.1 + 0.3 + 0.5, within(1e-12));
    }

    private static Item parent(String name, double repair, int spares) {
        return item(name, holding("Card", 0.6), List.of(removing(6, leg(HUB, 0.1)), depot(repair, Scrap.NONE)), spares);
    }
}
