package imes.ui.controls;

import imes.chart.Exhibit;
import imes.presentation.Table;
import imes.tables.ItemDraft;
import imes.text.Numbers;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Analysis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The frame of every analysis: its controls, its tables beside its chart, and its note. */
public class ExhibitView extends PageView {
    /** In less width than this, a row takes two lines, to leave the chart its room. */
    protected static final double ROOMY = 1400;

    /** Longer than the gap between the moves of a dragged slider. */
    static final Duration AT_REST = Duration.millis(250);

    private final Analysis<?> analysis;
    private final ExportViewModel exports;
    private final FlowPane controls = new FlowPane();
    private final TablePicker picker = new TablePicker(this::showTable);
    private final HBox heading = Controls.bar(picker, Controls.spacer());
    private final DataTableView table;
    private final TableArea tables;
    private final ChartPane chart = new ChartPane();
    private final NotePane note;
    private final VBox remedies = new VBox();
    private final StackPane right = new StackPane(chart);
    private final SplitPane body;
    private final Node obstacle;
    private final UnfinishedBar unfinished;
    private final PauseTransition rest = new PauseTransition(AT_REST);
    private final BooleanProperty tableBehind = new SimpleBooleanProperty();

    private final BooleanProperty faded = new SimpleBooleanProperty();
    private final BooleanProperty tableFaded = new SimpleBooleanProperty();
    private final BooleanProperty companionFaded = new SimpleBooleanProperty();
    private final BooleanProperty blocked = new SimpleBooleanProperty();
    private final BooleanBinding whole;
    private boolean led;
    private boolean dividerMoved;

    public ExhibitView(Analysis<?> analysis, ExportViewModel exports) {
        this.analysis = analysis;
        this.exports = exports;
        unfinished = new UnfinishedBar(analysis.unfinished());
        whole = Bindings.createBooleanBinding(
                () -> unfinished.exhibit().getValue().isEmpty(), unfinished.exhibit());
        tables = new TableArea(heading, exports, this::wire);
        table = tables.table();
        note = tables.note();
        obstacle = obstacle();
        getStyleClass().add("exhibit");
        controls.getStyleClass().add("bar");
        // JavaFX 25 reserves the height that the controls need at their preferred width, so that must hold any row.
        controls.setPrefWrapLength(Short.MAX_VALUE);
        Controls.showIf(controls, false);
        body = new SplitPane(tables, right);
        body.setDividerPositions(0.57);
        StackPane stack = new StackPane(body, obstacle);
        stack.setMinHeight(0);
        stack.setPrefHeight(0);
        VBox.setVgrow(stack, Priority.ALWAYS);
        getChildren().addAll(controls, unfinished, stack);
        Stream.of(body.widthProperty(), body.heightProperty(), tables.widthProperty())
                .forEach(size -> size.addListener((property, old, now) -> Platform.runLater(this::fitToSize)));
        body.addEventFilter(
                MouseEvent.MOUSE_DRAGGED,
                event -> dividerMoved |= event.getTarget() instanceof Node node
                        && Stream.of(node, node.getParent())
                                .anyMatch(each -> each.getStyleClass().contains("split-pane-divider")));
        rest.setOnFinished(event -> showTable());
        analysis.workspace().settings().dark().addListener((property, old, now) -> show());
        followAnalysis();
    }

    /** Unfinished figures are current, so they stand unfaded in place of an old exhibit or a word that work is under way. */
    private void followAnalysis() {
        Stream.of(analysis.exhibit(), unfinished.exhibit())
                .forEach(source -> source.addListener((property, old, now) -> show()));
        faded.bind(analysis.stale().and(whole));
        tableFaded.bind(faded.or(tableBehind));
        blocked.bind(analysis.obstacle().isNotEmpty().and(whole));
        Dimmer.follow(faded, List.of(chart, note.words()));
        companionFaded.bind(faded.or(tables.companion().behind()));
        Dimmer.follow(companionFaded, List.of(tables.companion()));
        Controls.follow(blocked, hidden -> {
            body.setVisible(led || !hidden);
            Stream.of(heading, chart).forEach(node -> node.setVisible(!hidden));
            tables.hideTables(hidden);
        });
    }

    private void wire(DataTableView view) {
        view.onOpen(row -> openPart(view.table(), row));
        view.exportable().bind(whole);
        Dimmer.follow(tableFaded, List.of(view));
    }

    /** What is on screen: the figures so far, or else the last whole exhibit. */
    private Optional<Exhibit> shown() {
        return unfinished.exhibit().getValue().or(analysis.exhibit()::getValue);
    }

    /** Goes to the part that a row is about, if it is about one. */
    private void openPart(Table listed, int row) {
        if (listed.has("item")) {
            analysis.workspace().select(listed.column("item").at(row).show());
        }
    }

