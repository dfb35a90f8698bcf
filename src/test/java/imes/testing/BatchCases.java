package imes.testing;

import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Seeded, invented parts whose removals come in batches. */
public final class BatchCases {
    private BatchCases() {}

    /** Half have depot stock, and some have scrap or an uncertain rate. With {@code limited}, the depot runs at 50% to 90%. */
    public static Draft of(long seed, boolean limited) {
        SplittableRandom random = new SplittableRandom(seed).split();
        StringJoiner bases = new StringJoiner(",");
        double scrap = random.nextInt(4) == 0 ? 0.2 : 0;
        double toDepot = 0;
        for (int base = random.nextInt(1, 6); base > 0; base--) {
            int fleet = random.nextInt(8, 60);
            double rate = random.nextDouble(0.1, 0.8);
            double share = random.nextBoolean() ? 0 : random.nextDouble(0.1, 0.6);
            double repaired = fleet * rate * (1 - scrap);
            toDepot += repaired * (1 - share);
            String shop = limited && share > 0 && random.nextBoolean()
                    ? "\"channels\": 1, \"repairTime\": " + random.nextDouble(0.1, 0.6) / (repaired * share)
                    : "\"turnaround\": \"" + random.nextInt(3, 30) + " days\"";
            bases.add("""
                    {"name": "Base %s", "operating": %s, "failureRate": %s, "baseRepairShare": %s, %s,
                     "timeToDepot": "%s days", "timeFromDepot": "%s days"}""".formatted(base, fleet, rate, share, shop, random.nextInt(1, 8), random.nextInt(1, 8)));
        }
        boolean uncertain = random.nextInt(5) == 0;
        int channels = random.nextInt(1, 6);
        String depot = limited
                ? "\"channels\": " + channels + ", \"repairTime\": "
                        + channels * random.nextDouble(0.5, uncertain ? 0.6 : 0.9) / toDepot
                : "\"turnaround\": \"" + random.nextInt(15, 90) + " days\"";
        return Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"holdingCost": 1000, "minFillRate": %s},
                 "items": [{"name": "Part", "varianceRatio": %s, "rateSpread": %s, "scrapRate": %s, "leadTime": "120 days",
                            "depot": {"holdsStock": %s, %s}, "bases": [%s]}]}""".formatted(
                        0.85 + 0.05 * random.nextInt(3),
                        random.nextDouble(1.2, 6),
                        uncertain ? 0.2 : 0,
                        scrap,
                        random.nextBoolean(),
                        depot,
                        bases));
    }

    /** One part at 2 to 6 bases in a pool. */
    public static Draft inPool(long seed) {
        return lumpy(
                seed,
                sharing(seed, SharingCases.Feature.POOLS, SharingCases.Feature.OWN_CHANNELS)
                        .parts(1, 1));
    }

    /** 2 to 6 parts in a depot shop at 50% to 80% load. Every second case has shops at the bases too. */
    public static Draft inShops(long seed, boolean pooled) {
        List<SharingCases.Feature> features = new ArrayList<>(List.of(SharingCases.Feature.DEPOT_SHOP));
        if (seed % 2 == 0) {
            features.add(SharingCases.Feature.BASE_SHOPS);
        }
        if (pooled) {
            features.add(SharingCases.Feature.POOLS);
        }
        return lumpy(
                seed,
                sharing(seed, features.toArray(SharingCases.Feature[]::new)).parts(2, 6));
    }

    private static SharingCases sharing(long seed, SharingCases.Feature... features) {
        Stream<SharingCases.Feature> always = Stream.of(
                SharingCases.Feature.DEPOT_STOCK, SharingCases.Feature.SCRAP, SharingCases.Feature.UNCERTAIN_RATES);
        return new SharingCases(seed, Stream.concat(always, Stream.of(features)).toArray(SharingCases.Feature[]::new))
                .bases(2, 6)
                .loads(0.5, 0.8);
    }

    /** Every third part keeps its single removals, and the others get variance ratios of 1.2 to 6. */
    private static Draft lumpy(long seed, SharingCases cases) {
        SplittableRandom random = new SplittableRandom(seed).split();
        Draft draft = cases.next();
        DraftEditor tables = new DraftEditor(draft);
        for (int i = 0; i < draft.items().size(); i++) {
            double ratio = i % 3 == 1 ? 1 : random.nextDouble(1.2, 6);
            tables.change(Place.item(draft.items().get(i).name()), row -> row.with(Field.VARIANCE_RATIO, ratio));
        }
        return tables.build();
    }
}
