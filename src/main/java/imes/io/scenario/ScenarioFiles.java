package imes.io.scenario;

import imes.io.file.AtomicFile;
import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.io.file.TextFile;
import imes.io.importer.Destination;
import imes.io.importer.Import;
import imes.io.importer.ListFiles;
import imes.io.importer.mapping.Mapping;
import imes.io.sheet.TableFiles;
import imes.io.sheet.XmlArchive;
import imes.presentation.DraftTables;
import imes.presentation.InputTable;
import imes.presentation.Table;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.NetworkEdits;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Opens and saves scenarios in every format. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    public static boolean isScenario(Path file) {
        return FileFaults.reading(file, () -> FileKind.of(file) == FileKind.SCENARIO);
    }

    /** A scenario file, which may hold bad cells. */
    public static Draft readDraft(Path file, Optional<Charset> encoding) {
        return FileFaults.reading(
                file,
                () -> TextFile.read(
                        file,
                        encoding.isPresent() ? encoding.get() : TextFile.unicodeForm(file),
                        ScenarioReader::read));
    }

    /** A valid draft from a scenario file or from lists, or an error with all that is wrong with it. */
    public static Draft read(List<Path> files, Mapping mapping, Consumer<Import> onImport) {
        return read(files, mapping, Set.of(), onImport);
    }

    /** {@code givenLater} are the fields that the caller will set. */
    public static Draft read(List<Path> files, Mapping mapping, Set<Field> givenLater, Consumer<Import> onImport) {
        if (files.size() > 1 || !isScenario(files.get(0))) {
            return readLists(
                    files,
                    mapping,
                    new Destination(Optional.empty(), givenLater),
                    lists -> Import.of(lists, mapping, Optional.empty()),
                    onImport);
        }
        Draft draft = readDraft(files.get(0), mapping.encoding());
        return FileFaults.reading(files.get(0), () -> {
            Inputs.of(draft).check();
            return draft;
        });
    }

    /** A valid draft from lists, or an error with all that is wrong with them. */
    public static Draft readLists(
            List<Path> files,
            Mapping mapping,
            Destination destination,
            Function<ListFiles, Import> reader,
            Consumer<Import> onImport) {
        ListFiles lists = ListFiles.open(files, mapping, destination);
        try {
            Import read = reader.apply(lists);
            onImport.accept(read);
            InputException.throwIfAny(read.faults());
            Inputs.of(read.draft()).check();
            return read.draft();
        } catch (InputException e) {
            throw files.size() == 1 ? e.within(files.get(0).toString()) : e;
        }
    }

    /** In the format that the file's name asks for. Returns what that format could not hold. Whatever is saved can be opened. */
    public static List<String> write(Draft draft, Path file) {
        AtomicFile.Check opens = written -> {
            Validation.checkSize(draft);
            FileFaults.checkSize(written);
            if (FileKind.extension(file).equals("xlsx")) {
                XmlArchive.checkUnpackedSize(written);
            }
        };
        switch (FileKind.extension(file)) {
            case "imes", "json" -> AtomicFile.write(file, out -> ScenarioWriter.write(draft, out), opens);
            case "xlsx" ->
                TableFiles.write(
                        sheets(draft),
                        VersionOne.canHold(draft) ? Table.Column::key : Table.Column::heading,
                        file,
                        opens);
            case "csv", "tsv" -> {
                Draft flat = VersionOne.canHold(draft) ? draft : flattened(draft);
                TableFiles.write(List.of(InputTable.of(flat)), Table.Column::key, file, opens);
                return FlatLosses.notices(draft, flat);
            }
            default -> throw FileKind.unknownFormat(file, "imes", "json", "csv", "tsv", "xlsx");
        }
        return List.of();
    }

    /** The whole draft is checked first, since a fault may lie in a sub-part that is left out. */
    private static Draft flattened(Draft draft) {
        draft.toScenario();
        Map<String, List<String>> alternates = new HashMap<>();
        draft.items().forEach(item -> alternates.put(item.name(), item.alternates()));
        return Flattening.of(NetworkEdits.withoutParts(draft, Set.copyOf(FlatLosses.subParts(draft)))
                        .toScenario())
                .map(item -> item.withAlternates(alternates.getOrDefault(item.name(), List.of())));
    }

    /** The sheets from which a workbook opens as this draft: one list where version 1 can hold it, and else a sheet for each table. */
    public static List<Table> sheets(Draft draft) {
        return VersionOne.canHold(draft) ? List.of(InputTable.of(draft)) : new DraftTables(draft).workbook();
    }
}
