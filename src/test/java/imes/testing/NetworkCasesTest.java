package imes.testing;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Part;
import imes.tables.Draft;
import imes.testing.NetworkCases.Feature;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkCasesTest {
    private static List<Part> parts(Draft draft) {
        return draft.toScenario().items().stream().map(Item::part).toList();
    }

    @Test
    void everyCaseHasWhatWasAskedFor() {
        for (int seed = 0; seed < 60; seed++) {
            List<Part> all = parts(new NetworkCases(seed, Feature.values()).next());
            assertThat(all.get(0))
                    .matches(Part::hasHubs)
                    .matches(Part::lends)
                    .matches(Part::isLumpy)
                    .matches(Part::isUncertain);
            assertThat(all)
                    .anyMatch(Part::isSubPart)
                    .anyMatch(part -> !part.shopUses().isEmpty());
            assertThat(parts(new NetworkCases(seed, Feature.HUBS).next())).noneMatch(Part::isSubPart);
            assertThat(parts(new NetworkCases(seed, Feature.SUB_PARTS).next())).noneMatch(Part::hasHubs);
            assertThat(parts(new NetworkCases(seed, Feature.HUBS, Feature.SUB_PARTS).tiny()))
                    .hasSize(2);
        }
    }

    @Test
    void aBusyCatalogueKeepsItsDepotsWithinTheirLoads() {
        List<Item> items = new NetworkCases(1, Feature.HUBS, Feature.SUB_PARTS)
                .catalogue(10, 20, true)
                .toScenario()
                .items();

        assertThat(items).hasSize(40);
        assertThat(IntStream.range(0, 10).mapToObj(i -> items.get(4 * i)))
                .allSatisfy(item -> assertThat(item.part().load(item.part().root(), item.owned()))
                        .isBetween(0.3, 0.95));
    }
}
