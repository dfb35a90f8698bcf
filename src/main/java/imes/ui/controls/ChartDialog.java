package imes.ui.controls;

import imes.report.ChartFiles;
import imes.tables.Range;
import imes.ui.support.FileType;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** Asks for a chart's format and size. */
final class ChartDialog extends Dialog<ChartDialog.Choice> {

    record Choice(FileType type, ChartFiles.Size size) {}

    ChartDialog(Window owner) {
        Appearance.dress(this, "Export chart", owner);
        ObjectProperty<FileType> type = new SimpleObjectProperty<>(FileType.PNG);
        DoubleProperty width = new SimpleDoubleProperty(ChartFiles.Size.DEFAULT.width());
        DoubleProperty height = new SimpleDoubleProperty(ChartFiles.Size.DEFAULT.height());
        List<NumberBox> boxes =
                List.of(new NumberBox("width", width, Range.PIXELS), new NumberBox("height", height, Range.PIXELS));
        GridPane form = new GridPane(10, 8);
        Controls.addRow(
                form,
                "Format",
                Controls.segments("format", List.of(FileType.PNG, FileType.SVG, FileType.PDF), type, FileType::name));
        Controls.addRow(form, "Width (pixels)", boxes.get(0));
        Controls.addRow(form, "Height (pixels)", boxes.get(1));
        getDialogPane().setContent(form);
        getDialogPane().getButtonTypes().addAll(Dialogs.OK, Dialogs.CANCEL);
        getDialogPane()
                .lookupButton(Dialogs.OK)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> boxes.stream()
                                .filter(box -> !box.commit())
                                .findFirst()
                                .ifPresent(bad -> {
                                    event.consume();
                                    bad.requestFocus();
                                }));
        setResultConverter(button -> Dialogs.OK.equals(button)
                ? new Choice(type.get(), new ChartFiles.Size(width.intValue(), height.intValue()))
                : null);
    }
}
