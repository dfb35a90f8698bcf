package imes.ui.data;

import imes.tables.Level;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.grid.GridView;
import imes.ui.grid.TimeActions;
import imes.ui.workspace.Workspace;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The table of dated changes, which stands under Fleets once there is a horizon or a change. */
final class FleetChangesView extends VBox {
    FleetChangesView(Grids grids, Workspace workspace) {
        getStyleClass().add("exhibit");
        setStyle("-fx-padding: 0;");
        setMinHeight(0);
        Label heading = Controls.paragraph("", "note");
        heading.setId("fleet-changes-heading");
        GridView grid = grids.of(Level.FLEET_CHANGE);
        grid.setMinHeight(0);
        grid.setPrefHeight(0);
        VBox.setVgrow(grid, Priority.ALWAYS);
        List<Command> commands = grids.rowCommands(Level.FLEET_CHANGE);
        HBox bar = Controls.bar();
        commands.stream()
                .filter(Command::hasIcon)
                .forEach(command -> bar.getChildren().add(command.button()));
        getChildren().addAll(heading, grid, bar);
        workspace.updated().follow(() -> {
            Controls.showIf(
                    this,
                    workspace.draft().horizon().isPresent()
                            || !workspace.draft().tables().fleetChanges().isEmpty());
            heading.setText((Level.FLEET_CHANGE.title() + ". " + Level.FLEET_CHANGE.hint() + " "
                            + new TimeActions(workspace).horizonInWords())
                    .strip());
        });
    }
}
