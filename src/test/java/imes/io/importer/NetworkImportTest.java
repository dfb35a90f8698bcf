package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NetworkEdits;
import imes.tables.SupplyTree;
import imes.testing.Fixtures;
import imes.testing.Networks;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkImportTest extends WithCommands {
    private static final String FIGURES = "Qty,MTBUR (hours),Unit price,TAT (days)\n";
    private static final String JOINED = "parts.csv|--with|sites.csv";
    private static final List<String> SHARES = List.of("Generator Rotor 0.5", "Generator Card 0.4", "Card Chip 0.25");

    @BeforeEach
    void writeLists() {
        write("sites.csv", "Base,Aircraft,Hours run per year\nMain,10,2000\nEast,4,2000");
        write("parts.csv", "Part,MTBUR (hours),Unit price,TAT (days)\nGenerator,1000,80000,30");
    }

    private static List<String> shares(Draft draft) {
        return draft.rows(Level.SUB_PART).stream()
                .map(row -> row.place().label() + " " + row.values().number(Field.SUB_PART_SHARE, CalendarUnit.YEAR))
                .toList();
    }

    private String notices() {
        return run("convert|parts.csv|out-noticed.imes|--tables|--with|sites.csv")
                .succeeded()
                .errors();
    }

    private void indented(String header, String... levels) {
        write("parts.csv", (header + ",Part," + FIGURES + """
                        %s,Generator,2,1000,80000,30
                        %s,Rotor,1,2000,12000,20
                        %s,Card,4,10000,5000,20
                        %s,Chip,1,40000,200,10
                        %s,Pump,1,4000,9000,25""").formatted((Object[]) levels));
    }

    @ParameterizedTest
    @CsvSource({
        "Level,1 2 2 3 1",
        "BOM level,0 1 1 2 0",
        "Explosion level,.1 ..2 ..2 ...3 .1",
        "Level,0.1 ..2 ..2 …3 0.1",
        "Level,1 1.1 1.2 1.2.1 2",
        "Indenture,A B B C A"
    })
    void anIndentedListGivesItsShares(String header, String levels) {
        indented(header, levels.split(" ", -1));

        Draft draft = convert(JOINED);

        assertThat(shares(draft)).isEqualTo(SHARES);
        assertThat(stated(draft, Field.MTBUR)).containsExactly(1000.0, 4000.0);
        assertThat(stated(draft, Field.PER_SYSTEM)).containsExactly(2.0, 1.0);
        assertThat(notices())
                .contains("Worked out the share of repairs for Rotor, Card and Chip", "rates were then dropped");
    }

    @Test
    void levelsThatAreNoIndentationAreSkipped() {
        indented("Level", "2", "1", "3", "1", "3");
        assertThat(convert(JOINED).hasSubParts()).isFalse();
    }

    @Test
    void aLevelOfMaintenanceIsNoBreakdownUnlessTheUserSaysSo() {
        write("parts.csv", "Level,Part," + FIGURES + "1,Lamp,1,9000,40,30\n2,Pump,1,18000,9000,25");
        assertThat(convert(JOINED).hasSubParts()).isFalse();
        assertThat(notices()).contains("Level=breakdownLevel");
        assertThat(shares(convert(JOINED + "|--column|Level=breakdownLevel"))).containsExactly("Lamp Pump 0.5");
    }

    @Test
    void aBreakdownWithNoFiguresTakesThemFromTheParts() {
        write("parts.csv", "Part,MTBUR (hours),Unit price,TAT (days)\nGenerator,1000,80000,30\nCard,10000,900,20");
        write("inside.csv", "Level,Part,Qty\n0,Aircraft,1\n1,Generator,2\n2,card,4");

        Draft draft = convert(JOINED + "|--with|inside.csv");

        assertThat(shares(draft)).containsExactly("Generator Card 0.4");
        assertThat(stated(draft, Field.PER_SYSTEM)).containsExactly(2.0);
    }

    @Test
    void aBadLevelIsAskedAbout() {
        indented("Level", "1", "2", "2", "low", "1");
        assertThat(refusal(JOINED)).contains("row 5, column A (Level): \"low\" is no level");
    }

    @Test
    void aColumnOfParentsGivesTheSame() {
        indented("NHA", "", "generator", "Generator", "Card", "");
        assertThat(shares(convert(JOINED))).isEqualTo(SHARES);
    }

    @Test
    void theAircraftAtTheTopIsNoPart() {
        write("parts.csv", "Level,Part," + FIGURES + """
                0,Aircraft,1,,,
                1,Engine bay,2,,,
                2,Generator,2,1000,80000,30
                3,Rotor,1,2000,12000,20""");

        Draft draft = convert(JOINED);

        assertThat(draft.items()).extracting(ItemDraft::name).containsExactly("Generator", "Rotor");
        assertThat(stated(draft, Field.PER_SYSTEM)).containsExactly(4.0);
        assertThat(notices()).contains("Aircraft and Engine bay, so each such name was taken as a heading");
    }

    @Test
    void aSharedAssemblyMayBePrintedUnderEachParent() {
        write("parts.csv", "Level,Part," + FIGURES + """
                1,Generator,1,1000,80000,30
                2,Card,4,10000,5000,20
                3,Chip,1,40000,200,10
                1,Pump,1,4000,9000,25
                2,Card,1,10000,5000,20
                3,Chip,1,40000,200,10""");
        assertThat(shares(convert(JOINED))).containsExactly("Generator Card 0.4", "Card Chip 0.25", "Pump Card 0.4");
    }

    @Test
    void aPartThatIsAlsoFittedDirectlyIsAskedAbout() {
        write(
                "parts.csv",
                "Level,Part," + FIGURES + "1,Generator,1,1000,800,30\n2,Card,1,9000,50,20\n1,Card,1,9000,50,20");
        assertThat(refusal(JOINED)).contains("row 3: \"Card\" is inside \"Generator\" here, and is fitted directly");
    }

    @Test
    void sharesAboveOneAreScaledDownWithANotice() {
        write("parts.csv", "Level,Part," + FIGURES + "1,Generator,1,1000,800,30\n2,A,1,1000,5,9\n2,B,1,2000,5,9");
        assertThat(shares(convert(JOINED))).containsExactly("Generator A 0.66666666", "Generator B 0.33333333");
        assertThat(notices()).contains("more than all the removals of Generator (150%)");
    }

    @Test
    void rowsOfParentAndChildAddTheirSubParts() {
        write("inside.csv", """
                Parent,Child,Share (%),Unit price,TAT (days)
                Generator,Rotor,50,12000,20
                ,Card,40,5000,20
                Card,Chip,25,200,10""");
        assertThat(shares(convert(JOINED + "|--with|inside.csv"))).isEqualTo(SHARES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Genrator,Rotor,0.5 | row 2: there is no part "Genrator". Did you mean "Generator"?
            Generator,Rotr,0.5 | there is no part "Rotr". Did you mean "Rotor"?
            Generator,Rotor,   | row 2: the share of the repairs of "Generator" that need "Rotor" is missing
            Generator,Rotor,x  | row 2, column C (Share): "x" is not allowed
            """)
    void aFaultyRowIsNamed(String row, String message) {
        write("parts.csv", "Part,MTBUR (hours),Unit price,TAT (days)\nGenerator,1000,80000,30\nRotor,,900,20");
        write("inside.csv", "Part,Sub-part,Share\n" + row);
        assertThat(refusal(JOINED + "|--with|inside.csv")).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Card,Chip,0.7 | parts.csv, row 5, column C (Share): the shares of the sub-parts of "Card" add up to 120%
            Wire,Card,0.1 | the sub-parts form a loop
            """)
    void aFaultOfTheWholeBreakdownNamesTheRowOfALink(String row, String message) {
        write(
                "parts.csv",
                "Parent,Child,Share,Unit price,TAT (days)\nGenerator,Card,0.4,50,20\nCard,Wire,0.5,5,20\n\n" + row
                        + ",50,20");
        write("units.csv", "Part,MTBUR (hours),Unit price,TAT (days)\nGenerator,1000,80000,30");
        assertThat(refusal(JOINED + "|--with|units.csv"))
                .contains(message)
                .containsPattern("parts.csv, row [35]")
                .doesNotContain("part \"Wire\", sub-part", "part \"Card\", sub-part");
    }

    @Test
    void anUnknownParentWithAStatedShareIsNoHeading() {
        write(
                "parts.csv",
                "Part,Parent part,Share," + FIGURES + "Generator,,,1,1000,800,30\nCard,Genrator,0.4,1,9000,50,20");
        assertThat(refusal(JOINED)).contains("row 3: there is no part \"Genrator\"");
    }

    @Test
    void theChildrenOfAnUnknownParentAreNotAskedForRates() {
        write(
                "parts.csv",
                "Part,Parent part,Share," + FIGURES + "Generator,,,1,1000,800,30\nCard,Genrator,0.4,1,,50,20");
        assertThat(refusal(JOINED)).contains("there is no part \"Genrator\"").doesNotContain("is missing");
    }

    @Test
    void aListOfBasesNamesTheirSuppliers() {
        write("sites.csv", """
                Base,Supplied by,Aircraft,Hours run per year
                East,main,4,2000
                Main,Central depot,10,2000
                Far,Far,2,2000""");
        Draft draft = convert(JOINED);
        assertThat(new SupplyTree(draft.tables()).suppliedBy("Main")).containsExactly("East");
        assertThat(draft.tables().bases())
                .filteredOn(base -> base.values().states(Field.SUPPLIER))
                .hasSize(1);
    }

    @Test
    void aVendorIsNoHub() {
        write("sites.csv", "Base,Supplier,Aircraft,Hours run per year\nMain,Acme,10,2000\nEast,Acme,4,2000");
        write("parts.csv", "Part,Supplier,MTBUR (hours),Unit price,TAT (days)\nGenerator,Main,1000,80000,30");
        assertThat(convert(JOINED).states(Field.SUPPLIER)).isFalse();
        assertThat(notices()).contains("since it names none of the bases", "Skipped column B (Supplier)");
    }

    @Test
    void aLogGivesASubPartNoHistory() {
        indented("Level", "1", "2", "2", "3", "1");
        write("log.csv", "Part,Date removed\nGenerator,2024-01-05\nCard,2024-03-05\nGenerator,2024-11-20");
        assertThat(convert(JOINED + "|--with|log.csv").items())
                .filteredOn(item -> item.values().states(Field.HISTORY_FROM))
                .extracting(ItemDraft::name)
                .containsExactly("Generator", "Pump");
    }

    @Test
    void theWorkbookOpensAgainWhole() {
        ScenarioFiles.write(Networks.draft(), folder.resolve("all.xlsx"));
        assertThat(convert("all.xlsx")).isEqualTo(Networks.draft());
    }

    @Test
    void aFlatListKeepsTheHubsAndSaysThatItLosesTheSubParts() {
        List<String> notices = ScenarioFiles.write(Networks.draft(), folder.resolve("flat.csv"));

        assertThat(notices.get(0)).contains("has lost Card and Chip", "another plan");
        List<Item> wanted = NetworkEdits.withoutParts(Networks.draft(), Set.of("Card", "Chip"))
                .toScenario()
                .items();
        run("convert|flat.csv|out.imes").succeeded();
        assertThat(Fixtures.draft(folder.resolve("out.imes")).toScenario().items())
                .isEqualTo(wanted);
    }
}
