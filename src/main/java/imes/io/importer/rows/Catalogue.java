package imes.io.importer.rows;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that are planned and the sites that there are, by every name that a list may give them. */
public final class Catalogue {
    private final Set<String> parts = new HashSet<>();
    private final Map<String, Set<String>> partSpellings = new HashMap<>();
    private final Map<String, Set<String>> siteSpellings = new HashMap<>();
    private final Set<String> sites = new HashSet<>();
    private final Map<String, String> alternates = new LinkedHashMap<>();
    private final Findings findings = new Findings();

    /** From the open scenario and the lists that describe parts or sites. A list of stock or a log only refers to them. */
    public static Catalogue of(Optional<Draft> open, List<Outline> lists, Function<Outline, List<SheetRow>> rows) {
        Catalogue catalogue = new Catalogue();
        open.ifPresent(draft -> {
            draft.items().forEach(item -> catalogue.addPart(item.name()));
            draft.baseNames().forEach(catalogue::addSite);
        });
        boolean described = !catalogue.parts.isEmpty() || lists.stream().anyMatch(Catalogue::describesParts);
        for (Outline list : lists) {
            if (described ? describesParts(list) : list.has(role -> role.fills(Field.DEPOT_REPAIR_RATE))) {
                names(list, ColumnRole.ITEM, rows).forEach(catalogue::addPart);
            }
            if (!list.isLog()
                    && (list.level() == Level.BASE
                            || list.level() == Level.FLEET_CHANGE
                            || list.has(role -> role.fills(Field.OPERATING)))) {
                names(list, ColumnRole.BASE, rows).forEach(catalogue::addSite);
                list.columns().forEach(column -> column.rule().site().ifPresent(catalogue::addSite));
            }
        }
        catalogue.addAlternates(open, lists, rows);
        return catalogue;
    }

    private void addAlternates(Optional<Draft> open, List<Outline> lists, Function<Outline, List<SheetRow>> rows) {
        PartNumbers numbers = new PartNumbers(findings);
        Set<String> fixed = new HashSet<>();
        for (ItemDraft item : open.map(Draft::items).orElse(List.of())) {
            fixed.add(item.name());
            numbers.add(item.name(), item.alternates());
        }
        Set<String> planned = new HashSet<>(fixed);
        if (lists.stream().anyMatch(list -> list.has(ColumnRole::namesOtherNumber))) {
            for (Outline list : lists) {
                numbers.add(list, rows.apply(list), name -> part(name).orElse(name));
                planned.addAll(names(list, ColumnRole.ITEM, any -> withRate(list, rows.apply(list))));
            }
        }
        alternates.putAll(numbers.settle(planned, fixed));
        partSpellings.replaceAll((spelling, names) ->
                names.stream().map(this::countedAs).collect(Collectors.toCollection(HashSet::new)));
        alternates.forEach((number, part) -> {
            partSpellings
                    .computeIfAbsent(Words.bare(number), key -> new HashSet<>())
                    .add(part);
        });
    }

    private static List<SheetRow> withRate(Outline list, List<SheetRow> rows) {
        List<ListColumn> rates = list.columns().stream()
                .filter(column -> column.role().fills(Field.FAILURE_RATE))
                .toList();
        return rows.stream()
                .filter(row ->
                        rates.stream().anyMatch(column -> !column.cell(row).isBlank()))
                .toList();
    }

    /** The part that a number is an alternate of, or else the number itself. */
    public String countedAs(String number) {
        return alternates.getOrDefault(number, number);
    }

    /** Whether the number is an alternate, however loosely it is spelled. */
    public boolean isAlternate(String number) {
        return alternates.containsKey(number)
                || part(number)
                        .filter(part -> !Words.bare(part).equals(Words.bare(withoutDecimals(number))))
                        .isPresent();
    }

    /** The draft with each part's alternates. */
    public Draft withAlternates(Draft draft) {
        Map<String, List<String>> byPart = new HashMap<>();
        alternates.forEach((number, part) ->
                byPart.computeIfAbsent(part, key -> new ArrayList<>()).add(number));
        return draft.map(item -> {
            List<String> all = Stream.concat(
                            item.alternates().stream(), byPart.getOrDefault(item.name(), List.of()).stream())
                    .distinct()
                    .toList();
            return all.equals(item.alternates()) ? item : item.withAlternates(all);
        });
    }

    /** What gathering the alternates has to tell. */
    public Findings findings() {
        return findings;
    }

    static boolean describesParts(Outline list) {
        return list.has(role -> role.fills(Field.FAILURE_RATE));
    }

    private static Set<String> names(Outline list, ColumnRole role, Function<Outline, List<SheetRow>> rows) {
        Set<SheetCell> cells = new HashSet<>();
        list.find(role)
                .ifPresent(column -> rows.apply(list).stream()
                        .filter(row -> row.number() > list.header().lastRow())
                        .forEach(row -> cells.add(column.cell(row))));
        return cells.stream()
                .map(cell -> Words.name(cell.shown()))
                .filter(name -> !name.isEmpty()
                        && !TotalsAndNotes.isTotal(name)
                        && !name.equals(list.find(role).orElseThrow().header()))
                .collect(Collectors.toSet());
    }

    private void addPart(String name) {
        if (parts.add(name)) {
            partSpellings
                    .computeIfAbsent(Words.bare(name), key -> new HashSet<>())
                    .add(name);
        }
    }

    private void addSite(String name) {
        if (sites.add(name)) {
            siteSpellings
                    .computeIfAbsent(Words.bare(name), key -> new HashSet<>())
                    .add(name);
        }
    }

    /** The planned part that a name stands for. A spreadsheet drops leading zeros, and people drop capitals and dashes. */
    public Optional<String> part(String name) {
        return parts.contains(name) || alternates.containsKey(name)
                ? Optional.of(countedAs(name))
                : only(partSpellings, withoutDecimals(name));
    }

    /** "PMP-8 - Pump" may be a part with its description, or another part, such as its seal kit. */
    void askIfLedByPart(String name, SheetRow row, Findings findings) {
        if (name.contains(" ") && part(name).isEmpty()) {
            part(name.split(" [-–(/|]|: ", 2)[0])
                    .ifPresent(
                            part -> findings.ask(
                                    "described part",
                                    "row " + row.number(),
                                    Words.quote(name) + " is not a planned part, but it starts with "
                                            + Words.quote(part)
                                            + ". If it is that part, give the number a column of its own. Otherwise leave such rows out (--leave-out)."));
        }
    }

    /** Some tools write the whole number 4512 as 4512.0. */
    private static String withoutDecimals(String name) {
        return name.endsWith(".0") && name.matches("\\d+\\.0") ? name.substring(0, name.length() - 2) : name;
    }

    public Optional<String> site(String name) {
        return sites.contains(name) ? Optional.of(name) : only(siteSpellings, name);
    }

    /** As {@link Words#bare} leaves them. */
    public Set<String> bareSites() {
        return Set.copyOf(siteSpellings.keySet());
    }

    private static Optional<String> only(Map<String, Set<String>> spellings, String name) {
        Set<String> alike =
                name.isEmpty() || spellings.isEmpty() ? Set.of() : spellings.getOrDefault(Words.bare(name), Set.of());
        return alike.size() == 1 ? alike.stream().findFirst() : Optional.empty();
    }
}
