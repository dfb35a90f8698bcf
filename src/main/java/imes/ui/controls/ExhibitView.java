package imes.ui.controls;

import atlantafx.base.theme.Styles;
import imes.chart.Exhibit;
import imes.presentation.Table;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Analysis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame of every analysis: its controls, its tables beside its chart, its note, and its exports. */
public class ExhibitView extends VBox {
    private static final int CHART = -1;
    private static final double LEAST_CHART = 300;

    private final Analysis<?> analysis;
    private final ExportViewModel exports;
    private final FlowPane controls = new FlowPane();
    private final HBox choices = new HBox();
    private final HBox switcher = new HBox();
    private final IntegerProperty page = new SimpleIntegerProperty();
    private final DataTableView table;
    private final ChartPane chart = new ChartPane();
    private final Label note = Controls.label("", "note");
    private final VBox remedies = new VBox();
    private final VBox left;
    private final StackPane right = new StackPane(chart);
    private final SplitPane body;
    private final Node obstacle;
    private boolean led;
    private boolean dividerMoved;
    private List<String> pages = List.of();

    public ExhibitView(Analysis<?> analysis, ExportViewModel exports) {
        this.analysis = analysis;
        this.exports = exports;
        table = new DataTableView("table", exports);
        obstacle = obstacle();
        getStyleClass().add("exhibit");
        controls.getStyleClass().add("bar");
        // JavaFX 25 reserves the height that the controls need at their preferred width, so that must hold any row.
        controls.setPrefWrapLength(Short.MAX_VALUE);
        choices.setMinWidth(USE_PREF_SIZE);
        switcher.setMinWidth(USE_PREF_SIZE);
        VBox.setVgrow(table, Priority.ALWAYS);
        left = new VBox(5, table, note);
        table.setMinHeight(60);
        body = new SplitPane(left, right);
        body.setDividerPositions(0.57);
        StackPane stack = new StackPane(body, obstacle);
        stack.setMinHeight(0);
        VBox.setVgrow(stack, Priority.ALWAYS);
        note.setId("note");
        note.setWrapText(true);
        note.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Controls.bar(controls, choices, switcher, exportMenu()), stack);
        widthProperty().addListener(change -> Platform.runLater(this::placeDivider));
        body.addEventFilter(
                MouseEvent.MOUSE_DRAGGED,
                event -> dividerMoved |= event.getTarget() instanceof Node node
                        && Stream.of(node, node.getParent())
                                .anyMatch(each -> each.getStyleClass().contains("split-pane-divider")));
        page.addListener((property, old, now) -> showPage());
        analysis.workspace().settings().dark().addListener((property, old, now) -> show());
        analysis.exhibit().addListener((property, old, now) -> show());
        Dimmer.follow(analysis.stale(), List.of(table, chart, note));
        Controls.follow(analysis.obstacle(), text -> {
            body.setVisible(led || text.isEmpty());
            switcher.setVisible(text.isEmpty());
            choices.setVisible(text.isEmpty());
            showPage();
        });
    }

    public final Analysis<?> analysis() {
        return analysis;
    }

    protected final DataTableView table() {
        return table;
    }

    protected final ChartPane chart() {
        return chart;
    }

    /** Buttons under the reason why there is nothing to show. */
    protected final ObservableList<Node> remedies() {
        return remedies.getChildren();
    }

    protected final void addControls(Node... nodes) {
        controls.getChildren().addAll(nodes);
    }

    /** A choice of what the table lists, which stands beside the choice of table. */
    protected final void addChoice(Node choice) {
        choices.getChildren().add(choice);
    }

    /** Enabled while the analysis is current. */
    protected final Button adoptButton(Runnable adopt) {
        Button button = Controls.button("adopt-plan", "Adopt", adopt);
        button.setTooltip(Controls.tip("Fix these levels, so that this is the plan in the reports."));
        button.disableProperty().bind(analysis.stale());
        return button;
    }

    /** Puts something else on the left. The tables then take turns with the chart. */
    protected final void leadWith(Node lead) {
        led = true;
        left.getChildren().set(0, lead);
        VBox.setVgrow(lead, Priority.ALWAYS);
        right.getChildren().addAll(table, obstacle);
        body.setVisible(true);
        page.set(CHART);
    }

    public final void exportChart() {
        withCurrent(exhibit -> new ChartDialog(getScene().getWindow())
                .showAndWait()
                .ifPresent(choice -> exports.chart(exhibit, choice.type(), choice.size())));
    }

    public final void exportTable() {
        withCurrent(exhibit -> exports.table(shownTable(exhibit)));
    }

    public final void copyChart() {
        withCurrent(exhibit -> exports.image(
                exhibit,
                image -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.IMAGE, SwingFXUtils.toFXImage(image, null)))));
    }

    private void withCurrent(Consumer<Exhibit> action) {
        analysis.workspace().commitEdits();
        analysis.exhibit()
                .getValue()
                .filter(exhibit -> !analysis.stale().get())
                .ifPresentOrElse(
                        action,
                        () -> analysis.workspace()
                                .prompts()
                                .tell("There is nothing to export yet", "Wait until this tab shows a current result."));
    }

    private Node exportMenu() {
        MenuButton menu = new MenuButton(
                "Export",
                new FontIcon(Feather.UPLOAD),
                Command.of("_Chart…", "", this::exportChart).item(),
                Command.of("C_opy chart", "", this::copyChart).item(),
                Command.of("_Table…", "", this::exportTable).item());
        menu.setId("export");
        menu.setMinWidth(USE_PREF_SIZE);
        menu.getStyleClass().add(Styles.FLAT);
        return menu;
    }

    private Node obstacle() {
        Label reason = Controls.label("", "reason");
        reason.setId("obstacle");
        reason.setWrapText(true);
        reason.textProperty().bind(analysis.obstacle());
        remedies.getStyleClass().add("remedies");
        VBox box = new VBox(reason, remedies);
        box.getStyleClass().add("obstacle");
        box.visibleProperty().bind(analysis.obstacle().isNotEmpty());
        return box;
    }

    private void show() {
        Optional<Exhibit> exhibit = analysis.exhibit().getValue();
        note.setText(exhibit.map(Exhibit::note).orElse(""));
        Controls.showIf(note, !note.getText().isEmpty());
        exhibit.ifPresent(shown -> {
            chart.show(shown.draw(analysis.workspace().chartStyle()));
            List<String> titles = shown.tables().stream().map(Table::title).toList();
            if (!titles.equals(pages)) {
                pages = titles;
                page.set(led ? CHART : 0);
                List<Number> numbers = IntStream.range(led ? CHART : 0, titles.size())
                        .<Number>mapToObj(Integer::valueOf)
                        .toList();
                ComboBox<Number> choice = Controls.choice(
                        "shown-table",
                        numbers,
                        page,
                        i -> i.intValue() == CHART ? "Chart" : titles.get(Math.min(i.intValue(), titles.size() - 1)));
                switcher.getChildren()
                        .setAll(numbers.size() > 1 ? List.of(Controls.labelled("Show", choice)) : List.of());
            }
            showPage();
        });
    }

    private void showPage() {
        boolean clear = analysis.obstacle().get().isEmpty();
        chart.setVisible(clear && (!led || page.get() == CHART));
        table.setVisible(clear && page.get() != CHART);
        analysis.exhibit()
                .getValue()
                .filter(shown -> table.isVisible())
                .ifPresent(shown -> table.show(shownTable(shown).forReading()));
        placeDivider();
    }

    /** The table gets the width that it needs, as long as the chart keeps enough. A divider that the user moved stays. */
    private void placeDivider() {
        if (!led && getWidth() > 0 && !dividerMoved) {
            body.setDividerPositions(Math.max(
                    0.46,
                    Math.min(Math.max(0.7, 1 - LEAST_CHART / getWidth()), (table.neededWidth() + 36) / getWidth())));
        }
    }

    private Table shownTable(Exhibit exhibit) {
        return exhibit.tables()
                .get(Math.max(0, Math.min(page.get(), exhibit.tables().size() - 1)));
    }
}
