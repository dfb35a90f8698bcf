package imes.ui.document;

import imes.io.file.FileFaults;
import imes.io.file.GarbledNames;
import imes.io.scenario.Sample;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.tables.Validation;
import imes.text.InputException;
import imes.text.Product;
import imes.ui.importing.ImportViewModel;
import imes.ui.support.FileType;
import imes.ui.support.Job;
import imes.ui.support.Prompts;
import imes.ui.support.Prompts.Answer;
import imes.ui.workspace.Document;
import imes.ui.workspace.Resolutions;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** New, open, import, save and close. Nothing unsaved is dropped, and no changed file replaced, without a question. */
public final class FileViewModel {
    private static final String TRIAL_SAVED =
            " When it is opened again, the changes on trial will count as already made.";

    private static final String WELCOME = "welcomeHidden";

    private final Workspace workspace;
    private final Document document;
    private final Prompts prompts;
    private final Recovery recovery;
    private final Job reading;
    private final Job writing;
    private final StringProperty title = new SimpleStringProperty();
    private final ObjectProperty<Optional<ImportViewModel>> importing = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty welcomes = new SimpleBooleanProperty();
    private Optional<Origin> origin = Optional.empty();

    private record Opened(Draft draft, Resolutions resolved, Optional<Origin> origin) {
        Opened(Draft draft, Optional<Origin> origin) {
            this(draft, Resolutions.of(draft), origin);
        }
    }

    public FileViewModel(Workspace workspace, Recovery recovery) {
        this.workspace = workspace;
        this.recovery = recovery;
        document = workspace.document();
        prompts = workspace.prompts();
        reading = workspace.background().job();
        writing = workspace.background().unstoppableJob();
        welcomes.set(workspace.settings().get(WELCOME).isEmpty());
        workspace.loaded().listen(() -> welcomes.set(false));
        document.draft().addListener((property, old, now) -> documentChanged());
        document.changed().addListener((property, old, now) -> documentChanged());
        documentChanged();
    }

    public ReadOnlyStringProperty title() {
        return title;
    }

    /** Whether the ways to begin are offered. */
    public ReadOnlyBooleanProperty welcomes() {
        return welcomes;
    }

    /** For good. */
    public void dismissWelcome() {
        welcomes.set(false);
        workspace.settings().put(WELCOME, "true");
    }

    /** The import whose preview is to be shown. */
    public ObservableValue<Optional<ImportViewModel>> importing() {
        return importing;
    }

    /** Offers any work that was lost in a crash, and else opens the file that the app was started with. */
    public void start(List<String> files) {
        boolean recovering = false;
        for (Recovery.Slot orphan : recovery.orphans()) {
            if (recovering) {
                orphan.release();
            } else {
                recovering = offer(orphan);
            }
        }
        if (!recovering) {
            openNamed(files.stream().map(GarbledNames::restore).toList());
        }
    }

    private boolean offer(Recovery.Slot orphan) {
        String name = orphan.origin()
                .map(known -> String.valueOf(known.file().getFileName()))
                .orElse("a scenario that was never saved");
        Optional<Answer> answer = prompts.choose(
                "Recover unsaved work?",
                Product.NAME + " ended with unsaved changes to " + name + ". Cancel keeps them for next time.",
                List.of(Answer.RECOVER, Answer.DISCARD));
        if (answer.equals(Optional.of(Answer.RECOVER))) {
            reading.start(
                    "Recovering",
                    progress -> ScenarioFiles.readDraft(orphan.scenario(), Optional.empty()),
                    draft -> {
                        load(new Opened(draft, orphan.origin()), true);
                        recovery.adopt(orphan);
                    },
                    failure -> {
                        orphan.release();
                        prompts.tell("The work could not be recovered", failure);
                    });
            return true;
        }
        if (answer.equals(Optional.of(Answer.DISCARD))) {
            orphan.empty();
        }
        orphan.release();
        return false;
    }

    public void create() {
        whenSafe(() -> prompts.form("New scenario", Starters.QUESTIONS)
                .ifPresent(answers -> load(new Opened(Starters.tables(answers), Optional.empty()), true)));
    }

    public void createOneItem() {
        whenSafe(() -> load(new Opened(Starters.oneItem(), Optional.empty()), false));
    }

    public void open(Sample sample) {
        whenSafe(() -> load(new Opened(sample.read(), Optional.empty()), false));
    }

    public void open() {
        prompts.fileToOpen("Open", FileType.ANY_INPUT).ifPresent(this::open);
    }

    public void importList() {
        open(prompts.filesToOpen("Import one list, or several to join", FileType.LIST));
    }

    /** Files that the system names: dropped, double-clicked or given at the start. */
    public void openNamed(List<String> names) {
        try {
            open(names.stream().map(FileFaults::path).toList());
        } catch (InputException e) {
            prompts.tell("The file could not be opened", String.valueOf(e.getMessage()));
        }
    }

    /** Several files can only be lists to join. */
    private void open(List<Path> files) {
        if (files.size() > 1) {
            workspace.commitEdits();
            preview(files);
        } else {
            files.forEach(this::open);
        }
    }

