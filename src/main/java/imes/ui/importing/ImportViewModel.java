package imes.ui.importing;

import imes.io.importer.Destination;
import imes.io.importer.Import;
import imes.io.importer.ListFiles;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.MappingFile;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import imes.ui.support.FileType;
import imes.ui.support.Job;
import imes.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Reads the lists again after every change to their mapping, and imports them once nothing is left to ask. */
public final class ImportViewModel {
    private final List<Path> files = new ArrayList<>();
    private final Workspace workspace;
    private final Consumer<Draft> openAsNew;
    private final Job job;
    private final ObjectProperty<Mapping> mapping = new SimpleObjectProperty<>(Mapping.AUTOMATIC);
    private final BooleanProperty updates = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Gap>> gaps = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final StringProperty verdict = new SimpleStringProperty("");
    private final SheetViewModel sheet = new SheetViewModel(this);
    private Optional<Runnable> whenRead = Optional.empty();

    /** One reading of the files. */
    public record Preview(List<Path> files, Mapping mapping, ListFiles lists, Import read) {}

    public ImportViewModel(List<Path> files, Workspace workspace, Consumer<Draft> openAsNew) {
        this.files.addAll(files);
        this.workspace = workspace;
        this.openAsNew = openAsNew;
        job = workspace.background().job();
        mapping.addListener((property, old, now) -> read());
        updates.addListener((property, old, now) -> read());
        preview.addListener((property, old, now) -> sheet.update(now.map(Preview::read)));
        read();
    }

    public String fileName() {
        return String.valueOf(files.get(0).getFileName());
    }

    public ObservableValue<Mapping> mapping() {
        return mapping;
    }

    /** Whether it updates the open scenario, or becomes a new one. */
    public BooleanProperty updates() {
        return updates;
    }

    public ObservableValue<Optional<Preview>> preview() {
        return preview;
    }

    /** The values to fill in. One that has been filled in keeps its place. */
    public ObservableValue<List<Gap>> gaps() {
        return gaps;
    }

    public ReadOnlyBooleanProperty ready() {
        return ready;
    }

    /** What would be imported, or what is in the way. */
    public ReadOnlyStringProperty verdict() {
        return verdict;
    }

    public void change(UnaryOperator<Mapping> change) {
        mapping.set(change.apply(mapping.get()));
    }

    public SheetViewModel sheet() {
        return sheet;
    }

    /** For one list's column. Where another list has the same header, the rule names its list. */
    public void setRule(String list, ListColumn column, ColumnRule rule) {
        boolean shared = sheet.sheets().stream()
                .filter(other -> !other.name().equals(list))
                .flatMap(other -> other.columns().stream())
                .anyMatch(other -> other.header().equalsIgnoreCase(column.header()));
        if (column.index() >= 0 && (shared || mapping.get().columns().containsKey(list + "!" + column.header()))) {
            change(old -> old.withColumn(list + "!" + column.header(), rule));
        } else {
            setRule(column, rule);
        }
    }

    public void setRule(ListColumn column, ColumnRule rule) {
        change(old -> column.index() >= 0
                ? old.withColumn(column.header(), rule)
                : rule.role().equals(ColumnRole.SKIP)
                        ? old.withoutValue(column.header())
                        : old.withValueRenamed(column.header(), rule.format()));
    }

    /** What the user has filled in; empty if nothing. */
    public String value(ColumnRule rule) {
        return mapping.get().values().getOrDefault(rule.format(), "");
    }

    public void fill(ColumnRule rule, String text) {
        change(old -> text.isBlank()
                ? old.withoutValue(rule.format())
                : old.withValue(rule.format(), plain(rule.role(), text)));
    }

    /** Asks for one value, for a column that the list lacks. Its unit is then set like any column's. */
    public void addValue(ColumnRole role) {
        workspace
                .prompts()
                .text("One value for all rows", role.label(), "")
                .ifPresent(text -> fill(ColumnRule.of(role), text));
    }

    /** Saved mappings are read in any locale, so a number is kept in the plain form. A percentage stays one. */
    private static String plain(ColumnRole role, String text) {
        boolean percent = Words.keyword(text).endsWith("%");
        OptionalDouble number = role.kind() == ColumnRole.Kind.TEXT
                ? OptionalDouble.empty()
                : NumberText.parse(Words.keyword(text).replaceFirst("%$", ""), Locale.getDefault());
        return number.isPresent() ? NumberText.unmistakable(number.getAsDouble()) + (percent ? "%" : "") : text.strip();
    }

