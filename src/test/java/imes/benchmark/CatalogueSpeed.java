package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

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
import imes.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole runs of target/imes.jar on generated catalogues, in a 512 MB heap. */
final class CatalogueSpeed {
    private static final int ROUNDS = 5;

    private CatalogueSpeed() {}

    static void run() throws Exception {
        String small = catalogue(2_000).toString();
        String large = catalogue(20_000).toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "convert",
                List.of("convert", small, Benchmarks.scratch("copy.imes").toString()));
        commands.put("solve", List.of("solve", small, "--format", "json"));
        commands.put("solve-table", List.of("solve", small));
        commands.put("solve-tenfold", List.of("solve", large, "--format", "json"));
        commands.put("frontier", List.of("frontier", small, "--budget", "6e7", "--format", "json"));
        Draft tables = fleet(2_000, 20);
        commands.put("solve-tables", List.of("solve", saved(tables, "tables"), "--format", "json"));
        commands.put(
                "solve-cells",
                List.of("solve", saved(Flattening.of(tables.toScenario()), "cells"), "--format", "json"));
        Draft turnarounds = Inputs.of(tables)
                .adjusted(List.of(Adjustment.set(Field.DEPOT_TURNAROUND, 0.06)))
                .draft();
        Map.of(
                        "turnarounds",
                        turnarounds,
                        "uncertain",
                        withSpread(turnarounds),
                        "uncertain-queues",
                        withSpread(tables),
                        "class",
                        inOneClass(tables))
                .forEach((name, draft) -> commands.put(name, List.of("solve", saved(draft, name), "--format", "json")));
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(seconds(command.getKey(), command.getValue()));
            }
        }
        ToDoubleFunction<String> median =
                name -> Benchmarks.percentile(times.get(name).stream().mapToDouble(time -> time), 0.5);
        times.keySet().forEach(name -> System.out.printf("%-14s %.2f s%n", name, median.applyAsDouble(name)));
        for (String ratio : List.of(
                "solve / convert",
                "solve-table / convert",
                "solve-tenfold / solve",
                "frontier / solve",
                "solve-tables / solve-cells",
                "uncertain / turnarounds",
                "uncertain-queues / solve-tables",
                "class / solve-tables")) {
            System.out.printf(
                    "%s: %.2f%n",
                    ratio, median.applyAsDouble(ratio.split(" / ")[0]) / median.applyAsDouble(ratio.split(" / ")[1]));
        }
        for (String name :
                List.of("solve", "solve-tenfold", "solve-tables", "uncertain", "uncertain-queues", "class")) {
            try (Stream<String> lines = Files.lines(Benchmarks.scratch(name + ".out"))) {
                System.out.println(name + ": "
                        + lines.filter(line -> line.contains("\"status\""))
                                .collect(Collectors.groupingBy(String::strip, Collectors.counting())));
            }
        }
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

    private static String saved(Draft draft, String name) {
        Path file = Benchmarks.scratch(name + ".imes");
        ScenarioFiles.write(draft, file);
        return file.toString();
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

    private static double seconds(String name, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-Xmx512m", "-jar", "target/imes.jar"));
        command.addAll(arguments);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(Benchmarks.scratch(name + ".out").toFile())
                .redirectError(Benchmarks.scratch(name + ".err").toFile())
                .start()
                .waitFor();
        assertThat(status).as(name).isZero();
        return (System.nanoTime() - start) / 1e9;
    }
}
