package imes.ui.data;

import imes.tables.Level;
import imes.ui.controls.ColumnFit;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.PageView;
import imes.ui.controls.RoomBelow;
import imes.ui.grid.GridView;
import imes.ui.items.ItemsViewModel;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One input table, for all parts. */
public final class TablePage extends PageView {
    /** The table's header and scroll bar, the buttons under it and the gaps. */
    private static final double ABOUT_THE_ROWS = 120;

    /** The same, and the heading, for the dated changes under Fleets. */
    private static final double ABOUT_THE_CHANGES = 140;

    private final Level level;
    private final Grids grids;
    private final HBox bar = Controls.bar();
    private final Label elsewhere = Controls.paragraph(
            "In this scenario each part states its own bases, under Stock. Choose \"" + ItemsViewModel.GATHER
                    + "\" below to list them here.",
            "note");
    private final List<Region> below = new ArrayList<>();

    private final Workspace workspace;
    private final RoomBelow plan;
    private final RoomBelow invitation;

    /** {@code actions} makes the view that stands under the table where there is room, and {@code firstStep} the one in its place under an empty Sub-parts. */
    public TablePage(
            Level level, Grids grids, ItemsViewModel items, Supplier<PageView> actions, Supplier<PageView> firstStep) {
        this.level = level;
        this.grids = grids;
        workspace = items.workspace();
        plan = new RoomBelow("plan-below", actions);
        invitation = new RoomBelow("invitation", firstStep);
        setMinHeight(0);
        getStyleClass().add("exhibit");
        if (level != Level.ROW) {
            grids.rowCommands(level).stream()
                    .filter(Command::hasIcon)
                    .forEach(command -> bar.getChildren().add(command.button()));
        }
        // The keys go on to work in the table that a button has changed.
        bar.getChildren().forEach(button -> button.addEventHandler(ActionEvent.ACTION, event -> focus()));
        if (level == Level.FLEET) {
            below.add(new FleetChangesView(grids, workspace));
            VBox.setVgrow(below.get(0), Priority.ALWAYS);
        }
        Button gather = Controls.button("gather", ItemsViewModel.GATHER, items::gather);
        gather.setTooltip(
                Controls.tip(
                        "Values that every part repeats move to Bases, Fleets and Defaults, where one cell changes them all. No result changes."));
        elsewhere.setId("bases-elsewhere");
        workspace.updated().follow(() -> {
            boolean plain = workspace.resolutions().isPlain();
            int parts = workspace.draft().items().size();
            boolean lacksBases = plain && parts > 0 && (level == Level.BASE || level == Level.FLEET);
            Controls.showIf(elsewhere, lacksBases);
            Controls.showIf(gather, lacksBases || (plain && !level.isShared() && parts > 1));
        });
        bar.getChildren()
                .addAll(
                        Controls.spacer(),
                        gather,
                        Controls.check(
                                "all-columns",
                                "Show unused columns",
                                workspace.settings().allColumns()));
        grids.of(level).model().changed().listen(() -> Platform.runLater(this::placePlan));
        heightProperty().addListener(change -> Platform.runLater(this::placePlan));
    }

    private void placePlan() {
        boolean shown = !getChildren().isEmpty();
        boolean invites =
                level == Level.SUB_PART && workspace.draft().rows(level).isEmpty();
        boolean wanted = shown && !invites && !workspace.draft().items().isEmpty();
        boolean dated = below.stream().anyMatch(Node::isVisible);
        double room = getHeight()
                - ABOUT_THE_ROWS
                - (elsewhere.isVisible() ? elsewhere.prefHeight(getWidth()) + getSpacing() : 0);
        double changes = dated ? ABOUT_THE_CHANGES + rowsHeight(Level.FLEET_CHANGE) : 0;
        double left = room - rowsHeight(level) - changes;
        // The two tables share what there is by what they need.
        below.forEach(table -> table.setPrefHeight(changes));
        if (level == Level.FLEET) {
            grids.of(level).setPrefHeight(ABOUT_THE_ROWS / 2 + rowsHeight(level));
        }
        // One edit of a base, a fleet or a breakdown changes the whole answer, so even a long list of them scrolls
        // above it.
        boolean always = !dated
                && (level == Level.BASE || level == Level.FLEET || level == Level.SUB_PART)
                && room >= 2 * RoomBelow.LEAST_HEIGHT;
        invitation.offer(shown && invites ? left : 0);
        plan.offer(wanted ? Math.max(left, always ? RoomBelow.LEAST_HEIGHT : 0) : 0);
    }

    private double rowsHeight(Level table) {
        return grids.of(table).model().rows().size() * ColumnFit.ROW_HEIGHT;
    }

    @Override
    public void setActive(boolean shown) {
        getChildren().clear();
        if (shown) {
            GridView grid = grids.take(level);
            grid.setMinHeight(0);
            VBox.setVgrow(grid, Priority.ALWAYS);
            getChildren().addAll(elsewhere, grid, bar);
            getChildren().addAll(below);
            getChildren().addAll(plan, invitation);
        }
        placePlan();
    }

    @Override
    public void focus() {
        grids.take(level).requestFocus();
    }
}
