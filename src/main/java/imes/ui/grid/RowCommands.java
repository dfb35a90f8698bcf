package imes.ui.grid;

import imes.tables.Level;
import imes.ui.controls.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** A table's {@link RowActions} as commands. Each names the row that it will act on. */
public final class RowCommands {
    private RowCommands() {}

    /** For a table of items at bases. */
    public static List<Command> ofBases(GridViewModel grid) {
        RowActions actions = new RowActions(grid);
        ObservableValue<Boolean> both =
                actions.ofOneItem().flatMap(one -> actions.subject().map(name -> one && !name.isEmpty()));
        return Stream.of(
                        Command.of("_Add base", "Shortcut+B", actions::addBase)
                                .icon(Feather.PLUS)
                                .enabledWhen(actions.ofOneItem()),
                        on("_Duplicate base%s", actions::duplicateBase, actions)
                                .icon(Feather.COPY)
                                .enabledWhen(both),
                        on("Re_name base%s…", actions::rename, actions),
                        on("_Remove base%s", actions::remove, actions).icon(Feather.TRASH_2),
                        on("Rename base%s in all parts…", actions::renameEverywhere, actions),
                        on("Remove base%s from all parts", actions::removeEverywhere, actions))
                .map(command -> command.after(grid.workspace()::commitEdits))
                .toList();
    }

    /** For the other tables that have rows. */
    public static List<Command> of(GridViewModel grid) {
        RowActions actions = new RowActions(grid);
        List<Command> commands = new ArrayList<>();
        // A row of Sub-parts only refers to parts, which are renamed under Parts. A fleet change only refers to a
        // fleet.
        if (grid.table().level() != Level.SUB_PART && grid.table().level() != Level.FLEET_CHANGE) {
            commands.add(on("Re_name " + actions.noun() + "%s…", actions::rename, actions));
        }
        commands.add(
                on("_Remove " + actions.noun() + "%s", actions::remove, actions).icon(Feather.TRASH_2));
        if (grid.table().level() == Level.BASE) {
            commands.add(Command.of("Choose _supplier…", "", actions::chooseSupplier)
                    .icon(Feather.SHARE_2)
                    .enabledWhen(actions.subject().map(name -> !name.isEmpty())));
        }
        if (grid.table().level() == Level.FLEET) {
            TimeActions time = new TimeActions(grid.workspace());
            commands.add(Command.of(
                            "Add a dated _change…",
                            "",
                            () -> time.addChange(grid.subject().getValue()))
                    .icon(Feather.PLUS));
            commands.add(Command.of(
                            "Set a _season…",
                            "",
                            () -> time.setSeason(grid.subject().getValue()))
                    .icon(Feather.SUN));
            commands.add(Command.of("Set the _horizon…", "", time::setHorizon).icon(Feather.CALENDAR));
        }
        return commands.stream()
                .map(command -> command.after(grid.workspace()::commitEdits))
                .toList();
    }

    private static Command on(String text, Runnable action, RowActions actions) {
        return Command.on(text, actions.subject(), action)
                .enabledWhen(actions.subject().map(name -> !name.isEmpty()));
    }
}
