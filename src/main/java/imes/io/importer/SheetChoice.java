package imes.io.importer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.mapping.SheetRule;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.presentation.ScheduleTables;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.VersionOne;
import imes.text.InputException;
import imes.text.Words;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses which sheets to read. What the user has said of a sheet holds, and the rest is guessed for each file. */
final class SheetChoice {
    /** A report's other sheets share a few headers with a list; a rival list shares nearly all. */
    private static final double RIVAL_SHARE = 0.8;

    private final Mapping mapping;
    private final Findings findings;
    private final Map<Source, Outline> chosen = new LinkedHashMap<>();
    private final Map<Source, String> excused = new HashMap<>();
    private final Set<Source> ownTables = new HashSet<>();

    SheetChoice(Map<Source, Outline> all, Mapping mapping, Findings findings) {
        this.mapping = mapping;
        this.findings = findings;
        List<String> sheets = all.keySet().stream()
                .map(source -> source.sheet().name())
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : mapping.sheets()) {
            if (!sheets.isEmpty() && all.keySet().stream().noneMatch(source -> source.isCalled(name))) {
                throw new InputException(
                        all.keySet().iterator().next().file() + ", sheet " + Words.quote(name),
                        "there is no such sheet. Choose one of: " + String.join(", ", sheets) + ".");
            }
        }
        Map<Path, Map<Source, Outline>> byFile = new LinkedHashMap<>();
        all.forEach((source, outline) -> byFile.computeIfAbsent(source.file(), file -> new LinkedHashMap<>())
                .put(source, outline));
        byFile.values().forEach(this::chooseWithin);
    }

    Map<Source, Outline> chosen() {
        return chosen;
    }

    /** Why a sheet may stay unread whatever it holds; empty if nothing says so. */
    Optional<String> excuse(Source source) {
        return Optional.ofNullable(excused.get(source));
    }

    /** Whether it is a sheet of a template or an export, which has one for each table and one for the scenario. */
    boolean isOwnTable(Source source) {
        return ownTables.contains(source);
    }

    private void chooseWithin(Map<Source, Outline> file) {
        List<Source> named = mapping.sheets().stream()
                .flatMap(name -> file.keySet().stream().filter(source -> source.isCalled(name)))
                .distinct()
                .toList();
        List<Outline> candidates = file.entrySet().stream()
                .filter(sheet ->
                        !sheet.getKey().sheet().isHidden() && sheet.getValue().purpose() != SheetPurpose.SKIP)
                .map(Map.Entry::getValue)
                .toList();
        List<String> guessed = named.isEmpty() && !candidates.isEmpty()
                ? guess(candidates, file).stream().map(Outline::name).toList()
                : List.of();
        Map<Source, Outline> own = new LinkedHashMap<>();
        for (Source source :
                Stream.concat(named.stream(), file.keySet().stream()).distinct().toList()) {
            Outline outline = requireNonNull(file.get(source));
            if (outline.purpose() == SheetPurpose.SKIP) {
                excused.put(source, "you left it out");
            } else if (named.contains(source) || guessed.contains(outline.name()) || isSaid(outline)) {
                own.put(source, outline);
            } else if (!named.isEmpty()) {
                excused.put(source, "you chose other sheets");
            }
        }
        chosen.putAll(own);
        tellOfChoice(own, file);
    }

    private void tellOfChoice(Map<Source, Outline> own, Map<Source, Outline> file) {
        boolean ours = own.values().stream().anyMatch(SheetChoice::isScenarioSheet);
        if (ours) {
            ownTables.addAll(own.keySet());
        }
        boolean report = (ours || own.values().stream().anyMatch(sheet -> sheet.has(ColumnRole.SCENARIO_NOTES::equals)))
                && file.keySet().stream()
                        .anyMatch(source -> source.sheet().name().matches("Summary|Assumptions.*"));
        if (report) {
            file.entrySet().stream()
                    .filter(sheet -> !isAddedToReport(sheet.getValue()))
                    .forEach(sheet -> excused.putIfAbsent(sheet.getKey(), "it is part of a report"));
        }
        List<String> names =
                own.keySet().stream().map(source -> Words.quote(source.name())).toList();
        if (file.size() > 1 && !names.isEmpty() && !(ours && own.size() == file.size())) {
            findings.notice((names.size() == 1 ? "Read the sheet " : "Joined the sheets ")
                    + Words.list(names, names.size())
                    + (names.size() < file.size() ? ", and no other." : "."));
        }
    }

    /** A report has no such sheet among its results, so the user has put it there. */
    private static boolean isAddedToReport(Outline sheet) {
        if (ScheduleTables.listsQuantities(sheet.name())) {
            return false;
        }
        return sheet.isLog()
                || sheet.has(role -> role.equals(ColumnRole.PERIOD_REMOVALS) || role.equals(ColumnRole.SERVICEABLE))
                || sheet.columns().stream()
                        .anyMatch(column -> column.role().isStock()
                                && (Clues.isOnHand(column.header())
                                        || Clues.isQuantity(column.header())
                                        || (column.rule().site().isPresent() && Clues.namesStock(sheet.name()))));
    }

    /** To give a sheet a purpose, or a run of sites or periods, is to ask for it. */
    private static boolean isSaid(Outline sheet) {
        SheetRule rule = sheet.mapping().sheetRule();
        return rule.purpose().isPresent()
                || rule.runs().stream()
                        .anyMatch(run -> (run.isOfSites() || run.isOfPeriods())
                                && sheet.findings().hasApplied(run.columns()));
    }

    private List<Outline> guess(List<Outline> sheets, Map<Source, Outline> file) {
        if (sheets.stream().anyMatch(SheetChoice::isScenarioSheet)) {
            return sheets.stream()
                    .filter(sheet -> isScenarioSheet(sheet)
                            || Stream.of(Level.values()).map(Level::title).anyMatch(sheet.name()::equalsIgnoreCase))
                    .toList();
        }
        Outline best = Collections.max(
                sheets, Comparator.comparingInt(sheet -> sheet.roles().size()));
        List<Outline> tables = sheets.stream().filter(SheetChoice::isTable).toList();
        List<Outline> picked = tables.isEmpty() ? List.of(best) : tables;
        if (isComplete(best)) {
            boolean stocked = best.has(role -> role.fills(Field.SPARES));
            picked = sheets.stream()
                    .filter(sheet -> sheet.equals(best)
                            || isOfNumbers(sheet)
                            || sheet.level() == Level.FLEET_CHANGE
                            || (!stocked && sheet.purpose() == SheetPurpose.STOCK && isTable(sheet)))
                    .toList();
        }
        for (Outline sheet : picked) {
            List<Outline> rivals =
                    tables.stream().filter(other -> isRival(sheet, other)).toList();
            if (rivals.size() > 1 && !rivals.stream().allMatch(SheetChoice::isSaid)) {
                findings.ask(
                        "sheets",
                        "",
                        "several sheets hold " + (sheet.isLog() ? "a removal log" : "a parts list") + " ("
                                + rivals.stream().map(Outline::name).collect(joining(", "))
                                + (sheet.isLog()
                                        ? "). Put their rows in one sheet, or choose the sheets to read (--sheet)."
                                        : "). Choose the sheet to read, or the sheets to join (--sheet), or say what each is for (--sheet-use)."));
                file.keySet().forEach(source -> excused.put(source, "you have yet to choose among the sheets"));
                return List.of(best);
            }
        }
        return picked;
    }

    private static boolean isOfNumbers(Outline sheet) {
        return sheet.has(ColumnRole::namesOtherNumber)
                && !sheet.has(role -> role.term().isPresent());
    }

    private static boolean isScenarioSheet(Outline sheet) {
        return sheet.name().equalsIgnoreCase("Scenario")
                && sheet.roles().contains(ColumnRole.TIME_UNIT)
                && sheet.level() == Level.DEFAULTS;
    }

    private static boolean isTable(Outline sheet) {
        boolean gives = sheet.isLog()
                || sheet.level() == Level.POOL
                || sheet.has(role -> role.term().isPresent()
                        || role.equals(ColumnRole.DESCRIPTION)
                        || role.namesOtherNumber()
                        || role.placesInBreakdown()
                        || role.equals(ColumnRole.PERIOD_REMOVALS));
        return gives && (sheet.level() != Level.DEFAULTS || sheet.name().equalsIgnoreCase(Level.DEFAULTS.title()));
    }

    /** A list that gives all that version 1 needs is joined by nothing but the stock that it lacks. */
    private boolean isComplete(Outline sheet) {
        Set<ColumnRole> roles = new HashSet<>(sheet.roles());
        mapping.givenColumns().forEach(column -> roles.add(column.role()));
        return Outline.level(roles) == Level.ROW
                && VersionOne.REQUIRED.stream().allMatch(field -> roles.stream().anyMatch(role -> role.fills(field)));
    }

    private static boolean isRival(Outline sheet, Outline other) {
        long shared = sheet.roles().stream().filter(other.roles()::contains).count();
        boolean elsewhere =
                !sites(sheet).isEmpty() && !sites(other).isEmpty() && Collections.disjoint(sites(sheet), sites(other));
        return sheet.level() == other.level()
                && shared >= RIVAL_SHARE * sheet.roles().size()
                && sheet.has(ColumnRole::placesInBreakdown) == other.has(ColumnRole::placesInBreakdown)
                && !elsewhere
                && !(holdsOnlyOtherStock(sheet) && !sheet.equals(other));
    }

    private static boolean holdsOnlyOtherStock(Outline sheet) {
        return sheet.has(ColumnRole.OTHER_STOCK::equals)
                && !sheet.has(role -> role.term().isPresent() && !role.equals(ColumnRole.OTHER_STOCK));
    }

    private static List<String> sites(Outline sheet) {
        return sheet.columns().stream()
                .flatMap(column ->
                        column.role().is(Field.DEPOT_SPARES) ? Stream.of("Depot") : column.rule().site().stream())
                .toList();
    }
}
