package imes.queueing.exact;

import static imes.testing.Fixtures.assertExact;

import imes.model.Item;
import imes.model.Stock;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.Seeds;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's later passes share tight cuts, which its first pass does not use. */
class TruncationTest {
    private static final int PASSES = 25;

    @ParameterizedTest
    @Seeds
    void laterPassesAgreeWithLogSpace(int seed) {
        Item item = item(seed);
        StockModel model = Items.model(Method.EXACT, item);
        SplittableRandom random = new SplittableRandom(seed);

        for (int pass = 0; pass < 9; pass++) {
            Item stocked = item.with(item.owned().withLevels(levels(item, random)));

            assertExact(model.measure(stocked.owned()), LogSpaceModel.measure(stocked));
        }
    }

    @ParameterizedTest
    @Seeds
    void withDepotStockLaterPassesAgreeWithAFirstOneAtEveryOwnLevel(int seed) {
        Item plain = Items.withDepotHolding(item(seed), 25);
        Item item = seed % 3 == 0 ? Fixtures.scrapping(plain, 0.3, 0.4) : plain;
        int bases = item.part().root();
        StockModel model = Items.model(Method.EXACT, item);
        SplittableRandom random = new SplittableRandom(seed);

        for (int pass = 0; pass < PASSES; pass++) {
            Stock stock = item.owned().withLevels(levels(item, random)).withLevel(bases, random.nextInt(1, 30));
            int base = random.nextInt(bases);
            int level = random.nextInt(40);
            ServiceCurves later = model.at(stock);
            ServiceCurves first = Items.model(Method.EXACT, item).at(stock);

            assertExact(later.measure(stock.levels(bases)), first.measure(stock.levels(bases)));
            assertExact(
                    List.of(later.base(base).at(level)),
                    List.of(first.base(base).at(level)));
        }
    }

    /** These queues range from one band that has the steepest tilt, through one that has not, to several. */
    @ParameterizedTest
    @ValueSource(ints = {20, 40, 55, 70, 90, 130})
    void aLongQueueAtAnOverloadedDepotKeepsItsTail(int sparesEach) {
        Item item = new Cases(103).depotLoads(1.09, 1.1).item(8);
        StockModel model = Items.model(Method.EXACT, item);
        Item stocked = Items.withSparesAtEachBase(item, sparesEach);
        List<ServiceLevel> expected = LogSpaceModel.measure(stocked);

        for (int pass = 0; pass < PASSES; pass++) {
            assertExact(model.measure(stocked.owned()), expected);
            assertExact(model.at(stocked.owned()).measure(Items.spares(stocked)), expected);
        }
    }

    private static Item item(int seed) {
        return new Cases(seed)
                .fleets(1, 60)
                .depotLoads(0.05, seed % 4 == 0 ? 4 : 1.1)
                .shopLoadsUpTo(1.5)
                .item(1 + seed % 9);
    }

    private static int[] levels(Item item, SplittableRandom random) {
        return random.ints(item.part().root(), 0, random.nextInt(1, 30)).toArray();
    }
}