    /** A scenario opens, bad cells and all. A parts list goes to the import preview. */
    public void open(Path file) {
        workspace.commitEdits();
        reading.start(
                "Opening " + file.getFileName(),
                progress -> ScenarioFiles.isScenario(file) ? Optional.of(read(file)) : Optional.<Opened>empty(),
                scenario -> scenario.ifPresentOrElse(
                        opened -> whenSafe(() -> load(opened, false)), () -> preview(List.of(file))),
                failure -> {
                    workspace.background().onWorker(() -> forgetIfGone(file));
                    prompts.tell("The file could not be opened", failure);
                });
    }

    private void forgetIfGone(Path file) {
        if (Files.notExists(file) && workspace.settings().recentFiles().contains(file)) {
            workspace.settings().removeRecent(file);
        }
    }

    private static Opened read(Path file) {
        Origin origin = Origin.of(file);
        Draft draft = ScenarioFiles.readDraft(file, Optional.empty());
        return FileFaults.reading(file, () -> {
            InputException.throwIfAny(Validation.nameFaults(draft));
            return new Opened(draft, Optional.of(origin));
        });
    }

    private void preview(List<Path> files) {
        importing.set(Optional.of(new ImportViewModel(
                files, workspace, draft -> whenSafe(() -> load(new Opened(draft, Optional.empty()), true)))));
    }

    private void load(Opened opened, boolean unsaved) {
        origin = opened.origin;
        workspace.load(opened.draft, opened.resolved, unsaved);
        // A slow disk must not add to the wait for a large scenario's views.
        origin.ifPresent(known ->
                workspace.background().onWorker(() -> workspace.settings().addRecent(known.file())));
        documentChanged();
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs {@code then} unless the user thinks better of it. */
    public void close(Runnable then) {
        whenSafe(() -> {
            recovery.forget();
            recovery.close();
            then.run();
        });
    }

    private void whenSafe(Runnable then) {
        workspace.commitEdits();
        if (isSaving()) {
            return;
        }
        Optional<Answer> answer = !document.changed().get()
                ? Optional.of(Answer.DONT_SAVE)
                : prompts.choose(
                        "Save the changes to " + name() + "?",
                        "If you don't, they will be lost.",
                        List.of(Answer.SAVE, Answer.DONT_SAVE));
        if (answer.equals(Optional.of(Answer.SAVE))) {
            // The user may have typed on while the file was being written.
            save(() -> whenSafe(then));
        } else if (answer.isPresent()) {
            then.run();
        }
    }

    private void save(Runnable then) {
        workspace.commitEdits();
        if (isSaving()) {
            return;
        }
        origin.ifPresentOrElse(
                known -> writing.start(
                        "Saving",
                        progress -> known.changedOnDisk(),
                        changed -> {
                            Optional<Answer> answer = !changed
                                    ? Optional.of(Answer.OVERWRITE)
                                    : prompts.choose(
                                            name() + " has changed on disk since it was opened",
                                            "Overwriting it loses what the other program or window saved.",
                                            List.of(Answer.SAVE_AS, Answer.OVERWRITE));
                            if (answer.equals(Optional.of(Answer.OVERWRITE))) {
                                write(known.file(), then);
                            } else if (answer.isPresent()) {
                                saveAs(then);
                            }
                        },
                        failure -> prompts.tell("The scenario was not saved", failure)),
                () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        workspace.commitEdits();
        if (!isSaving()) {
            prompts.fileToSave("Save as", name().replaceFirst("\\.(imes|json)$", ""), List.of(FileType.SCENARIO))
                    .ifPresent(file -> write(file, then));
        }
    }

    private void write(Path file, Runnable then) {
        Draft snapshot = document.draft().getValue();
        writing.start(
                "Saving",
                progress -> {
                    ScenarioFiles.write(snapshot, file);
                    return Origin.of(file);
                },
                written -> {
                    origin = Optional.of(written);
                    document.markSaved(snapshot);
                    workspace.background().onWorker(() -> workspace.settings().addRecent(file));
                    workspace.say("Saved " + file + "." + (document.trial().isPresent() ? TRIAL_SAVED : ""));
                    documentChanged();
                    then.run();
                },
                failure -> prompts.tell("The scenario was not saved", failure));
    }

    private boolean isSaving() {
        if (writing.isRunning()) {
            prompts.tell("A save is still running", "Try again in a moment.");
        }
        return writing.isRunning();
    }

    private String name() {
        return origin.map(known -> String.valueOf(known.file().getFileName())).orElseGet(workspace::scenarioName);
    }

    private void documentChanged() {
        boolean changed = document.changed().get();
        title.set((changed ? "*" : "") + name() + " – " + Product.NAME);
        if (changed) {
            recovery.keep(
                    document.draft().getValue(),
                    origin,
                    reason -> workspace
                            .background()
                            .onWindow(() -> workspace.say("Autosave failed, so save your work yourself. " + reason)));
        } else {
            recovery.forget();
        }
    }
}
