package imes.ui.help;

import imes.ui.controls.Appearance;
import imes.ui.controls.Controls;
import imes.ui.support.Glossary;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;

/** The help window, which can stay open beside the work. */
public final class HelpView extends Dialog<ButtonType> {
    public HelpView(HelpViewModel model, Window owner) {
        Appearance.dress(this, "Terms and keys", owner);
        initModality(Modality.NONE);
        setResizable(true);
        TextField search = new TextField();
        HBox.setHgrow(search, Priority.ALWAYS);
        search.textProperty().bindBidirectional(model.search());
        VBox entries = new VBox();
        entries.getStyleClass().add("glossary");
        Controls.follow(
                model.search(),
                text -> entries.getChildren()
                        .setAll(model.entries().stream().map(HelpView::entry).toList()));
        ScrollPane scroll = new ScrollPane(entries);
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("Terms");
        scroll.setPrefSize(600, 400);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getDialogPane().setContent(new VBox(8, Controls.labelled("Find a term", search), scroll));
        getDialogPane().getButtonTypes().add(new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        setOnShown(event -> Platform.runLater(search::requestFocus));
    }

    private static Node entry(Glossary.Entry entry) {
        Label meaning = new Label(entry.meaning());
        meaning.setWrapText(true);
        return new VBox(Controls.label(entry.term(), "name"), meaning);
    }
}
