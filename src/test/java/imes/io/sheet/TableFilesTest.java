package imes.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    @TempDir
    Path folder;

    @Test
    void aTableWiderThanASheetIsRefusedWithARemedy() {
        Table.Builder<Integer> table = Table.of("Wide", List.of(1));
        IntStream.range(0, 16_385).forEach(i -> table.number("c" + i, "c" + i, NumberStyle.PLAIN, row -> row));

        assertThatThrownBy(() -> TableFiles.write(List.of(table.build()), folder.resolve("wide.xlsx")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("columns")
                .hasMessageContaining("CSV");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noCellRunsAFormulaWhenTheFileIsSplitAtSemicolons() throws IOException {
        Path file = folder.resolve("out.csv");
        Path scenario = Fixtures.path("cases/semicolon-formula.imes");

        Run.imes("convert", scenario, file).succeeded();

        assertThat(Files.readString(scenario)).containsPattern("; *=");
        assertThat(Files.readString(file)).doesNotContainPattern("(?m)(^|[;,\t])[\" ]*=");
        assertThat(Fixtures.scenario(file)).isEqualTo(Fixtures.scenario("cases/semicolon-formula.imes"));
    }

    @Test
    void aSheetsNameIsValidWhereTheWorkbookRefersToIt() throws IOException {
        Path file = folder.resolve("out.xlsx");
        TableFiles.write(
                List.of(Table.of("Kim's descent & <more>", List.of(1, 2))
                        .number("n", "n", NumberStyle.PLAIN, row -> row)
                        .build()),
                file);

        List<String> references = new ArrayList<>();
        try (XmlArchive archive = new XmlArchive(file)) {
            archive.read("xl/workbook.xml", xml -> {
                while (XmlArchive.next(xml, "")) {
                    if (xml.getLocalName().equals("definedName")) {
                        references.add(xml.getElementText());
                    }
                }
            });
        }
        assertThat(references).hasSize(2).allMatch(reference -> reference.startsWith("'Kim’s descent & <more>'!"));
    }
}
