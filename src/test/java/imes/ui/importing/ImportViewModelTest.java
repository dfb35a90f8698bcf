package imes.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.io.importer.Import;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.WithSavedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportViewModelTest extends WithSavedFile {
    @Test
    void aPartsListGoesThroughThePreview() throws IOException {
        ImportViewModel preview =
                open(Files.writeString(home.resolve("list.csv"), "Part;Site;Stock;Lead\nEngine;Base 2;4;7\n"));
        assertThat(preview.ready().get()).isFalse();

        preview.updates().set(true);
        preview.setRule(columns(preview).get(3), ColumnRule.parse("timeFromDepot:day"));
        app.prompts.willAnswer("80%");
        preview.addValue(ColumnRole.of(Field.MIN_FILL_RATE));
        app.settle();
        preview.accept();

        assertThat(Stream.of(Field.SPARES, Field.TIME_FROM_DEPOT, Field.MIN_FILL_RATE)
                        .map(field -> app.cell(1, field).text()))
                .containsExactly("4", "7", "80%");
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(onDisk());
    }

    @Test
    void theFieldsToFillInStayUntilEverySiteHasItsFleet() {
        ImportViewModel preview = open(Fixtures.path("cases/sites-across.xlsx"));
        List<Gap> gaps = preview.gaps().getValue();
        assertThat(gaps)
                .extracting(gap -> gap.rule().format())
                .containsExactly(
                        "fleetSize@DEN",
                        "hoursRun:year@DEN",
                        "fleetSize@BOI",
                        "hoursRun:year@BOI",
                        "fleetSize@FAR",
                        "hoursRun:year@FAR",
                        "minFillRate",
                        "holdingRate:year",
                        "depotHoldsStock");
        List<String> typed = List.of("14", "2800", "5", "2200", "3", "2000", "95%", "20%");

        for (int i = 0; i < typed.size(); i++) {
            assertThat(preview.ready().get()).isEqualTo(i >= 6);
            preview.fill(gaps.get(i).rule(), typed.get(i));
            app.settle();
            assertThat(preview.gaps().getValue()).isEqualTo(gaps);
        }
        preview.accept();

        assertThat(Items.bases(app.result().items().get(0).item()))
                .extracting(PointView::operating, PointView::holdingCost, PointView::spares)
                .containsExactly(tuple(28, 7600.0, 4), tuple(10, 7600.0, 1), tuple(6, 7600.0, 1));
    }

    @Test
    void aGivenValueKeepsItsRowWhenItsUnitChanges() {
        ImportViewModel preview = open(Fixtures.path("cases/no-costs.xlsx"));
        preview.fill(ColumnRule.parse("shortageCost:year"), "900");
        preview.fill(ColumnRule.parse("holdingCost:year"), "20");
        app.settle();
        List<ListColumn> before = columns(preview);

        preview.setRule(before.get(before.size() - 2), ColumnRule.parse("shortageCost:day"));
        app.settle();

        assertThat(columns(preview))
                .extracting(ListColumn::role)
                .isEqualTo(before.stream().map(ListColumn::role).toList());
        assertThat(preview.value(ColumnRule.parse("shortageCost:day"))).isEqualTo("900");
    }

    private static List<ListColumn> columns(ImportViewModel preview) {
        return preview.preview().getValue().orElseThrow().read().columns().stream()
                .map(Import.Column::column)
                .toList();
    }

    private ImportViewModel open(Path list) {
        files.open(list);
        app.settle();
        return files.importing().getValue().orElseThrow();
    }

    @Test
    void aSavedMappingSettlesTheSameListNextTime() throws IOException {
        Path list = Files.writeString(home.resolve("list.csv"), "Part;Site;Lead\nEngine;Base 2;7\n");
        Path mapping = home.resolve("mapping.json");
        ImportViewModel first = open(list);
        first.setRule(columns(first).get(2), ColumnRule.parse("timeFromDepot:day"));
        app.prompts.willAnswer(mapping, mapping);
        first.saveMapping();
        first.close();

        ImportViewModel second = open(list);
        second.updates().set(true);
        second.loadMapping();
        app.settle();
        second.accept();

        assertThat(app.cell(1, Field.TIME_FROM_DEPOT).text()).isEqualTo("7");
    }

    @Test
    void aSecondListIsJoinedToTheFirst() throws IOException {
        ImportViewModel preview =
                open(Files.writeString(home.resolve("stock.csv"), "Part;Site;Stock\nEngine;Base 2;4\n"));
        preview.updates().set(true);
        app.prompts.willAnswer(Files.writeString(home.resolve("units.csv"), "Part;Site;operating\nEngine;Base 2;17\n"));

        preview.addFiles();
        app.settle();
        preview.accept();

        assertThat(Stream.of(Field.SPARES, Field.OPERATING)
                        .map(field -> app.cell(1, field).text()))
                .containsExactly("4", "17");
    }

    @Test
    void aBareTurnaroundIsSaidToBeTheBasesAndTheMissingShareIsAskedForInPlainWords() throws IOException {
        Path list = Files.writeString(
                home.resolve("list.csv"),
                "Part;Site;Units running;Failure rate per year;Turnaround (days)\nPump;North;4;2;20\n");
        Import read = open(list).preview().getValue().orElseThrow().read();

        assertThat(DialogWords.of(read, 9))
                .anySatisfy(line -> assertThat(line)
                        .contains(
                                "as the turnaround of repairs at the base", "say that it means \"Depot turnaround\"."))
                .anySatisfy(line ->
                        assertThat(line).contains("no column gives the share of repairs that a base does itself."));
        assertThat(read.notices()).anySatisfy(line -> assertThat(line).endsWith("say that it means depotTurnaround."));
    }

    @Test
    void aQuestionNamesAMeaningAsTheMenusDo() throws IOException {
        Path list = Files.writeString(
                home.resolve("list.csv"), "Part;Site;Stock;Usual qty per system listed\nEngine;Base 2;4;7\n");

        assertThat(DialogWords.of(open(list).preview().getValue().orElseThrow().read(), 9))
                .anySatisfy(question -> assertThat(question)
                        .contains("it looks like \"Units per system\"")
                        .doesNotContain("perSystem"));
    }
}
