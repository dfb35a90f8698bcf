package imes.testing;

import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.model.ShopId;
import imes.model.StockPoint;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded, invented fleets with shared shops and pools, in a planner's terms. */
public final class SharingCases {
    private final SplittableRandom random;
    private final Set<Feature> features;
    private int fewestParts = 3;
    private int mostParts = 24;
    private int fewestBases = 2;
    private int mostBases = 8;
    private double lowestLoad = 0.5;
    private double highestLoad = 0.95;

    /** What a case has. */
    public enum Feature {
        DEPOT_SHOP,
        BASE_SHOPS,
        POOLS,
        /** Channels of each part's own, at the depot of some and at the bases of some. */
        OWN_CHANNELS,
        DEPOT_STOCK,
        SCRAP,
        UNCERTAIN_RATES,
        CLASS_TARGET,
        FIXED_LEVELS
    }

    public SharingCases(long seed, Feature... features) {
        random = new SplittableRandom(seed);
        this.features = Set.of(features);
    }

    public SharingCases parts(int fewest, int most) {
        fewestParts = fewest;
        mostParts = most;
        return this;
    }

    public SharingCases bases(int fewest, int most) {
        fewestBases = fewest;
        mostBases = most;
        return this;
    }

    public SharingCases loads(double lowest, double highest) {
        lowestLoad = lowest;
        highestLoad = highest;
        return this;
    }

    /** With one shop at the depot, and pools of up to six bases. */
    public Draft next() {
        int bases = random.nextInt(fewestBases, mostBases + 1);
        return catalogue(random.nextInt(fewestParts, mostParts + 1), bases, 1, 1 + (bases - 1) / 6);
    }

    /** A part's repairs take from one to ten units of its shop's time, which is set to give the load. */
    public Draft catalogue(int parts, int bases, int shops, int pools) {
        DraftEditor tables = new DraftEditor(new Draft(ScenarioInfo.BLANK, List.of()));
        set(tables, Place.DEFAULTS, Field.HOLDING_RATE, 0.2);
        set(tables, Place.DEFAULTS, Field.SHORTAGE_COST, pick(0, 50_000, 250_000));
        set(tables, Place.DEFAULTS, Field.MIN_FILL_RATE, has(Feature.CLASS_TARGET) ? 0.6 : pick(0.85, 0.9, 0.95, 0.98));
        List<String> names =
                IntStream.rangeClosed(1, bases).mapToObj(i -> "Base " + i).toList();
        for (String base : names) {
            set(tables, Place.fleet(base, ""), Field.SYSTEMS, random.nextInt(4, 25));
            set(tables, Place.fleet(base, ""), Field.HOURS_RUN, random.nextInt(1800, 3000));
            set(tables, Place.base(base), Field.TIME_TO_DEPOT, between(1, 5) / 365);
            set(tables, Place.base(base), Field.TIME_FROM_DEPOT, between(1, 5) / 365);
        }
        for (int i = 0; i < pools && has(Feature.POOLS); i++) {
            Place pool = Place.pool("Pool " + (i + 1));
            tables.setPoolBases(pool.name(), names.subList(i * bases / pools, (i + 1) * bases / pools));
            set(tables, pool, Field.POOL_TIME, between(4, 36) / 8760);
            set(tables, pool, Field.LOAN_COST, pick(0, 200, 800));
        }
        IntStream.range(0, parts).forEach(i -> part(tables, "Part " + (i + 1), "Shop " + (1 + i % shops)));
        for (int i = 0; i < shops && has(Feature.DEPOT_SHOP); i++) {
            set(tables, Place.shop("Shop " + (i + 1), ""), Field.CHANNELS, random.nextInt(1, 3 + parts / shops / 2));
        }
        names.stream()
                .filter(any -> has(Feature.BASE_SHOPS))
                .forEach(base -> set(tables, Place.shop("Line", base), Field.CHANNELS, random.nextInt(1, 4)));
        return loaded(tables.build());
    }

