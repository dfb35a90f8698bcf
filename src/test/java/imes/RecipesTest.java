package imes;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.mapping.Mapping;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.model.Scenario;
import imes.model.TimedScenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Level;
import imes.tables.TableRow;
import imes.testing.Fixtures;
import imes.text.InputException;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test fails until a step that the compiler cannot ask for is done. The steps are in docs/architecture.md. */
class RecipesTest {
    private static final Draft EVERYTHING = Fixtures.draft(Fixtures.path("cases/every-field.imes"));

    private record Model(Scenario today, TimedScenario overTime) {}

    @TempDir
    Path folder;

    @Test
    void theExampleHasEveryFieldAndEveryTable() {
        assertThat(EVERYTHING.statedFields()).as("cases/every-field.imes").containsAll(Field.ALL);
        assertThat(Level.values())
                .as("cases/every-field.imes")
                .noneMatch(level -> EVERYTHING.rows(level).isEmpty());
    }

    /** The two that are left out change only the wording. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SYSTEMS_NAME", "ADOPTED_BUDGET"})
    void everyFieldReachesTheModel(Field field) {
        assertThat(model(EVERYTHING)).isPresent().isEqualTo(model(EVERYTHING));
        assertThat(model(without(field)).equals(model(EVERYTHING)))
                .as("%s has no effect", field.id())
                .isFalse();
    }

    @ParameterizedTest
    @EnumSource(Field.class)
    void aFlatExportChangesJustWhenTodaysModelDoes(Field field) {
        Scenario with = EVERYTHING.toScenario();
        Optional<Scenario> without = model(without(field)).map(Model::today);

        assertThat(without.map(Flattening::of).equals(Optional.of(Flattening.of(with))))
                .as(field.id())
                .isEqualTo(without.equals(Optional.of(with)));
    }

    private static Draft without(Field field) {
        Draft without = EVERYTHING;
        for (Level level : Level.values()) {
            for (TableRow row : EVERYTHING.rows(level)) {
                if (row.values().states(field)) {
                    without = without.change(row.place(), values -> values.without(field));
                }
            }
        }
        return without;
    }

    /** Empty if the tables lack something that is needed. */
    private static Optional<Model> model(Draft draft) {
        try {
            return Optional.of(new Model(draft.toScenario(), draft.toTimedScenario()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"imes", "xlsx"})
    void everyFieldAndTableComesBackFromAFile(String format) {
        Path file = folder.resolve("out." + format);

        assertThat(ScenarioFiles.write(EVERYTHING, file)).isEmpty();

        assertThat(ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, notice -> {}))
                .isEqualTo(EVERYTHING);
    }

    @Test
    void theManualListsEveryFieldAndTable() throws IOException {
        String tables = Files.readString(Path.of("docs/reference/tables.md"));

        assertThat(Field.ALL)
                .allMatch(
                        field -> tables.contains("`" + field.key() + "`") || tables.contains("`" + field.id() + "`"),
                        "is in tables.md");
        assertThat(Level.values())
                .allMatch(level -> tables.contains("| " + level.page().title() + " |"), "is in tables.md");
    }

    @Test
    void noMethodGivesTheFiguresOfAnotherForHubs() {
        Scenario scenario = Sample.HUBS_AND_SUB_PARTS.read().toScenario();

        assertThat(Stream.of(Method.values())
                        .map(method -> Planner.evaluate(scenario, SolverOptions.of(method), Progress.NONE))
                        .flatMap(result -> result.items().stream().limit(1))
                        .map(ItemResult::plan)
                        .flatMap(Optional::stream)
                        .map(Plan::expectedBackorders))
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
    }
}
