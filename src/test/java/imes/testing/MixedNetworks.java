package imes.testing;

import imes.model.Item;
import imes.model.StockPoint;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded, invented networks in which hubs and sub-parts meet the other features. */
public final class MixedNetworks {
    private MixedNetworks() {}

    public static MixedScenarios of(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        List<NetworkCases.Feature> features = new ArrayList<>();
        if (seed % 3 != 1) {
            features.add(NetworkCases.Feature.HUBS);
        }
        if (seed % 3 != 2) {
            features.add(NetworkCases.Feature.SUB_PARTS);
        }
        Stream.of(
                        NetworkCases.Feature.SHARED_SHOPS,
                        NetworkCases.Feature.UNCERTAIN_RATES,
                        random.nextBoolean() ? NetworkCases.Feature.POOLS : NetworkCases.Feature.BATCHES)
                .filter(feature -> random.nextInt(3) == 0)
                .forEach(features::add);
        Draft plain = new NetworkCases(seed, features.toArray(NetworkCases.Feature[]::new))
                .loads(0.4, 0.8)
                .next();
        DraftEditor tables = new DraftEditor(plain);
        boolean classes = random.nextBoolean();
        for (String name : classes ? List.of("Go", "Go if") : List.<String>of()) {
            tables.change(
                    Place.ofClass(name),
                    values -> values.with(Field.GROUP_FILL_RATE, 0.9 + 0.02 * random.nextInt(4))
                            .with(Field.MIN_FILL_RATE, 0.5));
        }
        for (Item item : plain.toScenario().items()) {
            if (classes && !item.part().isSubPart()) {
                tables.setClass(item.name(), List.of("Go", "Go", "Go if", "").get(random.nextInt(4)));
            }
            for (StockPoint point : item.part().points()) {
                point.site()
                        .baseName()
                        .ifPresent(
                                base -> tables.change(Place.row(item.name(), base), values -> stocked(values, random)));
            }
            if (item.part().depot().shop().isEmpty()
                    && item.owned().channels(item.part().root()).isPresent()) {
                tables.change(Place.item(item.name()), values -> values.with(Field.DEPOT_CHANNEL_COST, 5_000));
            }
        }
        plain.tables()
                .shops()
                .forEach(shop -> tables.change(shop.place(), values -> values.with(Field.CHANNEL_COST, 10_000)));
        return new MixedScenarios(tables.build(), random.nextInt(4) == 0);
    }

    private static FieldValues stocked(FieldValues values, SplittableRandom random) {
        FieldValues owning = values.with(Field.SPARES, random.nextInt(4));
        return random.nextInt(25) == 0 ? owning.with(Field.FIXED_SPARES, random.nextInt(4)) : owning;
    }
}