    /** Joins more lists to those that are being read. */
    public void addFiles() {
        workspace.prompts().filesToOpen("Join another list", FileType.LIST).stream()
                .filter(file -> !files.contains(file))
                .forEach(files::add);
        if (files.size() > 1 && sheet.sheets().size() == 1) {
            change(old -> old.withRuleForOnly(sheet.sheets().get(0).name()));
        }
        read();
    }

    public void saveMapping() {
        workspace
                .prompts()
                .fileToSave("Save mapping", stem() + " mapping", List.of(FileType.MAPPING))
                .ifPresent(
                        target -> attempt("The mapping was not saved", () -> MappingFile.write(mapping.get(), target)));
    }

    public void loadMapping() {
        workspace
                .prompts()
                .fileToOpen("Load mapping", FileType.MAPPING)
                .ifPresent(source -> attempt("The mapping could not be read", () -> {
                    Mapping loaded = MappingFile.read(source);
                    gaps.set(List.of());
                    mapping.set(loaded);
                }));
    }

    /** Runs once the reading that is under way, if any, has found nothing left to ask. */
    public void whenReady(Runnable action) {
        whenRead = Optional.of(action).filter(any -> job.isRunning());
        if (ready.get()) {
            action.run();
        }
    }

    private void update(Draft draft) {
        if (workspace.edit("import " + fileName(), draft)) {
            workspace.say("Updated the scenario from " + fileName() + ". Undo takes it back.");
        }
    }

    public void accept() {
        preview.get()
                .filter(shown -> ready.get())
                .map(shown -> shown.read.draft())
                .ifPresent(draft -> {
                    ScenarioInfo info = draft.info();
                    if (updates.get()) {
                        update(draft);
                    } else {
                        openAsNew.accept(
                                info.name().isBlank()
                                        ? draft.withInfo(new ScenarioInfo(
                                                stem(), info.notes(), info.currency(), info.timeUnit()))
                                        : draft);
                    }
                });
        close();
    }

    /** Lets go of the files' cells, which may be many. */
    public void close() {
        job.stop();
        preview.set(Optional.empty());
    }

    private String stem() {
        return fileName().replaceFirst("\\.\\w+$", "");
    }

    void attempt(String headline, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            workspace.prompts().tell(headline, String.valueOf(e.getMessage()));
        }
    }

    private void read() {
        Mapping wanted = mapping.get();
        List<Path> chosen = List.copyOf(files);
        Optional<Draft> open = Optional.of(workspace.draft()).filter(draft -> updates.get());
        Optional<Preview> earlier = preview.get().filter(shown -> shown.files.equals(chosen));
        whenRead = Optional.empty();
        ready.set(false);
        verdict.set("Reading…");
        job.start(
                "Reading " + fileName(),
                progress -> {
                    ListFiles lists = earlier.filter(shown -> shown.mapping.loadsLike(wanted)
                                    && shown.lists.destination().open().equals(open))
                            .map(Preview::lists)
                            .orElseGet(() -> ListFiles.open(chosen, wanted, Destination.of(open)));
                    return new Preview(chosen, wanted, lists, Import.of(lists, wanted, open));
                },
                this::show,
                failure -> {
                    preview.set(Optional.empty());
                    verdict.set(failure.reason());
                });
    }

    private void show(Preview made) {
        Import read = made.read;
        if (made.lists.onlyAdds() && preview.get().isEmpty() && !updates.get()) {
            updates.set(true);
            return;
        }
        gaps.set(Stream.concat(
                        gaps.get().stream()
                                .filter(gap -> read.gaps().contains(gap)
                                        || !value(gap.rule()).isEmpty()),
                        read.gaps().stream())
                .distinct()
                .toList());
        preview.set(Optional.of(made));
        ready.set(read.questions().isEmpty());
        verdict.set(
                !read.questions().isEmpty()
                        ? "Settle " + Words.count(read.questions().size(), "point") + " below to import."
                        : "Ready: " + Words.count(read.draft().items().size(), "part") + " at "
                                + Words.count(read.draft().baseNames().size(), "base") + "."
                                + (read.badCells().isEmpty()
                                        ? ""
                                        : " " + Words.count(read.badCells().size(), "bad cell")
                                                + " will be marked for you to mend."));
        whenRead.filter(any -> ready.get()).ifPresent(Runnable::run);
    }
}
