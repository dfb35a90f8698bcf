package imes.io.scenario;

import imes.io.file.AtomicFile;
import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.io.file.TextFile;
import imes.io.importer.Import;
import imes.io.importer.Mapping;
import imes.io.importer.PartsList;
import imes.io.sheet.TableFiles;
import imes.model.Scenario;
import imes.presentation.InputTable;
import imes.presentation.Table;
import imes.tables.Draft;
import imes.text.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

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

    /** A valid scenario from a scenario file or a parts list, or an error with all that is wrong with it. */
    public static Scenario read(Path file, Mapping mapping, Consumer<Import> onImport) {
        if (isScenario(file)) {
            Draft draft = readDraft(file, mapping.encoding());
            return FileFaults.reading(file, draft::toScenario);
        }
        return readList(file, mapping, Optional.empty(), onImport);
    }

    /** A parts list as a new scenario, or as an update of an open one. */
    public static Scenario readList(Path file, Mapping mapping, Optional<Draft> open, Consumer<Import> onImport) {
        PartsList list = PartsList.open(file, mapping);
        return FileFaults.reading(file, () -> {
            Import read = Import.of(list, mapping, open);
            onImport.accept(read);
            InputException.throwIfAny(read.faults());
            return read.draft().toScenario();
        });
    }

    /** In the format that the file's name asks for. */
    public static void write(Draft draft, Path file) {
        switch (FileKind.extension(file)) {
            case "imes", "json" -> AtomicFile.write(file, out -> ScenarioWriter.write(draft, out));
            case "csv", "tsv", "xlsx" -> TableFiles.write(List.of(InputTable.of(draft)), Table.Column::key, file);
            default -> throw FileKind.unknownFormat(file, "imes", "json", "csv", "tsv", "xlsx");
        }
    }
}
