package imes.ui.grid;

import imes.model.Site;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.tables.SupplyTree;
import imes.text.Words;
import imes.ui.support.Prompts;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The questions about who supplies some bases. */
record HubActions(Workspace workspace) {
    private static final String DEPOT = Site.DEPOT.name();

    /** Asks for one supplier of all the selected rows of Bases. It is the way in while that table has no such column. */
    void chooseSupplier(GridViewModel grid) {
        Selection at = grid.selection().getValue();
        List<String> bases = grid.rows().subList(at.top(), at.bottom() + 1).stream()
                .filter(row -> !grid.isBlank(row))
                .map(Place::name)
                .toList();
        if (bases.isEmpty()) {
            return;
        }
        List<String> hubs = new ArrayList<>(tree().possibleSuppliers(bases.get(0)));
        hubs.removeIf(
                hub -> bases.contains(hub) || tree().hubsAbove(hub).stream().anyMatch(bases::contains));
        String now = tree().supplier(bases.get(0));
        String first = hubs.isEmpty() ? DEPOT : hubs.get(0);
        ask("Choose a supplier", bases, hubs.contains(now) ? now : first, hubs).ifPresent(supplier -> {
            DraftEditor tables = new DraftEditor(workspace.draft());
            bases.forEach(base -> tables.change(
                    Place.base(base),
                    values -> supplier.isEmpty()
                            ? values.without(Field.SUPPLIER)
                            : values.with(Field.SUPPLIER, new Cell.Name(supplier))));
            if (workspace.edit("choose a supplier", tables.build())) {
                // The cursor goes to the new cell, from which the supplier can be filled down.
                int column =
                        grid.columns().stream().map(GridColumn::id).toList().indexOf(Field.SUPPLIER.id());
                if (column >= 0) {
                    grid.select(new Selection(at.anchorRow(), column, at.row(), column));
                }
                workspace.say((supplier.isEmpty() ? "The depot" : supplier) + " now supplies " + Words.list(bases, 4)
                        + ". Check the travel times, which are to and from the supplier.");
            }
        });
    }

    /** The draft in which a base that is about to go supplies no other. Empty if the user cancels. */
    Optional<Draft> relieved(String hub) {
        List<String> bases = tree().suppliedBy(hub);
        if (bases.isEmpty()) {
            return Optional.of(workspace.draft());
        }
        List<String> others = new ArrayList<>(tree().possibleSuppliers(hub));
        others.addAll(bases);
        String above = tree().supplier(hub);
        return ask("Remove the hub " + hub, bases, above.isEmpty() ? DEPOT : above, others)
                .map(successor -> NetworkEdits.handedOver(workspace.draft(), hub, successor));
    }

    /** To be asked before a base goes. Its bases keep travel times that were meant for the way to it. */
    String reminder(String hub) {
        List<String> bases = tree().suppliedBy(hub);
        return hub.isEmpty() || bases.isEmpty()
                ? ""
                : " Check the travel times of " + Words.list(bases, 4) + ", which now count from the new supplier.";
    }

    /** The answer is an empty name for the depot. */
    private Optional<String> ask(String title, List<String> bases, String initial, List<String> hubs) {
        List<String> choices = new ArrayList<>(hubs);
        choices.add(0, hubs.contains(DEPOT) ? "The depot" : DEPOT);
        Prompts.Question question =
                new Prompts.Question("supplier", "Who supplies " + Words.list(bases, 4) + "?", initial, "", choices);
        return workspace
                .prompts()
                .form(title, List.of(question))
                .map(answers -> answers.getOrDefault(question, ""))
                .map(answer -> hubs.contains(answer) ? answer : "");
    }

    private SupplyTree tree() {
        return workspace.resolutions().resolver().supplyTree();
    }
}
