package imes.io.importer;

import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.io.sheet.WorkbookWriter;
import imes.model.ScenarioInfo;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.tables.Field;
import imes.tables.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A blank workbook to fill in, with each column explained. */
public final class Template {
    private Template() {}

    private record Line(String header, String required, String role) {}

    public static void write(Path file) {
        if (!FileKind.extension(file).equals("xlsx")) {
            throw FileKind.unknownFormat(file, "xlsx");
        }
        List<Table.Column> columns = new ArrayList<>();
        List<Line> lines = new ArrayList<>(List.of(
                new Line("Item", "yes", "The part number or name. One row for each item and base."),
                new Line("Base", "yes", "The site. The same name in two items is the same base."),
                new Line("Description", "no", "Any text.")));
        lines.forEach(line -> columns.add(new Table.Column(line.header, line.header, "", false, row -> Value.BLANK)));
        for (Field.Owner owner : List.of(Field.Owner.BASE, Field.Owner.DEPOT, Field.Owner.ITEM)) {
            for (Field field : Field.of(owner)) {
                String unit = field.quantity() == Quantity.TIME
                        ? "days"
                        : field.quantity().unit(ScenarioInfo.BLANK);
                Table.Column column = new Table.Column(field.id(), field.label(), unit, true, row -> Value.BLANK);
                columns.add(column);
                lines.add(new Line(
                        column.heading(),
                        field.whenAbsent().allowed()
                                ? "no; empty means " + field.whenAbsent().words()
                                : "yes",
                        field.help() + (field.perBase() ? "" : " Once for each item is enough.")));
            }
        }
        lines.add(
                new Line(
                        "Other headers",
                        "",
                        "Change a unit by changing its header. MTBUR with hours run, NRTS, QPA, fleet size, repair times, TAT and a holding rate work too."));
        Table guide = Table.of("Guide", lines)
                .text("column", "Column", Line::header)
                .text("required", "Required", Line::required)
                .text("meaning", "Meaning", Line::role)
                .build();
        AtomicFile.write(
                file,
                out -> WorkbookWriter.write(
                        List.of(new Table("Parts", 0, columns), guide), Table.Column::heading, out));
    }
}
