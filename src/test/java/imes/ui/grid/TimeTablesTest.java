package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Horizon;
import imes.model.TimedItem;
import imes.tables.Draft;
import imes.tables.Level;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.tables.TableRow;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.workspace.Overviews;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TimeTablesTest extends WithViewModels {
    private static final YearMonth SPRING = YearMonth.of(TimeActions.now().getYear() + 2, 4);

    private static Draft timed() {
        return Fixtures.draft(Fixtures.path("formats/version-3-time.imes"));
    }

    private List<String> columns() {
        return Level.PAGES.stream()
                .flatMap(level -> app.grid(level).columns().stream())
                .map(GridColumn::id)
                .toList();
    }

    @Test
    void twoFormsMakeMoreAircraftNextSpringAndABusySummer() {
        app.open(Fixtures.mixedFleet());
        assertThat(columns())
                .contains("lastOrder")
                .doesNotContain("season", "sparesDue", "depotSparesDue", "horizonFrom");
        TimeActions actions = new TimeActions(app.workspace);

        app.prompts.willAnswer(
                Map.of("from", "April " + SPRING.getYear(), "systems", "12"), Map.of("season", "Jun-Aug 1.5"));
        actions.addChange(Optional.of(Place.fleet("Birch", "Turboprop")));
        assertThat(app.workspace.message().get()).startsWith("The horizon is now");
        actions.setSeason(Optional.empty());
        app.settle();

        int april = app.workspace.draft().horizon().orElseThrow().indexOf(SPRING);
        TimedItem part = app.workspace.draft().toTimedScenario().items().get(0);
        assertThat(List.of(
                        part.usage(april - 1).at(1).operating(),
                        part.usage(april).at(1).operating()))
                .containsExactly(16, 24);
        Fixtures.assertExact(
                part.usage(april + 3).demand(), 1.5 * part.usage(april).demand(), "July");
        assertThat(columns()).contains("season", "lastOrder", "horizonFrom");
    }

    @Test
    void aFormAsksAgainWithWhatWasTyped() {
        app.open(timed());
        app.prompts.willAnswer(
                Map.of("from", "Feb 2027", "to", "3/4/2029"), Map.of("to", "Jan 2026"), Map.of("to", "Apr 2029"));

        new TimeActions(app.workspace).setHorizon();

        assertThat(app.prompts.heard())
                .anyMatch(said -> said.contains("could mean March 2029 or April 2029"))
                .anyMatch(said -> said.contains("before it starts"));
        assertThat(app.workspace.draft().horizon()).contains(new Horizon(YearMonth.of(2027, 2), YearMonth.of(2029, 4)));
    }

    @Test
    void aFirstLastOrderBringsAHorizonInTheSameStep() {
        app.open(Fixtures.mixedFleet());
        app.workspace.settings().allColumns().set(true);

        app.type(Level.ITEM, "P-1", "lastOrder", "4/" + SPRING.getYear());
        Horizon horizon = app.workspace.draft().horizon().orElseThrow();
        assertThat(app.workspace
                        .draft()
                        .toTimedScenario()
                        .items()
                        .get(0)
                        .purchasing()
                        .lastOrder())
                .hasValue(horizon.indexOf(SPRING));

        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void aMistypedLastOrderBringsNoHorizonUntilItIsMended() {
        app.open(Fixtures.mixedFleet());

        app.type(Level.ITEM, "P-1", "lastOrder", "Jnue");
        assertThat(app.workspace.draft().horizon()).isEmpty();

        app.type(Level.ITEM, "P-1", "lastOrder", "June");
        assertThat(app.workspace.draft().horizon()).isPresent();
    }

    @Test
    void inAWideTableTheLastOrderStandsAfterThePrice() {
        app.open(Fixtures.mixedFleet());
        app.workspace.settings().allColumns().set(true);

        assertThat(app.grid(Level.ITEM).columns())
                .extracting(GridColumn::id)
                .containsSequence("unitPrice", "lastOrder");
    }

    @Test
    void aNewChangeStartsFromItsBaseAndShowsWhatCarriesOn() {
        app.open(timed());
        GridViewModel grid = app.grid(Level.FLEET_CHANGE);
        grid.select(Selection.at(grid.rows().size() - 1, 0));

        grid.edits().begin().orElseThrow().accept("birch");
        app.settle();

        int row = grid.rows().indexOf(Place.fleetChange("Birch", "Jet", "2028-02"));
        assertThat(List.of(grid.content(row, 3).text(), grid.content(row, 4).full()))
                .containsExactly("5", "2500");
        assertThat(grid.content(row, 3).tone()).isEqualTo(GridColumn.Tone.DEFAULT);
    }

    @Test
    void whatOnlyALaterMonthLacksIsMarkedAndTodayIsStillPlanned() {
        app.open(timed());

        app.type(Level.FLEET_CHANGE, "Birch Jet", "hoursRun", "");
        app.type(Level.ITEM, "Fan", "unitPrice", "");

        assertThat(app.cell(Level.FLEET_CHANGE, "Birch Jet", "hoursRun").fault().orElseThrow())
                .startsWith("The value is missing, but an MTBUR needs it");
        assertThat(app.cell(Level.ITEM, "Fan", "unitPrice").fault()).isPresent();
        assertThat(app.result().items()).hasSize(2);

        app.type(Level.FLEET_CHANGE, "Birch Jet", "hoursRun", "900");
        assertThat(app.cell(Level.FLEET_CHANGE, "Birch Jet", "hoursRun").fault())
                .isEmpty();
    }

    @Test
    void aSecondTypeThatLacksHoursIsMarked() {
        app.open(NetworkEdits.withoutParts(timed(), Set.of("Fan", "Blade")));

        app.type(Level.FLEET_CHANGE, "Alder Jet", "hoursRun", "");

        assertThat(app.cell(Level.FLEET_CHANGE, "Alder Jet", "hoursRun").fault())
                .isPresent();
    }

    @Test
    void stockCanBeTypedForABaseThatOpensLater() {
        app.open(timed());

        assertThat(app.grid(Level.ROW).rows())
                .contains(Place.row("Radio", "Birch"), Place.row("Fan", "Alder"))
                .doesNotContain(Place.row("Brake", "Birch"));
        app.type(Level.ROW, "Radio Birch", "spares", "2");

        assertThat(app.workspace.draft().items().get(0).at("Birch").toString()).isEqualTo("[spares=2]");
    }

    @Test
    void theHeadlineCountsLaterPartsAndBasesApart() {
        app.open(timed());

        assertThat(new HeadlineViewModel(new Overviews(app.workspace))
                        .headline()
                        .getValue()
                        .subtitle())
                .isEqualTo("2 parts at 1 base today; 2 parts and 1 base to come");
    }

    @Test
    void aChangeOutsideTheHorizonIsMarkedAndTodayIsStillPlanned() {
        app.open(timed());

        app.type(Level.FLEET_CHANGE, "Birch Jet", "from", "soon");
        app.type(Level.FLEET_CHANGE, "Birch Jet", "from", "Mar 2031");

        assertThat(app.prompts.heard()).singleElement().asString().contains("\"soon\" is not a month");
        assertThat(app.workspace.draft().tables().fleetChanges())
                .extracting(TableRow::place)
                .contains(Place.fleetChange("Birch", "Jet", "2031-03"));
        assertThat(app.cell(Level.FLEET_CHANGE, "Birch Jet", "from").fault().orElseThrow())
                .startsWith("This is after the horizon");
        assertThat(app.result().items()).hasSize(2);
        assertThat(app.workspace.solver().outcome(timed().items().get(2)).status())
                .isEqualTo("Runs only later");
    }
}
