package imes.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import imes.io.importer.mapping.Mapping;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.io.scenario.ScenarioReader;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.Table;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.wording.Units;
import imes.work.Progress;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The test data in src/test/resources. */
public final class Fixtures {
    public static final Units UNITS = Units.of(ScenarioInfo.BLANK, CostBasis.RUNNING_COST);

    /** Shops at the depot and at a base, and a pool, with names that a spreadsheet would change. */
    public static final Path SHARING = path("formats/version-2-sharing.imes");

    private Fixtures() {}

    /** One column of a table, as people see it. */
    public static List<String> shown(Table table, String key) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(key).at(row).show())
                .toList();
    }

    public static Path path(String name) {
        return Path.of("src/test/resources/imes", name);
    }

    public static Scenario scenario(String name) {
        try (Reader reader = Files.newBufferedReader(path(name))) {
            return ScenarioReader.read(reader).toScenario();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A scenario file or a parts list, read as the commands read it. */
    public static Scenario scenario(Path file) {
        return ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, notice -> {})
                .toScenario();
    }

    public static JsonNode json(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Item firstItem(Sample sample) {
        return sample.read().toScenario().items().get(0);
    }

    public static Item table1() {
        return firstItem(Sample.KIM_TABLE_1);
    }

    public static Item with(Item item, Field field, double value) {
        return ItemEdit.of(item).with(field, value).toItem();
    }

    public static Item named(Item item, String name) {
        return Items.of(
                name,
                item.description(),
                item.part().unitPrice(),
                item.part().perSystem(),
                Items.bases(item),
                Items.depot(item));
    }

    public static Inputs inputs(Item... items) {
        return Inputs.of(Flattening.of(scenarioOf(items)));
    }

    /** A scenario file's text, in which ' stands for ". */
    public static Draft draft(String json) {
        try {
            return ScenarioReader.read(new StringReader(json.replace('\'', '"')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The airline as version 1 states it, with every cell worked out. */
    public static Draft flatAirline() {
        return draft(path("release-1.0.0/in/regional-airline.imes"));
    }

    /** Two types, a class, overrides and scrap. */
    public static Draft mixedFleet() {
        return draft(path("reference/fleet/mixed-fleet.imes"));
    }

    public static Draft draft(Path file) {
        return ScenarioFiles.readDraft(file, Optional.empty());
    }

    /** From a scenario file or a list. */
    public static Draft opened(Path file) {
        return ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, read -> {});
    }

    public static Result evaluate(Scenario scenario) {
        return Planner.evaluate(scenario, SolverOptions.EXACT, Progress.NONE);
    }

    public static Item item(Scenario scenario, String name) {
        return scenario.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Result solve(Item... items) {
        return Planner.solve(scenarioOf(items), SolverOptions.EXACT, Progress.NONE);
    }

    public static Result solve(Draft draft) {
        return Planner.solve(draft.toScenario(), SolverOptions.EXACT, Progress.NONE);
    }

    /** With scrap at every base. */
    public static Item scrapping(Item item, double share, double leadTime) {
        return ItemEdit.of(item)
                .with(Field.SCRAP_RATE, share)
                .with(Field.LEAD_TIME, leadTime)
                .toItem();
    }

    public static Scenario scenarioOf(Item... items) {
        return new Scenario(ScenarioInfo.BLANK, List.of(items));
    }

    /** The error budget of an exact result: 1e-9, absolute, or relative above 1. */
    public static void assertExact(double actual, double expected, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }

    public static void assertExact(List<ServiceLevel> actual, List<ServiceLevel> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertExact(actual.get(i).fillRate(), expected.get(i).fillRate(), "fill rate " + i);
            assertExact(actual.get(i).demandFillRate(), expected.get(i).demandFillRate(), "demand fill rate " + i);
            if (!Double.isNaN(expected.get(i).protection())) {
                assertExact(actual.get(i).protection(), expected.get(i).protection(), "protection " + i);
            }
            assertExact(actual.get(i).expectedBackorders(), expected.get(i).expectedBackorders(), "backorders " + i);
            assertExact(actual.get(i).availability(), expected.get(i).availability(), "availability " + i);
        }
    }
}
