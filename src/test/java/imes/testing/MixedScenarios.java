package imes.testing;

import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.TargetMeasure;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Seeded, invented scenarios in which the features meet. Every second seed has them all, and the others a random choice. Every third has batches too. */
public record MixedScenarios(Draft draft, boolean sizesChannels) {
    public static MixedScenarios of(long seed, int mostParts, int mostBases) {
        SplittableRandom random = new SplittableRandom(seed).split();
        BooleanSupplier has = () -> seed % 2 == 0 || random.nextBoolean();
        SharingCases.Feature[] features = Stream.of(SharingCases.Feature.values())
                .filter(feature -> feature != SharingCases.Feature.CLASS_TARGET && has.getAsBoolean())
                .toArray(SharingCases.Feature[]::new);
        Draft plain = new SharingCases(seed, features)
                .parts(2, mostParts)
                .bases(2, mostBases)
                .loads(0.5, 0.9)
                .next();
        DraftEditor tables = new DraftEditor(plain);
        List<String> bases = plain.baseNames();
        boolean classes = has.getAsBoolean();
        boolean closedBase = has.getAsBoolean();
        boolean histories = List.of(features).contains(SharingCases.Feature.UNCERTAIN_RATES);
        if (classes) {
            set(tables, Place.ofClass("Go"), Field.GROUP_FILL_RATE, 0.9 + 0.02 * random.nextInt(4));
            set(tables, Place.ofClass("Go"), Field.MIN_FILL_RATE, 0.5 * random.nextInt(2));
            set(tables, Place.ofClass("Cabin"), Field.GROUNDS_SYSTEM, 0);
        }
        for (Item item : plain.toScenario().items()) {
            Place part = Place.item(item.name());
            bases.forEach(base -> set(tables, Place.row(item.name(), base), Field.SPARES, random.nextInt(4)));
            if (classes) {
                tables.setClass(
                        item.name(), List.of("Go", "Go", "Go", "Cabin", "").get(random.nextInt(5)));
            }
            if (random.nextInt(5) == 0) {
                set(tables, part, Field.DEPOT_SPARES, item.part().depot().holdsStock() ? random.nextInt(3) : 0);
            }
            if (closedBase && random.nextInt(4) == 0) {
                set(tables, Place.row(item.name(), "Closed"), Field.OPERATING, 0);
                set(tables, Place.row(item.name(), "Closed"), Field.SPARES, random.nextInt(1, 5));
            }
            if (histories && random.nextInt(8) == 0) {
                int removals = random.nextInt(10, 60);
                set(tables, part, Field.HISTORY_REMOVALS, removals);
                set(
                        tables,
                        part,
                        Field.HISTORY_HOURS,
                        removals * mtbur(plain, item) * (0.95 + 0.2 * random.nextDouble()));
            }
            if (item.part().depot().shop().isEmpty()
                    && item.owned().channels(item.part().root()).isPresent()) {
                set(tables, part, Field.DEPOT_CHANNEL_COST, 5_000);
            }
        }
        plain.tables().shops().stream()
                .filter(shop -> shop.base().isEmpty() || random.nextInt(4) == 0)
                .forEach(shop -> set(tables, shop.place(), Field.CHANNEL_COST, 5_000 * random.nextInt(1, 8)));
        boolean sizesChannels = random.nextInt(4) == 0;
        if (seed % 3 == 0) {
            addBatches(tables, plain, random);
        }
        return new MixedScenarios(tables.build(), sizesChannels);
    }

    /** Two parts in three get batches, and every second part says what its target counts. */
    private static void addBatches(DraftEditor tables, Draft plain, SplittableRandom random) {
        for (ItemDraft item : plain.items()) {
            Place part = Place.item(item.name());
            if (random.nextInt(3) > 0) {
                set(tables, part, Field.VARIANCE_RATIO, 1.2 * Math.pow(25, random.nextDouble()));
            }
            if (random.nextBoolean()) {
                String measure = TargetMeasure.values()[random.nextInt(3)].key();
                set(
                        tables,
                        part,
                        Field.TARGET_MEASURE,
                        Field.TARGET_MEASURE.range().placeOf(measure));
            }
        }
    }

    public SolverOptions options() {
        return new SolverOptions(Method.EXACT, sizesChannels);
    }

    private static double mtbur(Draft draft, Item item) {
        return draft.items().stream()
                .filter(each -> each.name().equals(item.name()))
                .findFirst()
                .orElseThrow()
                .values()
                .number(Field.MTBUR, CalendarUnit.YEAR);
    }

    private static void set(DraftEditor tables, Place place, Field field, double value) {
        tables.change(place, values -> values.with(field, value));
    }
}
