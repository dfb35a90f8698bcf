package imes.ui.items;

import imes.tables.ItemDraft;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The search box, the list of parts and the buttons that change it. */
public final class ItemsView extends VBox {
    private final Workspace workspace;
    private final NavigationViewModel navigation;
    private final CustomTextField search = new CustomTextField();
    private final ListView<Integer> list = new ListView<>();
    private boolean following;

    public ItemsView(ItemsViewModel model, NavigationViewModel navigation) {
        this.navigation = navigation;
        workspace = model.workspace();
        getStyleClass().add("items");
        search.setId("search");
        search.setPromptText("Find part");
        search.setAccessibleText("Find part");
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.textProperty().bindBidirectional(model.search());
        search.setOnAction(event -> openFirst());
        list.setId("items");
        list.setAccessibleText("Parts");
        list.setMinHeight(0);
        list.setPlaceholder(Controls.label("No parts", "detail"));
        list.setCellFactory(view -> new ItemCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> {
            if (now != null && !following) {
                navigation.showPart(now);
            }
        });
        List<Command> commands = itemCommands(model);
        list.setContextMenu(Command.menu(commands));
        HBox buttons = new HBox(commands.stream().map(Command::iconButton).toArray(Node[]::new));
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(search, list, buttons);
        model.matches().addListener((property, old, now) -> show(now));
        workspace.updated().follow(() -> show(model.matches().getValue()));
    }

    public static List<Command> itemCommands(ItemsViewModel model) {
        ObservableValue<Boolean> one = model.workspace().selection().greaterThanOrEqualTo(0);
        return Stream.of(
                        Command.of("_Add part", "Shortcut+Shift+N", model::addItem)
                                .icon(Feather.PLUS),
                        Command.on("_Duplicate part%s", model.selectedName(), model::duplicateItem)
                                .icon(Feather.COPY)
                                .enabledWhen(one),
                        Command.on("Re_name part%s…", model.selectedName(), model::renameItem)
                                .icon(Feather.EDIT_2)
                                .enabledWhen(one),
                        Command.on("_Remove part%s", model.selectedName(), model::removeItem)
                                .icon(Feather.TRASH_2)
                                .enabledWhen(one))
                .map(command -> command.after(model.workspace()::commitEdits))
                .toList();
    }

    public void focus() {
        list.requestFocus();
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void openFirst() {
        list.getItems().stream().findFirst().ifPresent(navigation::showPart);
        focus();
    }

    private void show(List<Integer> rows) {
        following = true;
        if (!rows.equals(list.getItems())) {
            list.getItems().setAll(rows);
        }
        int row = rows.indexOf(workspace.selection().get());
        if (row != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearAndSelect(row);
            Controls.reveal(list, row);
        }
        list.lookupAll(".list-cell").forEach(cell -> ((ItemCell) cell).render());
        following = false;
    }

    private final class ItemCell extends ListCell<Integer> {
        private final Label name = Controls.label("", "name");
        private final Label detail = Controls.label("", "detail");
        private final FontIcon warning = new FontIcon(Feather.ALERT_TRIANGLE);
        private final VBox texts = new VBox(name, detail);
        private final HBox content = new HBox(texts, Controls.spacer(), warning);

        ItemCell() {
            setPrefWidth(0);
            content.setAlignment(Pos.CENTER_LEFT);
            texts.setAlignment(Pos.CENTER_LEFT);
            warning.getStyleClass().add("warning-icon");
        }

        @Override
        protected void updateItem(Integer index, boolean empty) {
            super.updateItem(index, empty);
            render();
        }

        void render() {
            List<ItemDraft> items = workspace.draft().items();
            if (isEmpty() || getItem() >= items.size()) {
                setGraphic(null);
                return;
            }
            ItemDraft item = items.get(getItem());
            Optional<Outcome> trouble =
                    Optional.of(workspace.solver().outcome(item)).filter(Outcome::warns);
            name.setText(item.name());
            detail.setText(trouble.map(Outcome::status).orElse(item.description()));
            Controls.showIf(detail, !detail.getText().isEmpty());
            Controls.showIf(warning, trouble.isPresent());
            setAccessibleText(name.getText() + ", " + detail.getText());
            setGraphic(content);
        }
    }
}
