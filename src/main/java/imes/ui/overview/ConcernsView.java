package imes.ui.overview;

import imes.presentation.Table;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import imes.ui.controls.PageView;
import imes.ui.controls.RoomBelow;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Overviews;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What needs attention, in whole sentences, which a table's cells would cut off. The totals by base stand under a short list. */
public final class ConcernsView extends PageView {
    /** These match the stylesheet. The list scrolls if a concern should need more. */
    private static final double LINE = 18;

    private static final double AROUND_A_CONCERN = 20;
    private static final double CHARACTER = 7;

    /** In less, their wide table stands beside the chart, and both are cut off. */
    private static final double LEAST_FOR_TOTALS = 560;

    private final RoomBelow below;
    private boolean active;
    private final Analysis<Overviews.Reading> analysis;
    private final ExportViewModel exports;
    private final ListView<Integer> list = new ListView<>();
    private Table table = Table.EMPTY;
    private List<String> notices = List.of();

    public ConcernsView(Analysis<Overviews.Reading> analysis, ExportViewModel exports, Supplier<PageView> totals) {
        this.analysis = analysis;
        this.exports = exports;
        getStyleClass().add("exhibit");
        list.setId("concerns");
        list.setAccessibleText("Needs attention");
        list.setCellFactory(view -> new ConcernCell());
        Label obstacle = Controls.paragraph("", "detail");
        obstacle.textProperty().bind(analysis.obstacle());
        list.setPlaceholder(obstacle);
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                openPart();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openPart();
            }
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        list.setMinHeight(0);
        setMinHeight(0);
        below = new RoomBelow("totals-below", totals);
        getChildren().addAll(list, below);
        layoutBoundsProperty().addListener(change -> Platform.runLater(this::offerRoom));
        Dimmer.follow(analysis.stale(), List.of(list));
        Controls.follow(analysis.exhibit(), exhibit -> {
            list.getItems().clear();
            table = exhibit.map(shown -> shown.tables().get(0)).orElse(Table.EMPTY);
            notices = exhibit.map(shown -> shown.note().lines().toList()).orElse(List.of());
            list.getItems()
                    .setAll(IntStream.range(0, table.rows() + notices.size())
                            .boxed()
                            .toList());
            offerRoom();
        });
    }

    private void offerRoom() {
        double needed = list.getItems().stream()
                .mapToDouble(row -> AROUND_A_CONCERN
                        + LINE
                                * ((text("item", row).isEmpty() ? 0 : 1)
                                        + Math.ceil(CHARACTER * words(row).length() / getWidth())))
                .sum();
        double room = getHeight() - needed - AROUND_A_CONCERN;
        below.offer(active && needed > 0 && room >= LEAST_FOR_TOTALS ? room : 0);
    }

    private String words(int row) {
        return row < table.rows() ? text("concern", row) : notices.get(row - table.rows());
    }

    @Override
    public void setActive(boolean shown) {
        active = shown;
        analysis.setActive(shown);
        offerRoom();
    }

    @Override
    public void focus() {
        list.requestFocus();
    }

    @Override
    public Optional<Runnable> tableExport() {
        return Optional.of(() -> exports.whenCurrent(
                analysis::current, exhibit -> exports.table(exhibit.tables().get(0))));
    }

    private void openPart() {
        Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(row -> analysis.workspace().select(text("item", row)));
    }

    private String text(String column, int row) {
        return table.has(column) && row < table.rows()
                ? table.column(column).at(row).show()
                : "";
    }

    private final class ConcernCell extends ListCell<Integer> {
        private final Label part = Controls.label("", "name");
        private final Label what = Controls.paragraph("", "words");
        private final VBox content = new VBox(part, what);

        ConcernCell() {
            setPrefWidth(0);
            what.prefWidthProperty().bind(list.widthProperty().subtract(48));
        }

        @Override
        protected void updateItem(Integer row, boolean empty) {
            super.updateItem(row, empty);
            if (!empty) {
                part.setText((text("item", row) + " " + text("description", row)).strip());
                Controls.showIf(part, !part.getText().isEmpty());
                what.setText(words(row));
                setAccessibleText(part.getText() + " " + what.getText());
            }
            setGraphic(empty ? null : content);
        }
    }
}
