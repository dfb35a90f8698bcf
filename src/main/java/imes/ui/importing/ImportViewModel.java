package imes.ui.importing;

import imes.io.importer.ColumnRole;
import imes.io.importer.ColumnRule;
import imes.io.importer.Import;
import imes.io.importer.ListColumn;
import imes.io.importer.Mapping;
import imes.io.importer.MappingFile;
import imes.io.importer.PartsList;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import imes.ui.support.FileType;
import imes.ui.support.Job;
import imes.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Reads a parts list again after every change to its mapping, and imports it once nothing is left to ask. */
public final class ImportViewModel {
    private final Path file;
    private final Workspace workspace;
    private final Consumer<Draft> openAsNew;
    private final Job job;
    private final ObjectProperty<Mapping> mapping = new SimpleObjectProperty<>(Mapping.AUTOMATIC);
    private final BooleanProperty updates = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final StringProperty verdict = new SimpleStringProperty("");

    /** One reading of the file. */
    public record Preview(Mapping mapping, PartsList list, Import read) {}

    public ImportViewModel(Path file, Workspace workspace, Consumer<Draft> openAsNew) {
        this.file = file;
        this.workspace = workspace;
        this.openAsNew = openAsNew;
        job = workspace.background().job();
        mapping.addListener((property, old, now) -> read());
        updates.addListener((property, old, now) -> read());
        read();
    }

    public String fileName() {
        return String.valueOf(file.getFileName());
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

    public void setRule(ListColumn column, ColumnRule rule) {
        change(old -> column.index() >= 0
                ? old.withColumn(column.header(), rule)
                : rule.role().equals(ColumnRole.SKIP)
                        ? old.withoutValue(column.header())
                        : old.withoutValue(column.header())
                                .withValue(rule.format(), column.given().raw()));
    }

    /** Asks for one value, for a column that the list lacks. Its unit is then set like any column's. */
    public void addValue(ColumnRole role) {
        workspace.prompts().text("One value for all rows", role.label(), "").ifPresent(text -> {
            // Saved mappings are read in any locale, so the user's number is kept in the plain form.
            OptionalDouble number = role.kind() == ColumnRole.Kind.TEXT
                    ? OptionalDouble.empty()
                    : NumberText.parse(text, Locale.getDefault());
            change(old -> old.withValue(
                    role.id(), number.isPresent() ? NumberText.unmistakable(number.getAsDouble()) : text));
        });
    }

    public void saveMapping() {
        workspace
                .prompts()
                .fileToSave(
                        "Save mapping", fileName().replaceFirst("\\.\\w+$", "") + " mapping", List.of(FileType.MAPPING))
                .ifPresent(
                        target -> attempt("The mapping was not saved", () -> MappingFile.write(mapping.get(), target)));
    }

    public void loadMapping() {
        workspace
                .prompts()
                .fileToOpen("Load mapping", FileType.MAPPING)
                .ifPresent(source ->
                        attempt("The mapping could not be read", () -> mapping.set(MappingFile.read(source))));
    }

    public void accept() {
        preview.get()
                .filter(shown -> ready.get())
                .map(shown -> shown.read.draft())
                .ifPresent(draft -> {
                    if (updates.get()) {
                        workspace.document().edit("import " + fileName(), old -> draft);
                    } else {
                        ScenarioInfo info = draft.info();
                        openAsNew.accept(
                                info.name().isBlank()
                                        ? draft.withInfo(new ScenarioInfo(
                                                fileName().replaceFirst("\\.\\w+$", ""),
                                                info.notes(),
                                                info.currency(),
                                                info.timeUnit()))
                                        : draft);
                    }
                });
        close();
    }

    /** Lets go of the file's cells, which may be many. */
    public void close() {
        job.stop();
        preview.set(Optional.empty());
    }

    private void attempt(String headline, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            workspace.prompts().tell(headline, String.valueOf(e.getMessage()));
        }
    }

    private void read() {
        Mapping wanted = mapping.get();
        Optional<Draft> open = Optional.of(workspace.draft()).filter(draft -> updates.get());
        Optional<PartsList> known = preview.get()
                .filter(shown -> shown.mapping.sheet().equals(wanted.sheet())
                        && shown.mapping.encoding().equals(wanted.encoding()))
                .map(Preview::list);
        ready.set(false);
        verdict.set("Reading…");
        job.start(
                "Reading " + fileName(),
                progress -> {
                    PartsList list = known.orElseGet(() -> PartsList.open(file, wanted));
                    return new Preview(wanted, list, Import.of(list, wanted, open));
                },
                this::show,
                failure -> {
                    preview.set(Optional.empty());
                    verdict.set(failure.reason());
                });
    }

    private void show(Preview made) {
        Import read = made.read;
        preview.set(Optional.of(made));
        ready.set(read.questions().isEmpty());
        verdict.set(
                !read.questions().isEmpty()
                        ? "Settle " + Words.count(read.questions().size(), "point") + " below to import."
                        : "Ready: " + Words.count(read.draft().items().size(), "item") + " at "
                                + Words.count(read.draft().baseNames().size(), "base") + "."
                                + (read.badCells().isEmpty()
                                        ? ""
                                        : " " + Words.count(read.badCells().size(), "bad cell")
                                                + " will be marked for you to mend."));
    }
}
