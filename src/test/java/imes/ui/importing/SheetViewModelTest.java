package imes.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.SheetAccount;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.tables.Field;
import imes.ui.WithSavedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SheetViewModelTest extends WithSavedFile {
    private ImportViewModel update(String name, String text) throws IOException {
        files.open(Files.writeString(home.resolve(name), text));
        app.settle();
        ImportViewModel preview = files.importing().getValue().orElseThrow();
        preview.updates().set(true);
        app.settle();
        return preview;
    }

    private static SheetAccount shown(ImportViewModel preview) {
        return preview.sheet().shown().getValue().orElseThrow();
    }

    private static List<String> fates(ImportViewModel preview) {
        return shown(preview).rows().stream()
                .map(row -> shown(preview).fate(row).words())
                .toList();
    }

    @Test
    void rowsAreChosenByValueAndMarked() throws IOException {
        ImportViewModel preview = update(
                "may.csv", "Part;Site;Kind;Stock\nEngine;Base 2;in;5\nEngine;Base 2;out;2\nEngine;Base 2;memo;9\n");
        ListColumn kind = shown(preview).columns().get(2);
        assertThat(fates(preview))
                .containsExactly("in the header", "read", "waiting for an answer", "waiting for an answer");

        preview.sheet().setAction(kind, "memo", RowFilter.Action.LEAVE_OUT);
        app.settle();
        preview.sheet().setAction(kind, "out", RowFilter.Action.SUBTRACT);
        app.settle();

        assertThat(fates(preview))
                .containsExactly("in the header", "read", "subtracted", "left out as not kept by \"Kind\"");
        assertThat(preview.mapping().getValue().sheetRules()).containsOnlyKeys(Mapping.ANY_SHEET);
        preview.accept();
        assertThat(app.cell(1, Field.SPARES).text()).isEqualTo("3");
    }

    @Test
    void keepingOnlyOneValueLeavesTheReversalsSubtracted() throws IOException {
        ImportViewModel preview = update(
                "may.csv", "Part;Site;Kind;Stock\nEngine;Base 2;in;5\nEngine;Base 2;out;2\nEngine;Base 2;memo;9\n");
        ListColumn kind = shown(preview).columns().get(2);

        preview.sheet().setAction(kind, "out", RowFilter.Action.SUBTRACT);
        app.settle();
        preview.sheet().keepOnly(kind, "in");
        app.settle();
        preview.accept();

        assertThat(app.cell(1, Field.SPARES).text()).isEqualTo("3");
    }

    @Test
    void aRunOfColumnsBecomesSites() throws IOException {
        ImportViewModel preview = update("may.csv", "Part;Base 1;Base 2\nEngine;6;4\n");
        assertThat(preview.ready().get()).isFalse();

        preview.sheet()
                .setSites(preview.sheet().runFrom(shown(preview).columns().get(1)), ColumnRole.of(Field.SPARES));
        app.settle();
        preview.accept();

        assertThat(List.of(
                        app.cell(0, Field.SPARES).text(),
                        app.cell(1, Field.SPARES).text()))
                .containsExactly("6", "4");
    }

    @Test
    void periodsAndRepeatedRowsAreSetInThePreview() throws IOException {
        ImportViewModel preview = update(
                "may.csv",
                "Part;Installed;Hours run per year;TAT (days);P1;P2\nFan;5;3000;30;1;2\nFan;5;3000;30;1;2\n");
        preview.updates().setValue(false);
        app.settle();

        preview.sheet().setPeriods(shown(preview).columns().subList(4, 6), ColumnUnit.QUARTER);
        app.settle();
        assertThat(preview.ready().get()).isFalse();
        preview.sheet().setRepeatedRows(Optional.of(RepeatedRows.ADD));
        app.settle();

        assertThat(preview.preview()
                        .getValue()
                        .orElseThrow()
                        .read()
                        .reconciliation()
                        .removals())
                .isEqualTo(6);
    }

    @Test
    void whatWasSaidOfOneListDoesNotReachTheNext() throws IOException {
        ImportViewModel preview = update("may.csv", "Part;Site;Units in service\nPart;Site;Qty\nEngine;Base 2;4\n");
        preview.sheet().setHeader("2");
        preview.sheet().setPurpose(Optional.of(SheetPurpose.STOCK));
        app.settle();
        app.prompts.willAnswer(Files.writeString(home.resolve("units.csv"), "Part;Site;operating\nEngine;Base 2;17\n"));

        preview.addFiles();
        app.settle();

        assertThat(fates(preview)).containsExactly("left out as standing above the header", "in the header", "read");
        preview.accept();
        assertThat(List.of(
                        app.cell(1, Field.SPARES).text(),
                        app.cell(1, Field.OPERATING).text()))
                .containsExactly("4", "17");
    }
}
