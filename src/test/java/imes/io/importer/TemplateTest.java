package imes.io.importer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Sheet;
import imes.io.sheet.Workbook;
import imes.model.Item;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TemplateTest extends WithLists {
    @Test
    void theTemplatesHeadersAreAllUnderstood() {
        Path file = folder.resolve("template.xlsx");
        Template.write(file);

        Import read = Import.of(ListFiles.open(List.of(file), Mapping.AUTOMATIC), Mapping.AUTOMATIC, Optional.empty());

        assertThat(read.columns())
                .extracting(Import.Column::list)
                .contains("Parts", "Bases", "Fleets", "Stock", "Fitted to", "Classes", "Shops", "Pools", "Defaults");
        assertThat(read.columns())
                .extracting(Import.Column::column)
                .noneMatch(column -> column.role().equals(ColumnRole.SKIP))
                .allMatch(column -> column.rule().period().isPresent()
                        == column.role().kind().timed());
    }

    @Test
    void aFilledInTemplateIsAScenario() throws IOException {
        Path blank = folder.resolve("blank.xlsx");
        Template.write(blank);
        List<String> lines = new ArrayList<>();
        Map<String, String> typed = Map.of(
                "Parts",
                "P-1;Starter;;38000;2;73;1200",
                "Fleets",
                "Oslo;;8;2400",
                "Stock",
                "P-1;Oslo;3",
                "Defaults",
                "0.2;;0.95");
        try (Workbook workbook = Workbook.open(blank)) {
            for (Sheet sheet : workbook.sheets()) {
                lines.add("#" + sheet.name());
                sheet.top()
                        .forEach(row -> lines.add(row.cells().stream()
                                .map(cell -> cell.raw().replace(';', ','))
                                .collect(joining(";"))));
                lines.add(typed.getOrDefault(sheet.name(), ""));
            }
        }
        Path filled = Sheets.write(folder.resolve("filled.xlsx"), sheet -> {}, lines.toArray(String[]::new));

        Item item = Fixtures.scenario(filled).items().get(0);

        assertThat(Items.bases(item))
                .extracting(
                        PointView::operating,
                        PointView::failureRate,
                        PointView::holdingCost,
                        PointView::minFillRate,
                        PointView::spares)
                .containsExactly(tuple(16, 2.0, 7600.0, 0.95, 3));
    }
}
