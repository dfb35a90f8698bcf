package imes.io.importer;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import imes.io.file.FileKind;
import imes.io.sheet.TableFiles;
import imes.model.ScenarioInfo;
import imes.presentation.DraftTables;
import imes.presentation.Table;
import imes.tables.Alternates;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Quantity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A blank workbook to fill in, with a sheet for each table and each column explained. */
public final class Template {
    /** Any other table offers all its fields. */
    private static final Map<Level, List<Field>> OFFERED = Map.of(
            Level.ITEM,
            List.of(
                    Field.UNIT_PRICE,
                    Field.PER_SYSTEM,
                    Field.MTBUR,
                    Field.DEPOT_TURNAROUND,
                    Field.SCRAP_RATE,
                    Field.LEAD_TIME),
            Level.BASE,
            List.of(Field.SUPPLIER, Field.TIME_TO_DEPOT, Field.TIME_FROM_DEPOT),
            Level.FLEET,
            List.of(Field.SYSTEMS, Field.HOURS_RUN),
            Level.ROW,
            List.of(Field.SPARES),
            Level.CLASS,
            List.of(Field.SHORTAGE_COST, Field.MIN_FILL_RATE),
            Level.DEFAULTS,
            List.of(Field.HOLDING_RATE, Field.SHORTAGE_COST, Field.MIN_FILL_RATE));

    private Template() {}

    private record Line(String column, String sheets, String meaning) {}

    public static void write(Path file) {
        if (!FileKind.extension(file).equals("xlsx")) {
            throw FileKind.unknownFormat(file, "xlsx");
        }
        List<Line> lines = new ArrayList<>(
                List.of(
                        new Line(
                                "",
                                "Parts, Fleets",
                                "These two are enough: a row for each part, and one for each base's systems. Leave empty what you do not know."),
                        new Line(
                                "",
                                "Stock",
                                "A row for each part that a base owns today. It may also override any value for that part at that base."),
                        new Line(
                                "",
                                "Fleet changes",
                                "Only to plan over time. From its month on, a row's values replace those of its fleet. Add the columns Horizon from and Horizon to under Defaults."),
                        new Line(
                                "",
                                "Shops",
                                "Only if parts share repair benches. Leave the base empty for a shop at the depot. A part names its shop in a column Depot shop or Base shop, and gives a repair time."),
                        new Line(
                                "",
                                "Pools",
                                "Only if bases lend one another spares. List a pool's bases with commas between them."),
                        new Line(
                                "",
                                "Sub-parts",
                                "Only if a part is repaired by replacing a part inside it. Give the sub-part a row under Parts too, with no MTBUR."),
                        new Line(
                                "",
                                "All",
                                "A value is taken from the first that states it: Stock, Parts, Classes, Bases, Defaults. Add any column below to a sheet that it is listed for.")));
        lines.add(new Line(Alternates.LABEL, Level.ITEM.title(), Alternates.HELP));
        Field.ALL.forEach(field -> lines.add(new Line(
                heading(field),
                Stream.of(Level.values())
                        .filter(field::allowedAt)
                        .map(Level::title)
                        .collect(joining(", ")),
                field.help())));
        Table guide = Table.of("Guide", lines)
                .text("column", "Column", Line::column)
                .text("sheets", "Sheets", Line::sheets)
                .text("meaning", "Meaning", Line::meaning)
                .build();
        Map<Level, List<Field>> offered = Stream.of(Level.values())
                .collect(toMap(level -> level, level -> OFFERED.getOrDefault(level, level.fields())));
        TableFiles.write(
                Stream.concat(
                                new DraftTables(new Draft(ScenarioInfo.BLANK, List.of()), offered).workbook().stream(),
                                Stream.of(guide))
                        .toList(),
                file);
    }

    private static String heading(Field field) {
        String unit =
                field.quantity() == Quantity.TIME ? "days" : field.quantity().unit(ScenarioInfo.BLANK);
        return unit.isEmpty() ? field.label() : field.label() + " (" + unit + ")";
    }
}
