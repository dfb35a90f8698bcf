package imes.io.importer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import imes.io.file.CodePages;
import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.io.file.TextFile;
import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.PartsList;
import imes.io.sheet.Delimited;
import imes.io.sheet.Sheet;
import imes.io.sheet.Workbook;
import imes.text.InputException;
import imes.text.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The lists in one or more files, loaded under one mapping. */
public final class ListFiles {
    private final List<PartsList> lists = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();
    private final Findings findings = new Findings();
    private List<CodePages.Guess> encodings = List.of();
    private boolean ownWorkbook;

    private ListFiles() {}

    public static ListFiles open(List<Path> files, Mapping mapping) {
        ListFiles opened = new ListFiles();
        for (Path file : files) {
            FileFaults.reading(
                    file,
                    () -> opened.lists.addAll(
                            switch (FileKind.of(file)) {
                                case WORKBOOK -> opened.inWorkbook(file, mapping);
                                case DELIMITED -> List.of(opened.inText(file, mapping));
                                case SCENARIO ->
                                    throw new InputException(
                                            "",
                                            "it is a scenario, and only lists can be joined. Update it from the lists instead.");
                            }));
        }
        return opened;
    }

    /** Every sheet that could be chosen; none for text files. */
    public List<String> sheets() {
        return List.copyOf(sheets);
    }

    /** The sheets and text files that were read. */
    public List<String> chosen() {
        return lists.stream().map(PartsList::name).toList();
    }

    /** How a text file was read, and then the other likely ways; none for a workbook. */
    public List<CodePages.Guess> encodings() {
        return encodings;
    }

    List<PartsList> lists() {
        return lists.stream().filter(list -> !list.isLog()).toList();
    }

    List<PartsList> logs() {
        return lists.stream().filter(PartsList::isLog).toList();
    }

    /** Whether there is nothing but a removal log, which can only add to a scenario. */
    public boolean isOnlyALog() {
        return lists().isEmpty();
    }

    Findings findings() {
        return findings;
    }

    boolean isOwnWorkbook() {
        return ownWorkbook;
    }

    private PartsList inText(Path file, Mapping mapping) throws IOException {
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
        Sheet sheet = Delimited.read(file, guesses.get(0).charset(), row -> HeaderRows.fit(row, mapping));
        if (sheet.top().isEmpty()) {
            throw empty();
        }
        return PartsList.outline(String.valueOf(file.getFileName()), sheet, mapping)
                .withRows(sheet);
    }

    private static String described(CodePages.Guess guess) {
        return guess.charset().name() + " (" + guess.preview() + ")";
    }

    private List<PartsList> inWorkbook(Path file, Mapping mapping) throws IOException {
        try (Workbook workbook = Workbook.open(file)) {
            Map<String, Sheet> byName = new LinkedHashMap<>();
            workbook.sheets().stream()
                    .filter(sheet -> !sheet.top().isEmpty())
                    .forEach(sheet -> byName.put(sheet.name(), sheet));
            if (byName.isEmpty()) {
                workbook.sheets().forEach(Sheet::checkReadable);
                throw empty();
            }
            List<PartsList> outlines = byName.values().stream()
                    .map(sheet -> PartsList.outline(sheet.name(), sheet, mapping))
                    .toList();
            List<PartsList> chosen = new ArrayList<>();
            for (PartsList outline : SheetChoice.choose(outlines, mapping, findings)) {
                chosen.add(outline.withRows(requireNonNull(byName.get(outline.name()))));
            }
            sheets.addAll(byName.keySet());
            ownWorkbook |= SheetChoice.isOwnWorkbook(chosen);
            List<String> names =
                    chosen.stream().map(list -> Words.quote(list.name())).toList();
            if (byName.size() > 1 && !(ownWorkbook && chosen.size() == byName.size())) {
                findings.notice((names.size() == 1 ? "Read the sheet " : "Joined the sheets ")
                        + Words.list(names, names.size())
                        + (names.size() < byName.size() ? ", and no other." : "."));
            }
            return chosen;
        }
    }

    private static InputException empty() {
        return new InputException(
                "", "it is empty. A parts list has a row of headers, and a row for each item and base.");
    }
}
