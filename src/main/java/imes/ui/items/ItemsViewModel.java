package imes.ui.items;

import imes.model.ScenarioInfo;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.tables.Draft;
import imes.tables.Gathering;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.text.Words;
import imes.ui.grid.SubPartRows;
import imes.ui.support.NamePrompts;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The list of items, and every change to which items there are. Each change is one undo step. */
public final class ItemsViewModel {
    /** What {@link #gather} is called. */
    public static final String GATHER = "State shared values once";

    private final Workspace workspace;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<List<Integer>> matches = new SimpleObjectProperty<>(List.of());

    private final StringProperty selectedName = new SimpleStringProperty("");
    private List<ItemDraft> searched = List.of();

    public ItemsViewModel(Workspace workspace) {
        this.workspace = workspace;
        search.addListener((property, old, now) -> match());
        workspace.updated().follow(() -> {
            selectedName.set(workspace.item().map(ItemDraft::name).orElse(""));
            if (!workspace.draft().items().equals(searched)) {
                match();
            }
        });
        workspace.loaded().listen(() -> search.set(""));
    }

    public Workspace workspace() {
        return workspace;
    }

    public StringProperty search() {
        return search;
    }

    /** The places of the items whose name or description holds the search text. */
    public ObservableValue<List<Integer>> matches() {
        return matches;
    }

    private void match() {
        String wanted = Words.name(search.get()).toLowerCase(Locale.ROOT);
        List<ItemDraft> items = workspace.draft().items();
        searched = items;
        matches.set(IntStream.range(0, items.size())
                .filter(i -> items.get(i).mentions(wanted))
                .boxed()
                .toList());
    }

    /** A row for each match. An item that is not solved yet has no figures. */
    public Table summary() {
        Draft draft = workspace.draft();
        List<PlanTables.ItemRow> rows = matches.get().stream()
                .map(draft.items()::get)
                .map(item -> {
                    Outcome outcome = workspace.solver().outcome(item);
                    return new PlanTables.ItemRow(
                            item.name(), item.description(), outcome.status(), outcome.warns(), outcome.current());
                })
                .toList();
        return PlanTables.withStatedCosts(
                PlanTables.items(rows, workspace.units()),
                rows.stream().flatMap(row -> row.result().stream()).toList());
    }

    /** States once, in the shared tables, what the items repeat. */
    public void gather() {
        Draft gathered = Gathering.all(workspace.draft());
        if (workspace.edit("state shared values once", gathered)) {
            workspace.selection().set(Workspace.ALL);
            workspace.say("The shared values now stand once, for "
                    + Words.count(gathered.tables().bases().size(), "base") + " and "
                    + Words.count(gathered.tables().fleets().size(), "fleet")
                    + ". Values that differ stay on their own rows, and no result has changed.");
        }
    }

    public void addItem() {
        List<String> bases = workspace.baseNamesInScope();
        insert(
                "add part",
                workspace.resolutions().isPlain()
                        ? Starters.item(
                                NamePrompts.numbered("Part", itemNames()), bases.isEmpty() ? List.of("Base 1") : bases)
                        : ItemDraft.named(NamePrompts.numbered("Part", itemNames())));
    }

    public void duplicateItem() {
        workspace
                .item()
                .ifPresent(item -> insert(
                        "duplicate part",
                        item.withName(NamePrompts.copyOf(item.name(), itemNames()))
                                .withAlternates(List.of())));
    }

    public void renameItem() {
        workspace
                .item()
                .ifPresent(item -> NamePrompts.ask(workspace.prompts(), "Rename part", item.name(), itemNames())
                        .ifPresent(name -> workspace.edit(
                                "rename part",
                                Renaming.row(workspace.draft(), Place.item(item.name()), Place.item(name)))));
    }

    public void removeItem() {
        workspace.item().ifPresent(item -> {
            Draft before = workspace.draft();
            workspace.edit("remove part", Renaming.without(before, Place.item(item.name())));
            workspace.say("Removed " + item.name() + "." + SubPartRows.consequences(before, workspace.draft())
                    + " Undo brings it back.");
        });
    }

    /** The selected item's name, for a command to say what it will act on. */
    public ObservableValue<String> selectedName() {
        return selectedName;
    }

    public void changeInfo(ScenarioInfo info) {
        workspace.document().edit("change the scenario's settings", draft -> draft.withInfo(info));
    }

    private void insert(String step, ItemDraft item) {
        int place = workspace.item().isPresent()
                ? workspace.selection().get() + 1
                : workspace.draft().items().size();
        List<ItemDraft> items = new ArrayList<>(workspace.draft().items());
        items.add(place, item);
        if (workspace.edit(step, workspace.draft().withItems(items))) {
            search.set("");
            workspace.selection().set(place);
        }
    }

    /** With their alternates, which no other item may be called either. */
    private List<String> itemNames() {
        return workspace.draft().items().stream()
                .flatMap(item -> Stream.concat(Stream.of(item.name()), item.alternates().stream()))
                .toList();
    }
}
