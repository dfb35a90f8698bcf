package imes.io.importer;

import static java.util.stream.Collectors.joining;

import imes.io.file.CodePages;
import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.io.file.TextFile;
import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderGuess;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Delimited;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetRow;
import imes.io.sheet.Workbook;
import imes.tables.Draft;
import imes.tables.Level;
import imes.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The lists in one or more files, loaded under one mapping. */
public final class ListFiles {
    private final Mapping mapping;
    private final Destination destination;
    private final List<Source> sources = new ArrayList<>();
    private final List<PartsList> lists = new ArrayList<>();
    private final List<SheetAccount> unread = new ArrayList<>();
    private final Findings findings = new Findings();
    private final List<String> names = new ArrayList<>();
    private List<CodePages.Guess> encodings = List.of();

    private ListFiles(Mapping mapping, Destination destination) {
        this.mapping = mapping;
        this.destination = destination;
    }

    public static ListFiles open(List<Path> files, Mapping mapping) {
        return open(files, mapping, Destination.NEW);
    }

    public static ListFiles open(List<Path> files, Mapping mapping, Destination destination) {
        ListFiles opened = new ListFiles(mapping, destination);
        opened.openFrom(files, 0);
        // The sheets hold their files' strings, which may be many.
        opened.sources.clear();
        return opened;
    }

