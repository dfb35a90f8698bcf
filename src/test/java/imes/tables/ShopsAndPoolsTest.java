package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.result.Status;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.text.InputException;
import imes.wording.Labels;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShopsAndPoolsTest {
    private static final Place LINE = Place.shop("=Line", "Bangor");

    private final Draft draft = Fixtures.draft(Fixtures.SHARING);

    @TempDir
    Path folder;

    private static String refusal(Draft faulty) {
        return catchThrowableOfType(InputException.class, faulty::toScenario).getMessage();
    }

    @Test
    void aPartGetsTheChannelsOfTheShopThatItNamesOrInherits() {
        List<Item> items = draft.toScenario().items();

        assertThat(items.get(0).part().shopUses().stream().map(use -> Labels.brief(use.id())))
                .containsExactly("007, depot", "=Line, Bangor");
        assertThat(Items.sharedChannels(items.get(0))).containsExactly(2, 1);
        assertThat(items.get(2).part().shopUses()).isEmpty();
        assertThat(Items.bases(items.get(2)).stream().map(base -> base.pool().isPresent()))
                .containsExactly(true, true, true, false);
    }

    @Test
    void aPartAtJustOneBaseOfAPoolKeepsItsProof() {
        Draft lone = draft.change(Place.row("Radio", "Bangor"), row -> row.with(Field.OPERATING, 0))
                .change(Place.row("Radio", "Caribou"), row -> row.with(Field.OPERATING, 0));

        assertThat(Fixtures.solve(lone).items().get(2).status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"imes", "xlsx"})
    void theTablesAreSavedWhole(String format) {
        Path file = folder.resolve("saved." + format);

        ScenarioFiles.write(draft, file);

        Draft read = ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, lists -> {});
        assertThat(read.tables()).isEqualTo(draft.tables());
        assertThat(read.toScenario()).isEqualTo(draft.toScenario());
    }

    @Test
    void aWorkbookWithNoNameOrCurrencyKeepsItsTimeUnit() {
        Draft unnamed = draft.withInfo(new ScenarioInfo("", "", "", CalendarUnit.MONTH));
        ScenarioFiles.write(unnamed, folder.resolve("unnamed.xlsx"));

        assertThat(Fixtures.scenario(folder.resolve("unnamed.xlsx"))).isEqualTo(unnamed.toScenario());
    }

    @Test
    void aFlatFileGivesTheSamePlan() {
        Path file = folder.resolve("saved.csv");

        List<String> lost = ScenarioFiles.write(draft, file);

        Result flat = Planner.solve(Fixtures.scenario(file), SolverOptions.EXACT, Progress.NONE);
        Fixtures.assertExact(flat.totalCost(), Fixtures.solve(draft).totalCost(), "cost");
        assertThat(flat.shops()).hasSize(2);
        assertThat(lost).singleElement().asString().contains("1 shop or pool that no part uses");
    }

    @Test
    void eachFaultNamesItsPlaceAndRemedy() {
        assertThat(refusal(draft.change(Place.item("Pump"), part -> part.with(Field.DEPOT_SHOP, new Cell.Name("07")))))
                .contains("part \"Pump\", depot, shop", "there is no shop \"07\" at the depot. Did you mean \"007\"?");
        assertThat(refusal(draft.change(Place.item("Valve"), part -> part.with(Field.SHOP, new Cell.Name("=Line")))))
                .contains("no shop \"=Line\" at \"Caribou\"");
        assertThat(refusal(draft.change(LINE, shop -> shop.with(Field.CHANNELS, new Cell.None()))))
                .contains("shop \"=Line\" at \"Bangor\", channels", "needs a limit");
        assertThat(refusal(draft.change(Place.pool("Maine"), pool -> pool.without(Field.POOL_TIME))))
                .contains("pool \"Maine\", time", "missing");
        assertThat(refusal(new DraftEditor(draft)
                        .setPoolBases("Other", List.of("Bangor"))
                        .build()))
                .contains("\"Bangor\" is in pool \"Maine\" too");
        assertThat(refusal(new DraftEditor(draft)
                        .setPoolBases("Maine", List.of("Bangr", "Caribou"))
                        .build()))
                .contains("Did you mean \"Bangor\"?");
    }

    @Test
    void aFaultInOnePartOfAShopStopsTheOthers() {
        Inputs faulty = Inputs.of(draft.change(Place.item("Valve"), part -> part.with(Field.MTBUR, -1)));

        assertThatThrownBy(faulty.only(List.of("Pump"))::toScenario).hasMessageContaining("part \"Valve\", mtbur");
        assertThat(faulty.only(List.of("Radio")).toScenario().items()).hasSize(1);
    }

    @Test
    void newNamesCarryThroughAndChangeNoResult() {
        Draft renamed = Renaming.base(
                Renaming.row(
                        Renaming.row(draft, LINE, Place.shop("Bench", "Bangor")),
                        Place.shop("007", ""),
                        Place.shop("Main", "")),
                "Bangor",
                "BGR");

        assertThat(Fixtures.solve(renamed).totalCost())
                .isEqualTo(Fixtures.solve(draft).totalCost());
        assertThat(Renaming.withoutBase(renamed, "BGR")
                        .toScenario()
                        .items()
                        .get(0)
                        .part()
                        .shopUses())
                .hasSize(1);
    }

    @Test
    void aChangeOfChannelsGoesToTheShopAndLeavesThePartsInIt() {
        Draft more = Inputs.of(draft)
                .adjusted(List.of(Adjustment.set(Field.DEPOT_CHANNELS, 5), Adjustment.set(Field.LOAN_COST, 10)))
                .draft();

        assertThat(Items.sharedChannels(more.toScenario().items().get(0))).containsExactly(5, 1);
        assertThat(Items.bases(more.toScenario().items().get(0)).get(0).loanCost())
                .isEqualTo(10);
        assertThat(Drivers.of(Inputs.of(draft)))
                .contains(Field.DEPOT_CHANNELS, Field.POOL_TIME)
                .noneMatch(Field::isName);
    }
}
