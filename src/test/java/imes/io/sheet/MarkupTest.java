package imes.io.sheet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Web pages and XML, under a name that says nothing of their kind. */
class MarkupTest {
    @TempDir
    Path folder;

    private Map<String, List<String>> sheets(String text) throws IOException {
        return sheets(text.getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, List<String>> sheets(byte[] bytes) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (Workbook workbook = Workbook.open(Files.write(folder.resolve("export.xls"), bytes))) {
            for (Sheet sheet : workbook.sheets()) {
                sheet.checkReadable();
                sheets.put(
                        (sheet.isHidden() ? "hidden " : "") + sheet.name(),
                        sheet.top().stream()
                                .map(row -> (row.hidden() ? "hidden " : "")
                                        + row.cells().stream()
                                                .map(SheetCell::shown)
                                                .collect(joining("|")))
                                .toList());
            }
        }
        return sheets;
    }

    @ParameterizedTest
    @ValueSource(strings = {"web-export.xls", "export.mhtml"})
    void anExportIsPlanned(String name) {
        assertThat(Run.json("solve", Fixtures.path("lists/" + name), "--min-fill-rate", "0.95")
                        .at("/items/0/bases/0/spares")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void cellsAreLaidOutAsInABrowser() throws IOException {
        assertThat(sheets("""
                <h2>Stock <b>today</b></h2><table><thead><tr><th rowspan=2>Part<th colspan=2>On<br>hand
                <tr><th>A<th>B<tbody><tr><td>R&amp;D&nbsp;1<td x:num="1250.5">1,251<td><table><tr><td>2</table>
                <tr style="display: none"><td><p>004</p><script>x()</script><td><td>3"""))
                .isEqualTo(
                        Map.of("Stock today", List.of("Part|On hand", "Part|A|B", "R&D 1|1250.5|2", "hidden 004||3")));
    }

    @Test
    void aTableThatGoesOnOverPagesIsOneSheet() throws IOException {
        assertThat(sheets("""
                <html><table><tr><td>
                <table><tr><td>Part<td>Qty</table><table><tr><td>A<td>1</table>
                <table><tr><td>Part<td>Qty<tr><td>B<td>2</table>
                <table><caption>Sites</caption><tr><td>Site<td>Fleet<tr><td>N<td>9</table></table>"""))
                .isEqualTo(Map.of(
                        "Table 1",
                        List.of("Part|Qty", "A|1", "Part|Qty", "B|2"),
                        "Sites",
                        List.of("Site|Fleet", "N|9")));
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, <meta charset=windows-1250>", "UTF-16, <meta charset=utf-8>", "UTF-8, <html>"})
    void aPageIsDecodedAsItIsMarked(String charset, String start) throws IOException {
        assertThat(sheets((start + "<table><tr><td>Łódź<td>1</table>").getBytes(charset)))
                .containsValue(List.of("Łódź|1"));
    }

    @Test
    void eachPageOfAnArchiveIsDecoded() throws IOException {
        assertThat(sheets("""
                From: <Saved by a browser>
                MIME-Version: 1.0
                Content-Type: multipart/related;
                 boundary="b"

                --b
                Content-Type: text/html; charset="windows-1252"
                Content-Transfer-Encoding: quoted-printable

                <table><tr><td class=3Da>Troms=F8<td>1=
                2</table>
                --b
                Content-Type: text/html
                Content-Transfer-Encoding: base64

                %s
                --b--
                """.formatted(Base64.getEncoder()
                        .encodeToString("<table><tr><td>Å<td>3".getBytes(StandardCharsets.UTF_8)))))
                .isEqualTo(Map.of("Table 1", List.of("Tromsø|12"), "Table 2", List.of("Å|3")));
    }

    @Test
    void aWorkbookOfExcel2003KeepsItsFormats() throws IOException {
        assertThat(sheets("""

                <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="n"><NumberFormat ss:Format="000000"/></Style><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
                <Style ss:ID="t"><NumberFormat ss:Format="[h]:mm"/></Style></Styles>
                <Worksheet ss:Name="Parts"><Table><Column ss:StyleID="n"/>
                <Row><Cell ss:MergeDown="1"><Data ss:Type="Number">4512</Data><Comment><Data>no</Data></Comment></Cell>
                <Cell ss:Index="3" ss:StyleID="p"><Data ss:Type="Number">0.95</Data></Cell></Row>
                <Row ss:Hidden="1"><Cell ss:Index="2" ss:StyleID="t"><Data ss:Type="DateTime">1900-01-01T12:00:00.000</Data></Cell><Cell ss:Formula="=1+1"/></Row>
                </Table></Worksheet>
                <Worksheet ss:Name="Old"><Table/><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"""))
                .isEqualTo(Map.of(
                        "hidden Old",
                        List.of(),
                        "Parts",
                        List.of("004512||95%", "hidden 004512|36 hours|=1+1 (never calculated)")));
    }

    @Test
    void recordsAreRowsAndThoseAroundThemLendTheirFields() throws IOException {
        assertThat(sheets("""
                <Export><Made>today</Made><Parts>
                <Part number="A"><Stock site="N"><On_x0020_hand>1</On_x0020_hand></Stock><Stock site="S"/><Price><![CDATA[9]]></Price></Part>
                <Part number="B"><Price>7</Price></Part></Parts>
                <Sites><row><field name="Site">N</field><field name="Aircraft">4</field></row></Sites></Export>"""))
                .isEqualTo(Map.of(
                        "Stock", List.of("Part number|Price|site|On hand", "A|9|N|1", "A|9|S", "B|7"),
                        "row", List.of("Site|Aircraft", "N|4"),
                        "Export", List.of("Made", "today")));
    }

    @Test
    void nothingThatAFileLinksToIsRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.htm"), "<table><tr><td>secret<td>1</table>");

        assertThatThrownBy(() -> sheets("<html><frameset><frame src='" + other.toUri() + "'></frameset>"))
                .hasMessageContaining("links to are not read");
        assertThatThrownBy(() -> sheets("<?xml version='1.0'?><!DOCTYPE r [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]>\n<r><p><a>&e;</a></p></r>"))
                .hasMessageStartingWith("line 2")
                .hasMessageNotContaining("secret");
        assertThat(sheets("<?xml version='1.0'?><!DOCTYPE r SYSTEM '" + other.toUri() + "'><r><p><a>1</a></p></r>"))
                .isEqualTo(Map.of("p", List.of("a", "1")));
    }

    @Test
    void theLimitsOfASheetHold() {
        assertThatThrownBy(() -> sheets("<table><tr>" + "<td>1".repeat(600)))
                .hasMessageContaining("more than 500 columns");
        assertThatThrownBy(() -> sheets("<r><p><a>" + "x".repeat(32_001) + "</a></p></r>"))
                .hasMessageContaining("longer than 32000");
        assertThatThrownBy(() -> sheets("<r>".repeat(20) + "</r>".repeat(20)))
                .hasMessageContaining("nested more than 16");
    }

    @Test
    void aPercentageKeepsTheDigitsThatThePageRoundsAway() throws IOException {
        assertThat(sheets("<table><tr><td x:num='0.953'>95%<td sdval='0.52'>0.5%</table>"))
                .containsValue(List.of("95.3%|0.52%"));
    }
}
