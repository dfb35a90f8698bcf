package imes.io.importer;

import imes.io.importer.columns.Outline;
import imes.io.importer.mapping.Mapping;
import imes.io.sheet.Sheet;
import imes.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * One sheet or text file, as it was opened.
 *
 * @param names by which a mapping may call it; the last is the one that is shown
 * @param titles its name and, if it is its file's only sheet, the file's
 */
record Source(Path file, Sheet sheet, List<String> names, List<String> titles) {
    String name() {
        return names.get(names.size() - 1);
    }

    boolean isCalled(String name) {
        return names.stream().anyMatch(own -> Words.name(own).equalsIgnoreCase(Words.name(name)));
    }

    Outline outline(Mapping mapping, Set<String> sites) {
        return Outline.of(sheet, new Outline.Context(name(), titles, sites), mapping.forSheet(names));
    }
}
