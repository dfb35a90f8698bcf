package imes.io.importer;

import imes.io.importer.findings.Example;
import imes.io.importer.findings.Gap;
import imes.io.importer.findings.Question;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Draft;
import imes.tables.VersionOne;
import imes.text.Fault;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Parts lists, read.
 *
 * @param gaps values that no column gives, for the user to fill in
 * @param offered the options that would change how the lists are read
 * @param asked what must be settled before the draft can be trusted
 * @param badCells cells that the draft holds as typed, to be mended
 * @param noticed what was skipped or assumed
 */
public record Import(
        Draft draft,
        List<Column> columns,
        List<Gap> gaps,
        Set<Mapping.Option> offered,
        List<Question> asked,
        List<Fault> badCells,
        List<Phrase> noticed,
        Reconciliation reconciliation) {
    /** One column of the sheet or file called {@code list}, or one of the user's values. */
    public record Column(String list, ListColumn column, Example example) {}

    /**
     * Reads lists into tables, in the planner's own terms: as a new scenario, or as an update of an open one, where
     * what the lists leave blank stays as it is.
     */
    public static Import of(ListFiles files, Mapping mapping, Optional<Draft> open) {
        return new Importer(files, mapping, open, true).run();
    }

    /** Works every cell out, as version 1 holds it. What version 1 cannot hold is read into tables instead. */
    public static Import workedOut(ListFiles files, Mapping mapping, Optional<Draft> open) {
        if (files.lists().size() == 1
                && !files.hasHistory()
                && !hasRowsByType(files.lists().get(0))
                && open.map(VersionOne::canHold).orElse(true)) {
            Import flat = new Importer(files, mapping, open, false).run();
            if (flat.faults().isEmpty() && VersionOne.canHold(flat.draft)) {
                return flat;
            }
        }
        return of(files, mapping, open);
    }

    /** With each meaning by its id, as the commands take it. */
    public List<Fault> questions() {
        return asked.stream().map(question -> question.worded(ColumnRole::id)).toList();
    }

    /** With each meaning by its id. */
    public List<String> notices() {
        return noticed.stream().map(notice -> notice.worded(ColumnRole::id)).toList();
    }

    public List<Fault> faults() {
        return Stream.concat(questions().stream(), badCells.stream()).toList();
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