    /** Every workbook stays open until all are, since one list's sites and parts tell how to read another. */
    private void openFrom(List<Path> files, int index) {
        if (index == files.size()) {
            load();
            return;
        }
        Path file = files.get(index);
        FileKind kind = FileFaults.reading(file, () -> FileKind.of(file));
        if (kind == FileKind.SCENARIO) {
            throw new InputException(
                    file.toString(),
                    "it is a scenario, and only lists can be joined. Update it from the lists instead.");
        }
        if (kind == FileKind.DELIMITED) {
            FileFaults.reading(file, () -> add(file, List.of(text(file)), files.size() > 1));
            openFrom(files, index + 1);
            return;
        }
        try (Workbook workbook = FileFaults.reading(file, () -> Workbook.open(file, mapping.encoding()))) {
            workbook.notices().forEach(findings::notice);
            FileFaults.reading(file, () -> add(file, workbook.sheets(), files.size() > 1));
            openFrom(files, index + 1);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "it could not be closed: " + FileFaults.cause(e) + ". Try again.", e);
        }
    }

    private Path add(Path file, List<Sheet> all, boolean joins) {
        List<Sheet> sheets =
                all.stream().filter(sheet -> !sheet.top().isEmpty()).toList();
        if (sheets.stream().allMatch(Sheet::isHidden)) {
            all.forEach(Sheet::checkReadable);
            throw empty();
        }
        String fileName = String.valueOf(file.getFileName());
        for (Sheet sheet : sheets) {
            List<String> own = new ArrayList<>(List.of(fileName));
            if (!sheet.name().isEmpty()) {
                own.add(sheet.name());
            }
            if (joins && sheets.size() == 1 && sheet.name().matches("(?i)(?:sheet|table) ?\\d*")) {
                // Among several files, the file's name says more.
                own.add(fileName);
            }
            if (names.contains(own.get(own.size() - 1))) {
                own.add(sheet.name().isEmpty() ? file.toString() : fileName + ": " + sheet.name());
            }
            List<String> titles = sheets.size() == 1
                    ? List.of(sheet.name(), fileName.replaceFirst("\\.\\w+$", ""))
                    : List.of(sheet.name());
            Source source = new Source(file, sheet, own, titles);
            sources.add(source);
            names.add(source.name());
        }
        return file;
    }

    private void load() {
        Map<Source, Outline> outlines = outlines(Set.of());
        List<Outline> visible = sources.stream()
                .filter(source -> !source.sheet().isHidden())
                .map(outlines::get)
                .toList();
        Set<String> sites = sources.size() == 1 && destination.open().isEmpty()
                ? Set.of()
                : Catalogue.of(destination.open(), visible, Outline::top).bareSites();
        if (!sites.isEmpty()) {
            outlines = outlines(sites);
        }
        SheetChoice choice = new SheetChoice(outlines, mapping, findings);

        for (Map.Entry<Source, Outline> sheet : choice.chosen().entrySet()) {
            lists.add(FileFaults.reading(
                    sheet.getKey().file(),
                    () -> PartsList.load(sheet.getValue(), sheet.getKey().sheet(), choice.isOwnTable(sheet.getKey()))));
        }
        if (choice.chosen().size() < outlines.size()) {
            UnreadSheets check = new UnreadSheets(catalogue(destination.open()), choice, findings);
            outlines.forEach((source, outline) -> {
                if (!choice.chosen().containsKey(source)) {
                    unread.add(FileFaults.reading(source.file(), () -> check.account(source, outline)));
                }
            });
        }
        UnusedAnswers.report(mapping, outlines, findings);
    }

    private Map<Source, Outline> outlines(Set<String> sites) {
        Map<Source, Outline> outlines = new LinkedHashMap<>();
        sources.forEach(source -> outlines.put(source, source.outline(mapping, sites)));
        return outlines;
    }

    Catalogue catalogue(Optional<Draft> open) {
        Map<String, List<SheetRow>> rows = new HashMap<>();
        lists.forEach(list -> rows.put(list.name(), list.rows()));
        return Catalogue.of(
                open,
                lists.stream().map(PartsList::outline).toList(),
                outline -> rows.getOrDefault(outline.name(), List.of()));
    }

    /** Of every sheet and text file, in their order. */
    List<String> names() {
        return names;
    }

    /** How a text file was read, and then the other likely ways; none for a workbook. */
    public List<CodePages.Guess> encodings() {
        return encodings;
    }

    public Destination destination() {
        return destination;
    }

    List<PartsList> lists() {
        return lists.stream().filter(list -> !list.outline().isLog()).toList();
    }

    List<PartsList> logs() {
        return lists.stream().filter(list -> list.outline().isLog()).toList();
    }

    List<SheetAccount> unread() {
        return unread;
    }

    /** Whether removals are counted in a log or by period. */
    boolean hasHistory() {
        return lists.stream()
                .anyMatch(list -> list.outline().isLog()
                        || list.find(ColumnRole.PERIOD_REMOVALS).isPresent());
    }

    /** Whether there is nothing but removal logs and fleet plans, which can only add to a scenario. */
    public boolean onlyAdds() {
        return lists().stream().allMatch(list -> list.outline().level() == Level.FLEET_CHANGE) && !lists.isEmpty();
    }

    Findings findings() {
        return findings;
    }

    boolean isOwnWorkbook() {
        return lists.stream().anyMatch(PartsList::isOwnTable);
    }

    private Sheet text(Path file) throws IOException {
        Optional<Charset> known = mapping.encoding().isPresent() ? mapping.encoding() : TextFile.unicode(file);
        List<CodePages.Guess> guesses = known.isPresent()
                ? List.of(new CodePages.Guess(known.get(), ""))
                : CodePages.likely(file, Locale.getDefault());
        encodings = guesses.size() >= encodings.size() ? guesses : encodings;
        if (known.isEmpty()) {
            findings.notice(file.getFileName() + " is not Unicode; it was read as " + described(guesses.get(0))
                    + ". If names look wrong, choose another encoding"
                    + (guesses.size() > 1
                            ? ": "
                                    + guesses.stream()
                                            .skip(1)
                                            .limit(3)
                                            .map(ListFiles::described)
                                            .collect(joining("; "))
                            : "")
                    + ".");
        }
        Mapping own = mapping.forSheet(List.of(String.valueOf(file.getFileName())));
        Sheet sheet = Delimited.read(file, guesses.get(0).charset(), row -> HeaderGuess.fit(row, own));
        if (sheet.top().isEmpty()) {
            throw empty();
        }
        return sheet;
    }

    private static String described(CodePages.Guess guess) {
        return guess.charset().name() + " (" + guess.preview() + ")";
    }

    private static InputException empty() {
        return new InputException(
                "", "it is empty. A parts list has a row of headers, and a row for each part and base.");
    }
}
