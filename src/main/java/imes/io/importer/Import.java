package imes.io.importer;

import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.VersionOne;
import imes.text.Fault;
import imes.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Parts lists, read.
 *
 * @param gaps values that no column gives, for the user to fill in
 * @param offered the options that would change how the lists are read
 * @param questions what must be settled before the draft can be trusted
 * @param badCells cells that the draft holds as typed, to be mended
 * @param notices what was skipped or assumed
 */
public record Import(
        Draft draft,
        List<Column> columns,
        List<Gap> gaps,
        Set<Mapping.Option> offered,
        List<Fault> questions,
        List<Fault> badCells,
        List<String> notices) {
    /** A cell as the file has it, and as the scenario will. */
    public record Example(String cell, String becomes) {}

    /** One column of the sheet or file called {@code list}, or one of the user's values. */
    public record Column(String list, ListColumn column, Example example) {}

    /** A value to fill in. One that is not required makes the plan say more. */
    public record Gap(ColumnRule rule, boolean required) {}

    /**
     * Reads lists into tables, in the planner's own terms: as a new scenario, or as an update of an open one, where
     * what the lists leave blank stays as it is.
     */
    public static Import of(ListFiles files, Mapping mapping, Optional<Draft> open) {
        Import read = files.lists().isEmpty()
                ? new Import(
                        open.orElse(new Draft(ScenarioInfo.BLANK, List.of())),
                        List.of(),
                        List.of(),
                        Set.of(),
                        files.findings().questions(),
                        List.of(),
                        files.findings().notices())
                : new Importer(files, mapping, open, true).run();
        if (files.logs().size() > 1) {
            throw new InputException(
                    "",
                    "several removal logs were given, and each would replace the last. Put their rows in one list.");
        }
        return files.logs().isEmpty()
                ? read
                : RemovalLog.after(read, files.logs().get(0), mapping);
    }

    /** Works every cell out, as version 1 holds it. What version 1 cannot hold is read into tables instead. */
    public static Import workedOut(ListFiles files, Mapping mapping, Optional<Draft> open) {
        if (files.lists().size() == 1
                && files.logs().isEmpty()
                && !hasRowsByType(files.lists().get(0))
                && open.map(VersionOne::canHold).orElse(true)) {
            Import flat = new Importer(files, mapping, open, false).run();
            if (flat.faults().isEmpty() && VersionOne.canHold(flat.draft)) {
                return flat;
            }
        }
        return of(files, mapping, open);
    }

    public List<Fault> faults() {
        return Stream.concat(questions.stream(), badCells.stream()).toList();
    }

    /** Whether an item stands several times at one base, once for each type. */
    private static boolean hasRowsByType(PartsList list) {
        List<ListColumn> names = Stream.of(ColumnRole.ITEM, ColumnRole.BASE)
                .flatMap(role -> list.find(role).stream())
                .toList();
        return list.find(ColumnRole.TYPE)
                .filter(type -> {
                    List<List<String>> typed = list.rows().stream()
                            .filter(row -> !type.cell(row).isBlank())
                            .map(row -> names.stream()
                                    .map(column -> column.cell(row).shown())
                                    .toList())
                            .toList();
                    return Set.copyOf(typed).size() < typed.size();
                })
                .isPresent();
    }
}
