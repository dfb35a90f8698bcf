package imes.testing;

import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Seeded, invented catalogues of parts as they are learnt from real histories: most are slow, all are lumpy, and all have an uncertain rate. */
public final class LearntCases {
    private LearntCases() {}

    /**
     * Each part has 0.5 to 3,000 removals a year and a turnaround of two months. One store has 20,000 units installed, and each of
     * several bases has 4 to 24. With {@code plain}, the same parts have known rates and single removals.
     */
    public static Draft of(long seed, int parts, int bases, boolean plain) {
        SplittableRandom random = new SplittableRandom(seed).split();
        StringJoiner items = new StringJoiner(",");
        for (int part = 0; part < parts; part++) {
            double size = random.nextDouble();
            double removals = 0.5 * Math.pow(6_000, size);
            double ratio = 1.2 * Math.pow(5_000 / 1.2, Math.pow(0.6 * size + 0.4 * random.nextDouble(), 1.35));
            double spread = 0.1 * Math.pow(14, random.nextDouble());
            int[] fleets =
                    bases == 1 ? new int[] {20_000} : random.ints(bases, 4, 25).toArray();
            StringJoiner rows = new StringJoiner(",");
            for (int base = 0; base < bases; base++) {
                rows.add("{\"name\": \"Base %s\", \"operating\": %s, \"failureRate\": %s}"
                        .formatted(
                                base + 1,
                                fleets[base],
                                removals / Arrays.stream(fleets).sum()));
            }
            items.add("""
                    {"name": "Part %s", "unitPrice": %s, "minFillRate": %s, "varianceRatio": %s, "rateSpread": %s,
                     "depot": {"turnaround": "2 months"}, "bases": [%s]}""".formatted(
                            part + 1,
                            Math.round(Math.pow(10, 5 * random.nextDouble())),
                            random.nextBoolean() ? 0.9 : 0.95,
                            plain ? 1 : ratio,
                            plain ? 0 : spread,
                            rows));
        }
        return Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "targetMeasure": "removals"}, "items": [%s]}""".formatted(items));
    }

    /** With one target for all the parts, in place of their own. */
    public static Draft inOneClass(Draft draft) {
        Draft joined = draft.map(item -> item.withClass("All"))
                .change(Place.ofClass("All"), row -> row.with(Field.GROUP_FILL_RATE, 0.95));
        return Inputs.of(joined)
                .adjusted(List.of(Adjustment.set(Field.MIN_FILL_RATE, 0)))
                .draft();
    }

    /** With all the bases in one pool. */
    public static Draft inOnePool(Draft draft) {
        DraftEditor tables = new DraftEditor(draft);
        tables.setPoolBases("All", draft.baseNames());
        tables.change(Place.pool("All"), row -> row.with(Field.POOL_TIME, 0.5 / 365));
        return tables.build();
    }
}
