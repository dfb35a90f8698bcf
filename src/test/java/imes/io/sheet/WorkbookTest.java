package imes.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells are as the sheet shows them, whichever program wrote the file. */
class WorkbookTest {
    @TempDir
    Path folder;

    private static List<SheetRow> rows(String name) throws IOException {
        try (Workbook workbook = Workbook.open(Fixtures.path("lists/" + name))) {
            return workbook.sheets().get(0).top();
        }
    }

    @Test
    void aZeroThatWasNeverCalculatedIsAnError() throws IOException {
        SheetRow row = rows("xlsxwriter-formulas.xlsx").get(1);

        assertThat(row.cell(5).text()).isEqualTo("=500*2 (never calculated)");
        assertThat(row.cell(7).number()).isEqualTo(100);
    }

    @Test
    void aPercentSignThatIsOnlyTextStillMeansPercent() throws IOException {
        SheetCell cell = rows("literal-percent.xlsx").get(1).cell(10);

        assertThat(cell.kind()).isEqualTo(SheetCell.Kind.PERCENT);
        assertThat(cell.number()).isEqualTo(0.005);
    }

    @Test
    void aFilesOwnFormatsComeBeforeTheBuiltInOnes() throws IOException {
        SheetRow row = rows("format-ids-from-59.xls").get(1);

        assertThat(row.cell(0).shown()).isEqualTo("004512");
        assertThat(row.cells())
                .anyMatch(cell -> cell.number() == 3 && cell.format().literal().startsWith("w"));
    }

    @Test
    void aStyleWithAnAlternativeCountsOnce() throws IOException {
        SheetRow row = rows("hancell.xlsx").get(1);

        assertThat(row.cell(0).shown()).isEqualTo("004512");
        assertThat(row.cell(4).text()).isEqualTo("36 hours");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 004512",
        "2, 004512-01",
        "3, 1560-00-123-4567",
        "4, 004 512",
        "5, 004.512",
        "6, PN 004512",
        "7, A1-04512",
        "16, 1200",
        "22, 12.10",
        "35, ''",
        "36, ''",
        "37, ''",
        "38, #DIV/0!"
    })
    void anOdsCellIsAsItIsShown(int row, String shown) throws IOException {
        assertThat(rows("formats.ods").get(row - 1).cell(0).shown()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"8, days", "9, wk", "10, d", "31, day", "32, hrs", "33, wks", "34, hours"})
    void aUnitInAFormatIsTheSameInEveryKindOfWorkbook(int number, String unit) throws IOException {
        SheetRow row = rows("formats.ods").get(number - 1);

        assertThat(row.cell(0).format().literal()).isEqualTo(unit);
        assertThat(CellFormat.of(row.cell(1).raw()).literal()).isEqualTo(unit);
    }

    @Test
    void daysMayBeCountedFrom1904() throws IOException {
        assertThat(rows("log-1904.xlsx").get(1).cell(1).day()).contains(LocalDate.of(2025, 1, 10));
        assertThat(rows("log-1900.xlsx").get(1).cell(1).day()).contains(LocalDate.of(2025, 1, 10));
    }

    @Test
    void dayZeroIsNoDate() throws IOException {
        assertThat(rows("log-zero-date.xlsx").get(13).cell(1).day()).isEmpty();
        assertThat(SheetCell.date("9999-12-31").day()).isEmpty();
    }

    @Test
    void aCellThatNoScenarioCouldHoldIsRefused() {
        Run run = Run.imes("convert", Fixtures.path("lists/cell32001.xlsx"), folder.resolve("out.imes"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains("cell H2", "longer than 32000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"content.xml", "encrypted-package"})
    void anOdsWithAPasswordIsCalledSo(String part) throws IOException {
        Path file = folder.resolve("secret.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(new byte[] {7, -3, 99});
            zip.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
            zip.write("<m:manifest xmlns:m='m'><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>"
                    .getBytes(StandardCharsets.UTF_8));
        }

        assertThatThrownBy(() -> Workbook.open(file)).hasMessage("it has a password. Save a copy with none.");
    }
}
