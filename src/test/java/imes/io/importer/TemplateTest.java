package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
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
                .contains("Parts", "Bases", "Fleets", "Stock", "Fitted to", "Classes", "Defaults");
        assertThat(read.columns())
                .extracting(Import.Column::column)
                .noneMatch(column -> column.role().equals(ColumnRole.SKIP))
                .allMatch(column -> column.rule().period().isPresent()
                        == column.role().kind().timed());
    }
}
