package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes which parts are inside which. It comes after all other columns, since a parent may stand in any row of any list. */
final class BreakdownWriter {
    private final Statements statements;
    private final Names names;
    private final Findings findings;
    private final Map<Place, Link> links = new LinkedHashMap<>();
    private final Set<String> headings = new LinkedHashSet<>();

    /**
     * One part inside another, as a row of a list states it.
     *
     * @param quantity the units in one parent; NaN where the row gives none
     */
    record Link(ListReading list, ListRows.Row row, String parent, String child, double quantity) {
        Place place() {
            return Place.subPart(parent, child);
        }

        boolean statesShare() {
            return list.columns()
                    .find(role -> role.is(Field.SUB_PART_SHARE))
                    .filter(column -> !column.cell(row.cells()).isBlank())
                    .isPresent();
        }
    }

    BreakdownWriter(Statements statements, Names names, Findings findings) {
        this.statements = statements;
        this.names = names;
        this.findings = findings;
    }

    /** Whether a column tells of a part's place in its parent, and not of the part. A quantity is in one parent unless its header says otherwise. */
    static boolean isOfLink(ListColumn column) {
        return column.role().is(Field.SUB_PART_SHARE)
                || (column.role().is(Field.PER_SYSTEM)
                        && !Clues.mentions(column.header(), "aircraft|ac|a c|system|ship|machine|vehicle|end item"));
    }

    void read(ListReading list, Converter converter) {
        Optional<ListColumn> shares = list.columns().find(role -> role.is(Field.SUB_PART_SHARE));
        Optional<ListColumn> quantities =
                list.columns().find(role -> role.is(Field.PER_SYSTEM)).filter(BreakdownWriter::isOfLink);
        if (shares.isPresent() && !list.has(ColumnRole::placesInBreakdown)) {
            list.findings()
                    .ask(
                            shares.get().place(),
                            Phrase.of(
                                            "it gives a sub-part's share of its parent's repairs, and no column names the parent. Say which column means ")
                                    .then(ColumnRole.PARENT)
                                    .then(", or skip this one."));
        }
        for (ListRows.Row row : list.rows()) {
            if (row.parent().isEmpty()) {
                shares.filter(column -> !column.cell(row.cells()).isBlank())
                        .ifPresent(column -> list.findings()
                                .notice(
                                        "its share was not used, since the row's part is inside no other.",
                                        row.cells()));
                continue;
            }
            double quantity = quantities
                    .map(column -> quantity(column, row, list, converter))
                    .orElse(Double.NaN);
            Link link = new Link(
                    list, row, names.knownItem(row.parent(), list), names.knownItem(row.item(), list), quantity);
            links.putIfAbsent(link.place(), link);
            shares.ifPresent(column -> converter
                    .read(column, row.cells(), new Converter.Known(Double.NaN, 1, Double.NaN))
                    .filter(share -> isKnown(link))
                    .ifPresent(share -> statements.state(link.place(), list, column, row.cells(), share)));
        }
    }

    private static double quantity(ListColumn column, ListRows.Row row, ListReading list, Converter converter) {
        double quantity = converter.number(column, row.cells());
        if (!column.cell(row.cells()).isBlank() && !(quantity >= 0)) {
            list.findings()
                    .ask(
                            column.place(row.cells()),
                            Words.quote(column.cell(row.cells()).text())
                                    + " is not allowed. Enter the number of these units in one parent.");
        }
        return quantity;
    }

    /** {@code draft} has all that the lists state, with the shares that they give. */
    Draft addTo(Draft draft) {
        if (links.isEmpty()) {
            return draft;
        }
        DraftEditor editor = new DraftEditor(draft);
        findHeadings(editor);
        List<Link> inside = new ArrayList<>();
        Set<String> fitted = new LinkedHashSet<>();
        for (Link link : links.values()) {
            if (headings.contains(link.parent)) {
                fitted.add(link.child);
            } else if (isKnown(link)) {
                editor.add(link.place());
                inside.add(link);
            } else {
                askAboutParent(link);
            }
        }
        fitUnderHeadings(editor);
        askAboutDirectUse(inside, fitted);
        new DerivedShares(inside, editor, draft.info().timeUnit(), findings).write();
        return NetworkEdits.withoutParts(editor.build(), headings);
    }

