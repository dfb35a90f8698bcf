package imes.io.importer;

import imes.tables.Draft;
import imes.text.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A parts list, read.
 *
 * @param questions what must be settled before the draft can be trusted
 * @param badCells cells that the draft holds as typed, to be mended
 * @param notices what was skipped or assumed
 * @param examples for each column's header, its first cell and what that became
 */
public record Import(
        Draft draft,
        List<ListColumn> columns,
        Map<String, Example> examples,
        List<Fault> questions,
        List<Fault> badCells,
        List<String> notices) {

    /** A cell as the file has it, and as the scenario will. */
    public record Example(String cell, String becomes) {}

    /** Reads a list as a new scenario, or updates an open one by item and base, where what the list leaves blank stays as it is. */
    public static Import of(PartsList list, Mapping mapping, Optional<Draft> open) {
        return new Importer(list, mapping, open).run();
    }

    public List<Fault> faults() {
        return Stream.concat(questions.stream(), badCells.stream()).toList();
    }
}