    private void part(DraftEditor tables, String name, String shop) {
        Place part = Place.item(name);
        set(tables, part, Field.UNIT_PRICE, Math.rint(3_000 * Math.pow(50, random.nextDouble())));
        set(tables, part, Field.PER_SYSTEM, random.nextInt(1, 3));
        set(tables, part, Field.MTBUR, Math.rint(2_000 * Math.pow(8, random.nextDouble())));
        if (has(Feature.DEPOT_SHOP)) {
            tables.change(part, values -> values.with(Field.DEPOT_SHOP, new Cell.Name(shop)));
            set(tables, part, Field.DEPOT_REPAIR_TIME, Math.pow(10, random.nextDouble()));
        } else if (sometimes(Feature.OWN_CHANNELS)) {
            set(tables, part, Field.DEPOT_CHANNELS, random.nextInt(1, 6));
            set(tables, part, Field.DEPOT_REPAIR_TIME, 1);
        } else {
            set(tables, part, Field.DEPOT_TURNAROUND, between(15, 60) / 365);
        }
        if (has(Feature.BASE_SHOPS) ? random.nextInt(3) > 0 : sometimes(Feature.OWN_CHANNELS)) {
            set(tables, part, Field.BASE_REPAIR_SHARE, between(0.2, 0.6));
            set(tables, part, Field.REPAIR_TIME, Math.pow(10, random.nextDouble()));
            tables.change(
                    part,
                    values -> has(Feature.BASE_SHOPS)
                            ? values.with(Field.SHOP, new Cell.Name("Line"))
                            : values.with(Field.CHANNELS, 1));
        }
        if (sometimes(Feature.DEPOT_STOCK)) {
            set(tables, part, Field.DEPOT_HOLDS_STOCK, 1);
        }
        if (sometimes(Feature.SCRAP)) {
            set(tables, part, Field.SCRAP_RATE, between(0.02, 0.15));
            set(tables, part, Field.LEAD_TIME, between(0.2, 0.5));
        }
        if (sometimes(Feature.UNCERTAIN_RATES)) {
            set(tables, part, Field.RATE_SPREAD, between(0.1, 0.3));
        }
        if (sometimes(Feature.FIXED_LEVELS)) {
            set(tables, Place.row(name, "Base 1"), Field.FIXED_SPARES, random.nextInt(1, 5));
        }
        if (has(Feature.CLASS_TARGET)) {
            tables.setClass(name, "All");
            set(tables, Place.ofClass("All"), Field.GROUP_FILL_RATE, 0.95);
        }
    }

    /** Scales the repair times of each shop with a limit. Shops at bases and of one part run at 30% to 80%. */
    private Draft loaded(Draft draft) {
        List<Item> items = draft.toScenario().items();
        Map<ShopId, Double> loads = new LinkedHashMap<>();
        for (Item item : items) {
            item.part()
                    .shopUses()
                    .forEach(use -> loads.merge(use.id(), item.part().load(use.point(), item.owned()), Double::sum));
        }
        loads.replaceAll((shop, load) ->
                (shop.site().isDepot() ? between(lowestLoad, highestLoad) : between(0.3, Math.min(0.8, highestLoad)))
                        / load);
        DraftEditor tables = new DraftEditor(draft);
        for (Item item : items) {
            for (int index : item.part().depotFirst()) {
                StockPoint point = item.part().point(index);
                double load = item.part().load(index, item.owned());
                if (load > 0) {
                    double time =
                            point.work(1) * point.shop().map(loads::get).orElseGet(() -> between(0.3, 0.8) / load);
                    if (point.runs()) {
                        set(tables, Place.row(item.name(), point.name()), Field.REPAIR_TIME, time);
                    } else {
                        set(tables, Place.item(item.name()), Field.DEPOT_REPAIR_TIME, time);
                    }
                }
            }
        }
        return tables.build();
    }

    private static void set(DraftEditor tables, Place place, Field field, double value) {
        tables.change(place, values -> values.with(field, value));
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean sometimes(Feature feature) {
        return has(feature) && random.nextInt(3) == 0;
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
