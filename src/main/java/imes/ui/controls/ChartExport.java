package imes.ui.controls;

import imes.chart.Exhibit;
import imes.ui.export.ExportViewModel;
import java.util.Map;
import java.util.function.Consumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The ways for a page's chart to leave the window. */
public record ChartExport(Runnable save, Runnable copy) {
    /** {@code withCurrent} hands on the page's exhibit, if that is current. */
    public static ChartExport of(Node page, ExportViewModel exports, Consumer<Consumer<Exhibit>> withCurrent) {
        return new ChartExport(
                () -> withCurrent.accept(
                        exhibit -> new ChartDialog(page.getScene().getWindow())
                                .showAndWait()
                                .ifPresent(choice -> exports.chart(exhibit, choice.type(), choice.size()))),
                () -> withCurrent.accept(exhibit -> exports.image(
                        exhibit,
                        image -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.IMAGE, SwingFXUtils.toFXImage(image, null))))));
    }
}
