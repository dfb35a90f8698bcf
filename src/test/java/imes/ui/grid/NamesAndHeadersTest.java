package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pick-lists, pasting by headers, and values that have no effect. */
class NamesAndHeadersTest extends WithViewModels {

    @BeforeEach
    void open() {
        app.open(Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'holdingRate': 0.2},
                 'bases': [{'name': 'Oslo'}, {'name': 'Alta'}], 'classes': [{'name': 'No-go'}],
                 'fleets': [{'base': 'Oslo', 'systems': 8, 'hoursRun': 2000}], 'shops': [{'name': 'Heavy', 'channels': 3}],
                 'items': [{'name': 'Pump', 'unitPrice': 900, 'mtbur': 4000, 'depot': {'turnaround': '30 days'}},
                           {'name': 'Valve', 'unitPrice': 100, 'mtbur': 8000, 'depot': {'turnaround': '20 days'},
                            'history': {'removals': 9, 'unitHours': 12000}}]}"""));
        app.workspace.selection().set(Workspace.ALL);
        app.settle();
    }

    private ItemDraft part(String name) {
        return app.workspace.resolutions().draft(name).orElseThrow();
    }

    private void paste(String block) {
        app.goTo(Level.ITEM, "Pump", "mtbur").edits().paste(block);
        app.settle();
    }

    @Test
    void namesHavePickListsAndMatchInAnyCase() {
        assertThat(app.goTo(Level.ITEM, "Pump", "depotShop").edits().choices()).containsExactly("Heavy");
        assertThat(app.goTo(Level.FLEET, "", "base").edits().choices()).containsExactly("Oslo", "Alta");
        assertThat(app.goTo(Level.ITEM, "Pump", "mtbur").edits().choices()).isEmpty();
        app.type(Level.ITEM, "Pump", "class", "no-GO");
        app.type(Level.FLEET, "", "base", "alta");
        assertThat(part("Pump").className()).isEqualTo("No-go");
        assertThat(app.workspace.draft().tables().classes()).hasSize(1);
        assertThat(app.workspace.draft().tables().fleetsAt("Alta")).hasSize(1);
    }

    @Test
    void aShopBesideATurnaroundSaysHowToMakeItCount() {
        app.type(Level.ITEM, "Pump", "depotShop", "heavy");
        assertThat(app.cell(Level.ITEM, "Pump", "depotShop").tone()).isEqualTo(GridColumn.Tone.UNUSED);
        assertThat(app.cell(Level.ITEM, "Pump", "depotShop").origin()).contains("depot repair time");
        app.type(Level.ITEM, "Pump", "depotRepairTime", "4");
        assertThat(app.cell(Level.ITEM, "Pump", "depotShop").tone()).isEqualTo(GridColumn.Tone.PLAIN);
        assertThat(app.result().shops()).hasSize(1);
    }

    @Test
    void aRateThatAHistoryCorrectsShowsTheOneInUse() {
        assertThat(app.cell(Level.ITEM, "Valve", "mtbur").text()).isEqualTo("8,000 → 2,000");
        assertThat(app.cell(Level.ITEM, "Valve", "mtbur").full()).isEqualTo("8000");
    }

    @Test
    void aBlockWithHeadersGoesToItsColumnsAndRows() {
        paste("TAT (weeks)\tScrap rate (%)\tPart number\tPrice\tLead time\n2\t1\tValve\t150\t90\n3\t5\tSeal\t20\t60\n");
        assertThat(app.workspace.message().getValue()).startsWith("Pasted 2 rows by the headers, of which 1 is new.");
        assertThat(part("Pump").values().number(Field.UNIT_PRICE, CalendarUnit.DAY))
                .isEqualTo(900);
        FieldValues valve = part("Valve").values();
        assertThat(Stream.of(Field.DEPOT_TURNAROUND, Field.SCRAP_RATE, Field.UNIT_PRICE, Field.LEAD_TIME, Field.MTBUR)
                        .map(field -> valve.number(field, CalendarUnit.DAY)))
                .containsExactly(14.0, 0.01, 150.0, 90.0, 8000.0);
        assertThat(part("Seal").values().number(Field.DEPOT_TURNAROUND, CalendarUnit.DAY))
                .isEqualTo(21);
    }

    @Test
    void aBreakdownIsPastedWithAPlannersHeaders() {
        app.goTo(Level.SUB_PART, "", "item")
                .edits()
                .paste(
                        "Parent\tPart number\tDescription\tShare %\tPrice\tTAT weeks\nPump\tC-1\tGate card\t50\t25\t2\n");
        app.settle();

        assertThat(part("C-1").description()).isEqualTo("Gate card");
        assertThat(part("C-1").values().number(Field.DEPOT_TURNAROUND, CalendarUnit.DAY))
                .isEqualTo(14);
        assertThat(app.workspace.draft().rows(Level.SUB_PART))
                .extracting(row -> row.place().names())
                .containsExactly(List.of("Pump", "C-1"));
        assertThat(app.cell(Level.SUB_PART, "Pump C-1", "subPartShare").text()).isEqualTo("50%");
    }

    @ParameterizedTest
    @CsvSource({"Jun 1.3,Jun", "Jun-Aug 1.3,Jun-Aug", "Nov-Feb 1.3,Nov-Feb", "1.3 1 1 1 1 1.3 1 1 1 1 1 1,2 months"})
    void aSeasonShowsAllItsBusiestMonths(String typed, String months) {
        app.goTo(Level.FLEET, "Oslo", "base").edits().paste("Base\tSeason\nOslo\t" + typed);
        app.settle();

        assertThat(app.cell(Level.FLEET, "Oslo", "season").text()).isEqualTo("1 to 1.3 in " + months);
    }

    @Test
    void aPastedFleetWithNoTypeIsTheOneThatItsBaseHas() {
        GridEdits fleets = app.goTo(Level.FLEET, "Oslo", "base").edits();
        fleets.paste("Base\tFleet size\noslo\t12\nAlta\t3");
        app.settle();
        assertThat(app.workspace.draft().rows(Level.FLEET))
                .extracting(row -> row.values().number(Field.SYSTEMS, CalendarUnit.DAY))
                .containsExactly(12.0, 3.0);

        fleets.paste("Base\tType\tFleet size\nOslo\tJet\t2");
        app.settle();
        Draft before = app.workspace.draft();
        fleets.paste("Base\tFleet size\nOslo\t5");
        assertThat(app.workspace.draft()).isEqualTo(before);
        assertThat(app.prompts.heard().toString()).contains("has several fleets");
    }

    @Test
    void aBlockWithNoNamesGoesInFromTheCursorsRow() {
        paste("Unit price\n1\n2\n");
        assertThat(Stream.of("Pump", "Valve")
                        .map(name -> part(name).values().number(Field.UNIT_PRICE, CalendarUnit.DAY)))
                .containsExactly(1.0, 2.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part\tColour\nPump\tRed",
                "Part\tMTBUR (days)\nPump\t50",
                "Part\tMTBUR days\nPump\t50",
                "Part\tPrice\tUnit price\nPump\t1\t2"
            })
    void aHeaderThatCannotBeUsedChangesNothing(String block) {
        Draft before = app.workspace.draft();
        paste(block);
        assertThat(app.workspace.draft()).isEqualTo(before);
        assertThat(app.prompts.heard().toString()).contains("Nothing was pasted");
    }

    @Test
    void theScenarioNamesItsSystems() {
        app.type(Level.DEFAULTS, "", "systemsName", "trains");
        assertThat(app.grid(Level.FLEET).columns())
                .anyMatch(column -> column.title().label().equals("Trains"));
        assertThat(app.result().plans()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "aircraft,aircraft",
        "trains,train",
        "wind turbines,wind turbine",
        "buses,bus",
        "ferries,ferry",
        "presses,press",
        "bogies,bogie",
        "taxis,taxi",
        "APUs,APU",
        "chassis,chassis"
    })
    void unitsArePerWhatTheScenarioCallsItsSystems(String plural, String one) {
        app.type(Level.DEFAULTS, "", "systemsName", plural);

        paste("Part\tUnits per " + one + "\nValve\t3");

        assertThat(app.goTo(Level.ITEM, "Valve", "perSystem").columns())
                .extracting(column -> column.title().label())
                .contains("Units per " + one);
        assertThat(app.cell(Level.ITEM, "Valve", "perSystem").text()).isEqualTo("3");
    }

    @Test
    void anotherScenarioOpensOnItsFirstCell() {
        GridViewModel parts = app.goTo(Level.ITEM, "Valve", "mtbur");

        app.open(app.workspace.draft().withItems(List.of()));

        assertThat(parts.selection().getValue()).isEqualTo(Selection.at(0, 0));
        assertThat(parts.edits().begin()).isPresent();
    }

    @Test
    void typingInTheMiddleOfANewRowSaysWhereToStart() {
        GridViewModel parts = app.goTo(Level.ITEM, "Valve", "mtbur");
        parts.move(1, 0, false);

        assertThat(parts.edits().begin()).isEmpty();
        assertThat(app.workspace.message().get()).startsWith("A new row starts in its first column.");
    }

    @Test
    void theStockOfAllPartsLeavesInheritedHoursToTheFleets() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(airline.withItems(airline.items().subList(0, 2)));
        assertThat(ShownFields.of(Level.ROW, app.workspace, false))
                .contains(Field.SPARES)
                .doesNotContain(Field.HOURS_RUN);

        app.workspace.selection().set(0);
        assertThat(ShownFields.of(Level.ROW, app.workspace, false)).contains(Field.HOURS_RUN);
    }

    @Test
    void thePapersExampleCanBeGivenASubPartsShare() {
        assertThat(ShownFields.of(Level.SUB_PART, app.workspace, false)).contains(Field.SUB_PART_SHARE);
    }
}