    @Override
    public void setActive(boolean shown) {
        analysis.setActive(shown);
    }

    @Override
    public void focus() {
        (table.isVisible() || remedies.getChildren().isEmpty()
                        ? table
                        : remedies.getChildren().get(0))
                .requestFocus();
    }

    @Override
    public final Optional<Runnable> tableExport() {
        return Optional.of(() -> withCurrent(exhibit -> exports.table(picker.of(exhibit.tables()))));
    }

    @Override
    public final Optional<ChartExport> chartExport() {
        return Optional.of(ChartExport.of(this, exports, this::withCurrent));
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
        Controls.showIf(controls, true);
    }

    /** A choice that stands beside the table's title, and so takes no row of its own. */
    protected final void addChoice(Node choice) {
        heading.getChildren().add(choice);
    }

    /** Enabled while the analysis is current. */
    protected final Button adoptButton(Runnable adopt) {
        Button button = Controls.button("adopt-plan", "Adopt", adopt);
        button.setTooltip(Controls.tip("Fix these levels, so that this is the plan in the reports."));
        button.disableProperty().bind(analysis.stale());
        return button;
    }

    /** Puts sliders above the table. They stay when there is no answer, and the table waits until they are at rest. */
    protected final void leadWith(Node lead) {
        led = true;
        tables.leadWith(lead);
        lead.layoutBoundsProperty().addListener((property, old, now) -> Platform.runLater(this::placeDivider));
        right.getChildren().add(obstacle);
        body.setVisible(true);
    }

    /** For a page whose tables change with each move of a slider among its controls. */
    protected final void followSlider() {
        tables.followSlider();
    }

    /** The share of the width that the tables of a page with a lead start with. */
    protected final void divideAt(double share) {
        body.setDividerPositions(share);
    }

    /** A table as it is read here. Its export keeps every column. */
    protected Table onScreen(Table whole) {
        return whole.forReading();
    }

    /** The columns that stand as a second line in another's cells, by the key of that other. */
    protected Map<String, String> folded() {
        return getWidth() < ROOMY ? Map.of("item", "description") : Map.of();
    }

    private String description(String part) {
        return analysis.workspace()
                .resolutions()
                .draft(part)
                .map(ItemDraft::description)
                .orElse("");
    }

    private void fitToSize() {
        if (folded().equals(table.folded())) {
            placeDivider();
        } else {
            showTable();
        }
    }

    private void withCurrent(Consumer<Exhibit> action) {
        exports.whenCurrent(analysis::current, action);
    }

    private Node obstacle() {
        Label reason = Controls.label("", "reason");
        reason.setId("obstacle");
        reason.setWrapText(true);
        reason.textProperty().bind(analysis.obstacle());
        remedies.getStyleClass().add("remedies");
        VBox box = new VBox(reason, remedies);
        box.getStyleClass().add("obstacle");
        box.visibleProperty().bind(blocked);
        return box;
    }

    private void show() {
        Optional<Exhibit> exhibit = shown();
        note.show(exhibit.map(Exhibit::note).orElse(""));
        exhibit.ifPresent(shown -> {
            chart.show(shown.draw(analysis.workspace().chartStyle()));
            tables.companion()
                    .show(shown.companion()
                            .map(second ->
                                    () -> second.apply(analysis.workspace().chartStyle())));
            picker.offer(shown.tables());
            if (led && table.table().rows() > 0) {
                tableBehind.set(true);
                rest.playFromStart();
            } else {
                showTable();
            }
        });
    }

    private void showTable() {
        tableBehind.set(false);
        shown().ifPresent(shown ->
                tables.show(picker.of(shown.tables()), picker.others(shown.tables()), this::asRead, folded()));
        placeDivider();
    }

    /** A table with only small sums would give cents for a part whose cost is known to three digits. */
    private Table asRead(Table whole) {
        Table read = onScreen(whole).described(this::description);
        boolean dear = analysis.workspace()
                .focus()
                .getValue()
                .filter(result -> result.items().size() == 1 && result.totalCost() >= Numbers.LARGE_ESTIMATE)
                .isPresent();
        return dear ? read.inWholeEstimates() : read;
    }

    /** A divider that the user moved stays, and so does one beside sliders, which must not move under the mouse. */
    private void placeDivider() {
        if (body.getWidth() == 0) {
            return;
        }
        if (led || dividerMoved) {
            tables.arrangeInPlace();
            return;
        }
        Arrangement chosen = tables.arrange(body.getWidth(), body.getHeight());
        body.setOrientation(chosen.band() ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        body.setDividerPositions(chosen.size() / (chosen.band() ? body.getHeight() : body.getWidth()));
    }
}