    /** Whether some row's parent is neither a part nor a heading. It is known once the rows are added to a draft. */
    boolean lacksAParent() {
        return links.values().stream().anyMatch(link -> !isKnown(link) && !headings.contains(link.parent));
    }

    private boolean isKnown(Link link) {
        return names.isItem(link.parent);
    }

    /** A breakdown often starts with the aircraft or one of its systems, which is no part: it has no price and no rate. */
    private void findHeadings(DraftEditor editor) {
        Map<String, List<Link>> byParent = links.values().stream()
                .collect(Collectors.groupingBy(Link::parent, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<String>> parents = links.values().stream()
                .collect(Collectors.groupingBy(Link::child, Collectors.mapping(Link::parent, Collectors.toList())));
        boolean found = true;
        while (found) {
            found = false;
            for (Map.Entry<String, List<Link>> parent : byParent.entrySet()) {
                String name = parent.getKey();
                boolean top = headings.containsAll(parents.getOrDefault(name, List.of()));
                if (top && !headings.contains(name) && isHeading(name, parent.getValue(), byParent.keySet(), editor)) {
                    found = headings.add(name);
                }
            }
        }
    }

    private boolean isHeading(String name, List<Link> rows, Set<String> parents, DraftEditor editor) {
        boolean describes = rows.stream()
                .allMatch(link -> !link.list.isOwnTable()
                        && link.list.has(role -> role.fills(Field.FAILURE_RATE) || role.equals(ColumnRole.LEVEL))
                        && !link.statesShare());
        return describes
                && !names.wasItem(name)
                && editor.values(Place.item(name)).without(Field.PER_SYSTEM).isEmpty()
                && rows.stream()
                        .anyMatch(link -> parents.contains(link.child)
                                || editor.values(Place.item(link.child)).statesAny(Field.FAILURE_RATE));
    }

    private void fitUnderHeadings(DraftEditor editor) {
        Map<String, Double> times = new HashMap<>();
        for (Link link : links.values()) {
            if (headings.contains(link.parent)) {
                double own = editor.values(Place.item(link.parent)).number(Field.PER_SYSTEM, statements.unit());
                double parents = times.getOrDefault(link.parent, own > 0 ? own : 1);
                times.merge(link.child, parents * (Double.isNaN(link.quantity) ? 1 : link.quantity), Double::sum);
            }
        }
        times.forEach((part, units) -> {
            if (names.isItem(part) && !headings.contains(part)) {
                editor.change(Place.item(part), values -> withUnits(values, units));
            }
        });
        if (!headings.isEmpty()) {
            findings.notice("The breakdown has no price or removal rate for " + Words.list(List.copyOf(headings), 5)
                    + ", so each such name was taken as a heading. The parts under it are planned as fitted directly.");
        }
    }

    private static FieldValues withUnits(FieldValues values, double units) {
        return values.states(Field.PER_SYSTEM)
                ? values
                : values.with(Field.PER_SYSTEM, Cell.of(Field.PER_SYSTEM, units));
    }

    private void askAboutParent(Link link) {
        link.list
                .findings()
                .ask(
                        "parent " + link.parent,
                        "row " + link.row.cells().number(),
                        "there is no part " + Words.quote(link.parent) + ". " + names.suggestion(link.parent)
                                + "Correct the name, add that part to the list of parts, or remove its rows.");
    }

    /** Its own removals would be lost with its rate. */
    private void askAboutDirectUse(List<Link> inside, Set<String> underHeadings) {
        Set<String> direct = new LinkedHashSet<>(underHeadings);
        inside.stream()
                .map(Link::list)
                .distinct()
                .filter(list -> list.has(ColumnRole.LEVEL::equals))
                .flatMap(list -> list.rows().stream())
                .filter(row -> row.parent().isEmpty())
                .forEach(row -> direct.add(row.item()));
        inside.stream()
                .filter(link -> direct.contains(link.child))
                .forEach(
                        link -> link.list
                                .findings()
                                .ask(
                                        "direct " + link.child,
                                        "row " + link.row.cells().number(),
                                        Words.quote(link.child) + " is inside " + Words.quote(link.parent)
                                                + " here, and is fitted directly in another row. A sub-part has no removals of its own, so give one of the two uses another name."));
    }
}
