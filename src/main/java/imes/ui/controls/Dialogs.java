package imes.ui.controls;

import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.text.InputException;
import imes.text.Product;
import imes.text.Words;
import imes.ui.support.FileType;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The real dialogs behind {@link Prompts}. */
public class Dialogs implements Prompts {
    /** JavaFX would name its own buttons in the system's language, amid English text. */
    public static final ButtonType OK = new ButtonType("OK", ButtonBar.ButtonData.OK_DONE);

    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    private static final String FOLDER = "folder";
    private static final int LONG_TEXT = 600;

    private final Stage owner;
    private final Settings settings;
    private final MaximizedState maximized;

    public Dialogs(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
        maximized = new MaximizedState(owner);
        maximized.followDialogs();
    }

    @Override
    public Optional<Path> fileToOpen(String title, FileType type) {
        return remembered(maximized.<@Nullable File>keptDuring(
                () -> openChooser(title, type).showOpenDialog(front())));
    }

    @Override
    public List<Path> filesToOpen(String title, FileType type) {
        return Stream.ofNullable(maximized.<@Nullable List<File>>keptDuring(
                        () -> openChooser(title, type).showOpenMultipleDialog(front())))
                .flatMap(List::stream)
                .flatMap(file -> remembered(file).stream())
                .toList();
    }

    private FileChooser openChooser(String title, FileType type) {
        FileChooser chooser = chooser(title, List.of(type));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        // With one type the ending is known; with several, it follows the type that is picked.
        chooser.setInitialFileName(
                suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " ").strip()
                        + (types.size() == 1 ? "." + types.get(0).extensions().get(0) : ""));
        return remembered(maximized.<@Nullable File>keptDuring(() -> chooser.showSaveDialog(front())))
                .flatMap(file -> {
                    if (types.stream().anyMatch(type -> type.extensions().contains(FileKind.extension(file)))) {
                        return Optional.of(file);
                    }
                    // GTK adds no ending, so it has not asked about the file that will really be written.
                    FileType type = types.get(
                            Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
                    Path named = file.resolveSibling(
                            file.getFileName() + "." + type.extensions().get(0));
                    return Optional.of(named)
                            .filter(path -> !Files.exists(path)
                                    || choose(
                                                    "Replace " + path.getFileName() + "?",
                                                    "It exists already.",
                                                    List.of(Answer.REPLACE))
                                            .isPresent());
                });
    }

    @Override
    public Optional<Answer> choose(String question, String detail, List<Answer> choices) {
        Alert alert = alert(question, detail);
        Map<ButtonType, Answer> answers = new LinkedHashMap<>();
        for (Answer choice : choices) {
            answers.put(
                    new ButtonType(
                            choice.label(), answers.isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO),
                    choice);
        }
        alert.getButtonTypes().addAll(answers.keySet());
        alert.getButtonTypes().add(CANCEL);
        return alert.showAndWait().map(answers::get);
    }

    @Override
    public Optional<String> text(String title, String label, String initial) {
        TextInputDialog dialog = new TextInputDialog(initial);
        Appearance.dress(dialog, title, front());
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        dialog.setContentText(label);
        dialog.getDialogPane().getButtonTypes().setAll(OK, CANCEL);
        Controls.limited(dialog.getEditor()).setPrefColumnCount(20);
        dialog.getEditor().setAccessibleText(label);
        return dialog.showAndWait();
    }

    @Override
    public Optional<Map<Question, String>> form(String title, List<Question> questions) {
        Dialog<Map<Question, String>> dialog = new Dialog<>();
        Appearance.dress(dialog, title, front());
        GridPane form = new GridPane(10, 8);
        form.getStyleClass().add("form");
        Map<Question, StringProperty> fields = new LinkedHashMap<>();
        for (Question question : questions) {
            StringProperty answer = new SimpleStringProperty(question.initial());
            Controls.addRow(
                    form,
                    question.label(),
                    question.choices().isEmpty()
                            ? field(question, answer)
                            : Controls.choice(question.id(), question.choices(), answer, Words::capitalized));
            fields.put(question, answer);
        }
        dialog.getDialogPane().setContent(form);
        dialog.getDialogPane().getButtonTypes().setAll(OK, CANCEL);
        dialog.setOnShown(event -> Platform.runLater(form.getChildren().get(1)::requestFocus));
        dialog.setResultConverter(button -> OK.equals(button)
                ? fields.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                field -> field.getValue().get().strip()))
                : null);
        return dialog.showAndWait();
    }

    private static TextField field(Question question, StringProperty answer) {
        TextField field = Controls.limited(new TextField());
        field.textProperty().bindBidirectional(answer);
        field.setId(question.id());
        field.setPromptText(question.hint());
        field.setPrefColumnCount(22);
        return field;
    }

    @Override
    public void tell(String headline, String detail) {
        Alert alert = alert(headline, detail);
        alert.getButtonTypes().add(OK);
        alert.showAndWait();
    }

    private Alert alert(String headline, String detail) {
        Alert alert = new Alert(Alert.AlertType.NONE);
        Appearance.dress(alert, Product.NAME, front());
        alert.setHeaderText(headline);
        alert.getDialogPane().setPrefWidth(detail.length() > LONG_TEXT ? 760 : 500);
        if (detail.length() > LONG_TEXT) {
            TextArea text = new TextArea(detail);
            text.setEditable(false);
            text.setWrapText(true);
            alert.getDialogPane().setContent(text);
        } else {
            alert.setContentText(detail);
            alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        }
        return alert;
    }

    /** A question asked from within a dialog must open above that dialog. */
    private Window front() {
        return Window.getWindows().stream()
                .filter(MaximizedState::isModal)
                .reduce((first, last) -> last)
                .orElse(owner);
    }

    private FileChooser chooser(String title, List<FileType> types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        types.forEach(type -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        type.label(),
                        type.extensions().stream().map(ending -> "*." + ending).toList())));
        settings.get(FOLDER).map(File::new).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File file) {
        Optional.ofNullable(file).map(File::getParent).ifPresent(folder -> settings.put(FOLDER, folder));
        try {
            return Optional.ofNullable(file).map(chosen -> FileFaults.path(chosen.getPath()));
        } catch (InputException e) {
            tell("The file cannot be used", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
