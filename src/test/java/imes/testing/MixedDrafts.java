package imes.testing;

import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import java.util.List;
import java.util.SplittableRandom;

/** Valid drafts that state their facts in every table and term: classes, fleets, histories, shops and pools together. */
public final class MixedDrafts {
    public static final List<String> BASES = List.of("Alder", "Birch", "Cedar");
    public static final List<String> TYPES = List.of("Jet", "Prop");
    public static final List<String> ITEMS = List.of("P-1", "P-2", "P-3", "P-4");
    private static final List<String> CLASSES = List.of("Go", "No-go");

    private final SplittableRandom random;
    private final int mostTypes;
    private final DraftEditor tables = new DraftEditor(new Draft(ScenarioInfo.BLANK, List.of()));

    private MixedDrafts(long seed) {
        random = new SplittableRandom(seed);
        mostTypes = seed % 4 == 0 ? 1 : 2;
    }

    public static Draft of(long seed) {
        MixedDrafts draft = new MixedDrafts(seed);
        draft.addSharedTables();
        ITEMS.forEach(draft::addItem);
        return draft.tables.build();
    }

    private void addSharedTables() {
        set(Place.DEFAULTS, Field.HOURS_RUN, 1000, 3000);
        set(Place.DEFAULTS, Field.CYCLES_RUN, 800, 2000);
        set(Place.DEFAULTS, Field.HOLDING_RATE, 0.1, 0.3);
        set(Place.DEFAULTS, Field.MIN_FILL_RATE, 0.5, 0.7);
        set(Place.DEFAULTS, Field.DEPOT_TURNAROUND, 0.05, 0.1);
        set(Place.DEFAULTS, Field.REPAIR_TIME, 0.001, 0.01);
        set(Place.DEFAULTS, Field.LEAD_TIME, 0.1, 0.4);
        override(Place.DEFAULTS);
        for (String base : BASES) {
            override(Place.base(base));
            for (String type : TYPES.subList(0, base.equals("Alder") || chance(0.5) ? mostTypes : 1)) {
                set(Place.fleet(base, type), Field.SYSTEMS, 2, 12);
                override(Place.fleet(base, type));
            }
            set(Place.shop("Bench", base), Field.CHANNELS, 2, 6);
        }
        set(Place.shop("Heavy", ""), Field.CHANNELS, 4, 9);
        set(Place.shop("Heavy", ""), Field.CHANNEL_COST, 1000, 9000);
        CLASSES.forEach(name -> override(Place.ofClass(name)));
        if (chance(0.5)) {
            set(Place.ofClass("Go"), Field.GROUP_FILL_RATE, 0.6, 0.75);
        }
        if (chance(0.5)) {
            tables.setPoolBases("West", BASES.subList(0, 2));
            set(Place.pool("West"), Field.POOL_TIME, 0.001, 0.005);
            set(Place.pool("West"), Field.LOAN_COST, 100, 900);
        }
    }

    private void addItem(String name) {
        Place item = Place.item(name);
        set(item, Field.UNIT_PRICE, 1000, 50_000);
        tables.setClass(name, chance(0.3) ? "" : CLASSES.get(random.nextInt(2)));
        if (chance(0.4)) {
            TYPES.subList(0, 1 + random.nextInt(mostTypes))
                    .forEach(type -> set(Place.fitment(name, type), Field.UNITS_FITTED, 2, 5));
        } else {
            set(item, Field.PER_SYSTEM, 1, 4);
        }
        boolean history = chance(0.6);
        if (history) {
            set(item, Field.HISTORY_REMOVALS, 0, 60);
            set(item, Field.HISTORY_HOURS, 20_000, 200_000);
        }
        boolean rated = !history || chance(0.7);
        if (rated) {
            setRate(item);
        }
        override(item);
        if (chance(0.3)) {
            set(item, Field.DEPOT_REPAIR_TIME, 0.001, 0.01);
            tables.change(item, values -> values.with(Field.DEPOT_SHOP, new Cell.Name("Heavy")));
        }
        if (chance(0.3)) {
            tables.change(item, values -> values.with(Field.SHOP, new Cell.Name("Bench")));
        }
        BASES.stream().filter(base -> chance(0.5)).forEach(base -> addRow(Place.row(name, base), rated));
        if (chance(0.2)) {
            tables.change(
                    Place.row(name, "Closed"),
                    values -> values.with(Field.OPERATING, 0).with(Field.SPARES, 2));
        }
    }

    private void addRow(Place row, boolean rated) {
        set(row, Field.SPARES, 0, 5);
        override(row);
        if (rated && chance(0.4)) {
            setRate(row);
        }
        if (chance(0.2)) {
            set(row, Field.OPERATING, 5, 30);
        }
    }

    private void setRate(Place place) {
        Field term = List.of(Field.MTBUR, Field.MTBF, Field.MCBUR, Field.FAILURE_RATE)
                .get(random.nextInt(4));
        if (term == Field.FAILURE_RATE) {
            set(place, term, 0.2, 1.5);
        } else {
            set(place, term, 2000, 9000);
        }
    }

    /** States some of the fields that this table can. */
    private void override(Place place) {
        tables.add(place);
        sometimes(place, Field.HOURS_RUN, 1000, 3000);
        sometimes(place, Field.CYCLES_RUN, 800, 2000);
        sometimes(place, Field.NO_FAULT_FOUND, 0.05, 0.3);
        sometimes(place, Field.GROUNDS_SYSTEM, 0, 1);
        sometimes(place, Field.RATE_FACTOR, 0.5, 2);
        sometimes(place, Field.RATE_SPREAD, 0.2, 0.8);
        sometimes(place, Field.SCRAP_RATE, 0.05, 0.3);
        sometimes(place, Field.BASE_REPAIR_SHARE, 0.1, 0.5);
        sometimes(place, Field.TURNAROUND, 0.01, 0.05);
        sometimes(place, Field.CHANNELS, 2, 6);
        sometimes(place, Field.TIME_TO_DEPOT, 0.005, 0.02);
        sometimes(place, Field.TIME_FROM_DEPOT, 0.005, 0.02);
        sometimes(place, Field.HOLDING_COST, 500, 5000);
        sometimes(place, Field.SHORTAGE_COST, 10_000, 90_000);
        sometimes(place, Field.MIN_FILL_RATE, 0.5, 0.7);
        sometimes(place, Field.DEPOT_REPAIR_RATE, 20, 90);
        sometimes(place, Field.DEPOT_CHANNELS, 3, 9);
        sometimes(place, Field.DEPOT_HOLDING_COST, 500, 5000);
    }

    private void sometimes(Place place, Field field, double from, double to) {
        if (field.allowedAt(place.level()) && chance(0.25)) {
            set(place, field, from, to);
        }
    }

    private void set(Place place, Field field, double from, double to) {
        double value = field.range().clamp(random.nextDouble(from, to));
        tables.change(place, values -> values.with(field, value));
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}
