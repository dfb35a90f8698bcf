package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Item;
import imes.model.StockPoint;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.SupplyTree;
import imes.testing.Fixtures;
import imes.testing.Networks;
import imes.ui.WithViewModels;
import imes.ui.workspace.Outcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NetworkTablesTest extends WithViewModels {
    private SupplyTree tree() {
        return new SupplyTree(app.workspace.draft().tables());
    }

    private List<String> headers(Level level) {
        return app.grid(level).columns().stream()
                .map(column -> column.title().label())
                .toList();
    }

    private Item resolved(int index) {
        return app.workspace
                .resolutions()
                .item(app.workspace.draft().items().get(index))
                .orElseThrow();
    }

    @Test
    void theSupplierColumnAppearsOnceABaseHasAHub() {
        app.open(Fixtures.mixedFleet());
        assertThat(headers(Level.BASE)).contains("Time to depot").doesNotContain("Supplier");

        app.prompts.willAnswer(Map.of("supplier", "Alder"));
        new RowActions(app.goTo(Level.BASE, "Birch", "base")).chooseSupplier();
        app.settle();
        app.goTo(Level.BASE, "Cedar", "supplier").edits().fillDown();

        assertThat(headers(Level.BASE)).startsWith("Base", "Supplier").contains("Time to supplier");
        assertThat(tree().suppliedBy("Alder")).containsExactly("Birch", "Cedar");
    }

    @Test
    void aSupplierIsPickedFromTheBasesThatMakeNoLoop() {
        app.open(Networks.draft());
        assertThat(app.goTo(Level.BASE, "Main", "supplier").edits().choices()).containsExactly("Depot", "Far");

        app.type(Level.BASE, "Far", "supplier", "main");
        app.type(Level.BASE, "East", "supplier", "Depot");
        assertThat(tree().suppliedBy("Main")).containsExactly("West", "Far");
        assertThat(app.workspace.draft().tables().values(Place.base("East")).states(Field.SUPPLIER))
                .isFalse();

        app.type(Level.BASE, "Main", "supplier", "West");
        assertThat(app.cell(Level.BASE, "Main", "supplier").fault().orElseThrow())
                .contains("form a loop");
    }

    @Test
    void removingAHubAsksWhoSuppliesItsBases() {
        app.open(Networks.draft());
        app.prompts.willAnswer(Map.of("supplier", "Far"));

        new RowActions(app.goTo(Level.BASE, "Main", "base")).remove();

        assertThat(app.workspace.draft().tables().baseNames()).doesNotContain("Main");
        assertThat(tree().suppliedBy("Far")).containsExactly("East", "West");
        assertThat(app.workspace.message().get()).contains("Check the travel times of East and West");
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Networks.draft());
    }

    @Test
    void onlyAColumnWithAPickListNeedsRoomForItsArrow() {
        app.open(Networks.draft());
        GridViewModel grid = app.goTo(Level.BASE, "East", "supplier");

        assertThat(grid.edits().hasChoices(0)).isFalse();
        assertThat(grid.edits().hasChoices(1)).isTrue();
    }

    @Test
    void aPastedBreakdownAddsItsSubParts() {
        app.open(Networks.draft());

        app.goTo(Level.SUB_PART, "", "item").edits().paste("""
                Parent\tChild\tShare\tPrice\tTAT (days)
                pump\tMotor\t60%\t2000\t10
                Motor\tBrush\t50%\t40\t5
                """);
        app.settle();

        assertThat(app.workspace.message().get()).contains("Added Motor and Brush to Parts.");
        // Ten pumps are repaired in a year, and each motor that they need is repaired somewhere.
        assertThat(resolved(5).part().sum(StockPoint::removals)).isCloseTo(10 * 0.6 * 0.5, within(1e-9));
        assertThat(resolved(5).part().unitPrice()).hasValue(40);
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Networks.draft());
    }

    @Test
    void aRowIsTypedCellByCell() {
        app.open(Networks.draft());

        app.type(Level.SUB_PART, "", "item", "Pump");
        assertThat(app.cell(Level.SUB_PART, "Pump", "subPart").fault()).isPresent();
        app.type(Level.SUB_PART, "Pump", "subPart", "chip");
        app.type(Level.SUB_PART, "Pump Chip", "subPartShare", "20%");

        assertThat(resolved(2).part().breakdown().parents()).containsExactly("Card", "Pump");
        assertThat(app.cell(Level.SUB_PART, "Pump Chip", "subPartShare").text()).isEqualTo("20%");
        assertThat(app.workspace.draft().items()).noneMatch(app.workspace.resolutions()::lacksTarget);

        app.type(Level.SUB_PART, "Pump Chip", "subPartShare", "");
        assertThat(app.cell(Level.SUB_PART, "Pump Chip", "subPartShare").text()).isEqualTo("missing");
    }

    @Test
    void anUnknownParentChangesNothing() {
        app.open(Networks.draft());

        app.type(Level.SUB_PART, "", "item", "Pmup");

        assertThat(app.prompts.heard()).singleElement().asString().contains("Did you mean \"Pump\"?");
        assertThat(app.workspace.draft()).isEqualTo(Networks.draft());
    }

    @Test
    void removingARowOrAPartSaysWhatIsLeftOutside() {
        app.open(Networks.draft());
        new RowActions(app.goTo(Level.SUB_PART, "Card Chip", "item")).remove();
        assertThat(app.workspace.message().get()).contains("Removed Chip in Card. Chip is now inside no part.");

        app.workspace.select("Card");
        app.main.items().removeItem();
        assertThat(app.workspace.draft().hasSubParts()).isFalse();
    }

    @Test
    void renamingThePartKeepsItInItsParent() {
        app.open(Networks.draft());
        app.workspace.select("Card");
        app.prompts.willAnswer("Board");

        app.main.items().renameItem();

        assertThat(app.workspace.draft()).isEqualTo(Networks.with("'Card'", "'Board'"));
    }

    @Test
    void cellsThatDoNotApplyLookSo() {
        app.open(Networks.draft());

        assertThat(app.cell(Level.ITEM, "Card", "mtbur").text()).isEqualTo("–");
        assertThat(app.cell(Level.ROW, "Card Main", "minFillRate").origin()).contains("does not apply to a sub-part");
        assertThat(app.cell(Level.ROW, "Pump Main", "minFillRate").text()).isEqualTo("–");
        assertThat(app.cell(Level.ROW, "Pump Main", "timeToDepot").text()).isEqualTo("5");

        app.type(Level.ROW, "Card Main", "minFillRate", "99%");
        assertThat(app.cell(Level.ROW, "Card Main", "minFillRate").tone()).isEqualTo(GridColumn.Tone.UNUSED);
    }

    @Test
    void anEditResolvesItsFamilyAndABadCellStopsIt() {
        app.open(Networks.draft());
        Item chip = resolved(2);
        Item pump = resolved(3);

        app.type(Level.ITEM, "Pump", "mtbur", "3000");
        assertThat(resolved(2)).isSameAs(chip);
        assertThat(resolved(3)).isNotEqualTo(pump);
        pump = resolved(3);

        app.type(Level.ITEM, "Generator", "mtbur", "2000");
        assertThat(resolved(2).part().depot().removals())
                .isEqualTo(chip.part().depot().removals() / 2);
        assertThat(resolved(3)).isSameAs(pump);

        app.type(Level.ITEM, "Chip", "unitPrice", "cheap");
        Draft draft = app.workspace.draft();
        ItemDraft generator = draft.items().get(0);
        assertThat(app.workspace.solver().outcome(generator))
                .isInstanceOf(Outcome.Invalid.class)
                .asString()
                .contains("Chip", "cheap");
        assertThat(resolved(3)).isSameAs(pump);
    }
}
