package imes.io.importer.rows;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Alternates;
import imes.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gathers superseded and interchangeable numbers into families, and finds the one part that each family counts as. */
final class PartNumbers {
    private static final int MOST_NAMED = 6;

    private final List<Link> links = new ArrayList<>();
    private final Findings findings;

    /** {@code guessed} is whether only a synonym in a header suggests it. */
    private record Link(String part, String alternate, boolean guessed) {}

    PartNumbers(Findings findings) {
        this.findings = findings;
    }

    void add(String part, List<String> alternates) {
        alternates.forEach(alternate -> links.add(new Link(part, alternate, false)));
    }

    /** {@code spelling} gives a planned part's own name for a loose one. */
    void add(Outline list, List<SheetRow> rows, UnaryOperator<String> spelling) {
        Optional<ListColumn> items = list.find(ColumnRole.ITEM);
        for (ListColumn column : list.columns()) {
            if (items.isEmpty() || !column.role().namesOtherNumber()) {
                continue;
            }
            boolean guessed = isGuessed(list, column);
            String part = "";
            for (SheetRow row : rows) {
                SheetCell named = items.get().cell(row);
                part = named.isBlank() ? part : spelling.apply(Words.name(named.shown()));
                for (String number : part.isEmpty() ? List.<String>of() : numbers(list, column, row)) {
                    String other = spelling.apply(number);
                    links.add(
                            column.role().equals(ColumnRole.SUPERSEDED_BY)
                                    ? new Link(other, part, guessed)
                                    : new Link(part, other, guessed));
                }
            }
        }
    }

    static boolean isGuessed(Outline list, ListColumn column) {
        return !list.explained().contains(column.index())
                && Header.of(column.header()).loose();
    }

    private static List<String> numbers(Outline list, ListColumn column, SheetRow row) {
        SheetCell cell = column.cell(row);
        boolean leftOut = (row.hidden() && list.mapping().options().contains(Mapping.Option.SKIP_HIDDEN_ROWS))
                || list.filters().entrySet().stream()
                        .anyMatch(filter -> filter.getValue()
                                        .action(filter.getKey().cell(row).label())
                                == RowFilter.Action.LEAVE_OUT);
        if (leftOut
                || cell.kind() == SheetCell.Kind.ERROR
                || row.number() <= list.header().lastRow()
                || list.header().isRepeatedBy(row, List.of(column.index()))) {
            return List.of();
        }
        List<String> numbers = cell.isNumeric() ? List.of(cell.shown()) : Alternates.read(cell.shown());
        return numbers.stream()
                .filter(number -> !CellReader.saysNothing(number) && !number.matches("(?i)yes|no|y|n|none|0"))
                .toList();
    }

    /**
     * From each other number to its part.
     *
     * @param planned the parts that have a rate of their own
     * @param fixed those of them that a scenario holds, and that therefore cannot become another's alternate
     */
    Map<String, String> settle(Set<String> planned, Set<String> fixed) {
        links.removeIf(link -> link.part.equals(link.alternate));
        Set<String> doubtful = new HashSet<>();
        for (Set<String> family : families()) {
            if (family.stream().filter(planned::contains).count() > 1) {
                doubtful.addAll(family);
            }
        }
        List<String> apart = links.stream()
                .filter(link -> link.guessed && doubtful.contains(link.part))
                .map(Link::part)
                .distinct()
                .toList();
        if (!apart.isEmpty()) {
            findings.notice(Phrase.of(
                            "Did not use the other numbers of " + Words.list(apart, MOST_NAMED)
                                    + ", since they would join parts that each have a rate of their own. To plan such parts as one, say that the column means ")
                    .then(ColumnRole.ALTERNATES)
                    .then(" or ")
                    .then(ColumnRole.SUPERSEDED_BY)
                    .then("."));
            links.removeIf(link -> link.guessed && doubtful.contains(link.part));
        }
        Set<String> replaced = links.stream().map(Link::alternate).collect(Collectors.toSet());
        Map<String, String> parts = new LinkedHashMap<>();
        for (Set<String> family : families()) {
            List<String> heads = heads(family, replaced, planned, fixed);
            if (heads.size() > 1) {
                findings.ask(
                        "alternates" + heads,
                        "alternates",
                        "they would make one part of "
                                + Words.list(heads.stream().map(Words::quote).toList(), MOST_NAMED)
                                + ", which are each planned. Let each number stand for one part only, or skip the column.");
            } else {
                family.stream()
                        .filter(number -> !heads.contains(number))
                        .forEach(number -> parts.put(number, heads.get(0)));
            }
        }
        return parts;
    }

    /** The numbers that could name a family: a planned one before others, and one that nothing replaces before the rest. */
    private static List<String> heads(
            Set<String> family, Set<String> replaced, Set<String> planned, Set<String> fixed) {
        List<String> held = family.stream().filter(fixed::contains).toList();
        if (!held.isEmpty()) {
            return held;
        }
        List<String> rated = family.stream().filter(planned::contains).toList();
        List<String> candidates = rated.isEmpty() ? List.copyOf(family) : rated;
        List<String> newest =
                candidates.stream().filter(number -> !replaced.contains(number)).toList();
        if (newest.isEmpty()) {
            return candidates.subList(0, 1);
        }
        return rated.isEmpty() ? newest.subList(0, 1) : newest;
    }

    /** The numbers that are linked, however indirectly, in the order in which they were named. */
    private List<Set<String>> families() {
        Map<String, List<String>> neighbours = new LinkedHashMap<>();
        for (Link link : links) {
            neighbours.computeIfAbsent(link.part, key -> new ArrayList<>()).add(link.alternate);
            neighbours.computeIfAbsent(link.alternate, key -> new ArrayList<>()).add(link.part);
        }
        List<Set<String>> families = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String first : neighbours.keySet()) {
            Set<String> family = new LinkedHashSet<>();
            Deque<String> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                String number = waiting.remove();
                if (seen.add(number)) {
                    family.add(number);
                    waiting.addAll(neighbours.getOrDefault(number, List.of()));
                }
            }
            if (!family.isEmpty()) {
                families.add(family);
            }
        }
        return families;
    }
}
