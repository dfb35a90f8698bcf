package imes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class NetworkFlowsTest {
    private static final Site HUB = Site.base("Hub");
    private static final Scrap TENTH = new Scrap(0.1, 1);

    private static final Part GENERATOR = part(
            "Generator",
            new Breakdown(List.of(new SubPart("Card", 0.5)), List.of()),
            store(HUB.supplying("Out"), 0.2).withFleet(10, 10),
            StockPoint.depot(true, OptionalDouble.of(10), Optional.empty()),
            store(HUB, 0.75));

    private static final Part CARD = part(
            "Card",
            new Breakdown(List.of(), List.of("Generator")),
            StockPoint.depot(true, OptionalDouble.of(10), Optional.empty(), TENTH),
            store(HUB, 0),
            store(HUB.supplying("Out"), 0));

    private static StockPoint store(Site site, double share) {
        return StockPoint.store(site, share, OptionalDouble.of(20), Optional.empty(), 0.01, 0.02, TENTH);
    }

    private static Part part(String name, Breakdown breakdown, StockPoint... points) {
        return new Part(name, "", OptionalDouble.empty(), 1, true, 0, false, List.of(points), breakdown);
    }

    private static Item item(Part part) {
        return new Item(
                part,
                Stock.empty(part.size()),
                new Objective(Collections.nCopies(part.size(), Terms.NONE), CostBasis.COUNT, Optional.empty()));
    }

    @Test
    void aHubRepairsItsShareOfWhatReachesItAndPassesOnTheRest() {
        assertThat(GENERATOR.repairs(0)).isCloseTo(18, within(1e-12));
        assertThat(GENERATOR.repairs(2)).isCloseTo(54, within(1e-12));
        assertThat(GENERATOR.repairs(1)).isCloseTo(18, within(1e-12));
        assertThat(GENERATOR.flow(0, 2)).isCloseTo(54, within(1e-12));
        assertThat(GENERATOR.point(2).orderFlow()).isCloseTo(18 + 10, within(1e-12));
    }

    @Test
    void aSubPartFollowsItsParentsRate() {
        Scenario scenario = new Scenario(ScenarioInfo.BLANK, List.of(item(CARD), item(GENERATOR)));
        Part card = scenario.map(item -> item.with(item.part().withCertainRates(2)))
                .items()
                .get(0)
                .part();
        assertThat(card.points().stream().mapToDouble(StockPoint::removals).toArray())
                .containsExactly(new double[] {18, 54, 18}, within(1e-12));
        assertThat(card.repairs(0)).isCloseTo(0.9 * 90, within(1e-12));
    }

    @Test
    void aFamilyIsOneProblem() {
        assertThat(Problem.of(List.of(item(CARD), item(GENERATOR)))).hasSize(1);
    }
}
