package imes.benchmark;

import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Adjustment;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.LearntCases;
import imes.testing.SharingCases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** The commands on generated catalogues. */
final class CatalogueSpeed {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private CatalogueSpeed() {}

    static void run() throws Exception {
        String small = catalogue(2_000).toString();
        Draft tables = fleet(2_000, 20);
        Draft turnarounds = Inputs.of(tables)
                .adjusted(List.of(Adjustment.set(Field.DEPOT_TURNAROUND, 0.06)))
                .draft();
        convertAndSolve(small)
                .add("solve-tenfold", "solve", catalogue(20_000).toString(), "--format", "json")
                .add("frontier", "frontier", small, "--budget", "6e7", "--format", "json")
                .solve("tables", tables)
                .solve("cells", Flattening.of(tables.toScenario()))
                .solve("turnarounds", turnarounds)
                .solve("uncertain", withSpread(turnarounds))
                .solve("uncertain-queues", withSpread(tables))
                .solve("class", inOneClass(tables))
                .measure(
                        ROUNDS,
                        "solve / convert",
                        "solve-tenfold / solve",
                        "frontier / solve",
                        "tables / cells",
                        "uncertain / turnarounds",
                        "uncertain-queues / tables",
                        "class / tables");
    }

    /** The first row of {@link #run} alone. */
    static void againstConvert() throws Exception {
        convertAndSolve(catalogue(2_000).toString()).measure(ROUNDS, "solve / convert");
    }

    private static Runs convertAndSolve(String file) {
        return new Runs()
                .add("convert", "convert", file, Benchmarks.scratch("copy.imes").toString())
                .add("solve", "solve", file, "--format", "json");
    }

    static void tornado() throws Exception {
        String airline = "sample-scenarios/regional-airline.imes";
        new Runs()
                .add("solve", "solve", airline)
                .add("tornado", "analyze", airline, "--kind", "tornado")
                .measure(ROUNDS, "tornado / solve");
    }

    /** Parts as they are learnt from real histories, against the same parts with known rates and single removals. */
    static void learnt() throws Exception {
        for (int bases : new int[] {1, 10}) {
            System.out.println(bases + " bases");
            Draft plain = LearntCases.of(1, 5_000, bases, true);
            Draft lumpy = LearntCases.of(1, 5_000, bases, false);
            new Runs()
                    .solve("plain", plain)
                    .solve("lumpy", lumpy)
                    .solve("plain-class", LearntCases.inOneClass(plain))
                    .solve("lumpy-class", LearntCases.inOneClass(lumpy))
                    .add("plain-budget", "frontier", Runs.saved(plain, "plain"), "--budget", "3e9", "--format", "json")
                    .add("lumpy-budget", "frontier", Runs.saved(lumpy, "lumpy"), "--budget", "3e9", "--format", "json")
                    .measure(ROUNDS, "lumpy / plain", "lumpy-class / plain-class", "lumpy-budget / plain-budget");
        }
    }

    /** The plain case has like parts, each with a turnaround, at bases that do not lend. */
    static void sharing() throws Exception {
        new Runs()
                .solve("plain", new SharingCases(1).catalogue(2_000, 20, 20, 4))
                .solve("shops", new SharingCases(1, SharingCases.Feature.DEPOT_SHOP).catalogue(2_000, 20, 20, 4))
                .solve("shops-pools", shared())
                .solve(
                        "all-joined",
                        new SharingCases(
                                        1,
                                        SharingCases.Feature.DEPOT_SHOP,
                                        SharingCases.Feature.BASE_SHOPS,
                                        SharingCases.Feature.POOLS)
                                .catalogue(2_000, 20, 20, 4))
                .measure(ROUNDS, "shops / plain", "shops-pools / plain", "all-joined / plain");
    }

    /** 2,000 items at 20 bases, in 20 shops at 50% to 95% load and in 4 pools. */
    static Draft shared() {
        return new SharingCases(1, SharingCases.Feature.DEPOT_SHOP, SharingCases.Feature.POOLS)
                .catalogue(2_000, 20, 20, 4);
    }

    static Path catalogue(int items) throws IOException {
        Path file = Benchmarks.scratch("catalogue-" + items + ".imes");
        ScenarioFiles.write(Flattening.of(new Cases(1).catalogue(items, 20)), file);
        return file;
    }

    private static Draft withSpread(Draft draft) {
        return draft.change(Place.DEFAULTS, row -> row.with(Field.RATE_SPREAD, 0.3));
    }

    /** With no other reason to hold stock, so that the class's target binds. */
    private static Draft inOneClass(Draft draft) {
        return draft.map(item -> item.withClass("All"))
                .change(
                        Place.ofClass("All"),
                        row -> row.with(Field.GROUP_FILL_RATE, 0.95)
                                .with(Field.MIN_FILL_RATE, 0)
                                .with(Field.SHORTAGE_COST, 0));
    }

    /** The hard case for tables: two types at every base, and a row of stock for every part there. */
    private static Draft fleet(int parts, int bases) {
        SplittableRandom random = new SplittableRandom(1);
        DraftEditor tables = new DraftEditor(new Draft(ScenarioInfo.BLANK, List.of()));
        tables.change(
                Place.DEFAULTS,
                row -> row.with(Field.HOLDING_RATE, 0.2)
                        .with(Field.SHORTAGE_COST, 250_000)
                        .with(Field.MIN_FILL_RATE, 0.9));
        for (int b = 0; b < bases; b++) {
            tables.change(
                    Place.base("Base " + b),
                    row -> row.with(Field.TIME_FROM_DEPOT, Cell.Time.of(random.nextInt(1, 6), CalendarUnit.DAY)));
            for (String type : List.of("Jet", "Turboprop")) {
                tables.change(
                        Place.fleet("Base " + b, type),
                        row -> row.with(Field.SYSTEMS, random.nextInt(1, 7))
                                .with(Field.HOURS_RUN, random.nextInt(1800, 3200)));
            }
        }
        for (int p = 0; p < parts; p++) {
            tables.change(
                    Place.item("Part " + p),
                    row -> row.with(Field.UNIT_PRICE, 1000 * random.nextInt(2, 100))
                            .with(Field.PER_SYSTEM, random.nextInt(1, 4))
                            .with(Field.MTBUR, random.nextInt(2000, 12_000))
                            .with(Field.DEPOT_REPAIR_TIME, Cell.Time.of(random.nextInt(5, 15), CalendarUnit.DAY))
                            .with(Field.DEPOT_CHANNELS, 30));
            for (int b = 0; b < bases; b++) {
                tables.change(Place.row("Part " + p, "Base " + b), row -> row.with(Field.SPARES, random.nextInt(1, 5)));
            }
        }
        return tables.build();
    }
}
