package imes.ui.items;

import imes.model.ScenarioInfo;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.tables.BaseDraft;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.text.Words;
import imes.ui.document.Starters;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The list of items, and every change to which items and bases there are. Each change is one undo step. */
public final class ItemsViewModel {
    private final Workspace workspace;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<List<Integer>> matches = new SimpleObjectProperty<>(List.of());

    private List<ItemDraft> searched = List.of();

    public ItemsViewModel(Workspace workspace) {
        this.workspace = workspace;
        search.addListener((property, old, now) -> match());
        workspace.updated().follow(() -> {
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
        return PlanTables.items(
                matches.get().stream()
                        .map(draft.items()::get)
                        .map(item -> {
                            Outcome outcome = workspace.solver().outcome(item);
                            return new PlanTables.ItemRow(
                                    item.name(),
                                    item.description(),
                                    outcome.status(),
                                    outcome.warns(),
                                    outcome.current());
                        })
                        .toList(),
                Units.of(draft.info()));
    }

    public void addItem() {
        List<String> bases = workspace.baseNamesInScope();
        insert(
                "add item",
                Starters.item(
                        fresh("Item", itemNames()),
                        bases.isEmpty() ? List.of("Base 1") : bases,
                        workspace.draft().info().timeUnit()));
    }

    public void duplicateItem() {
        workspace
                .item()
                .ifPresent(item -> insert("duplicate item", item.withName(fresh(item.name() + " copy", itemNames()))));
    }

    public void renameItem() {
        workspace
                .item()
                .ifPresent(item -> askName("Rename item", item.name(), itemNames())
                        .ifPresent(name -> workspace.editScope("rename item", each -> each.withName(name))));
    }

    public void removeItem() {
        workspace.item().ifPresent(item -> {
            workspace
                    .document()
                    .edit(
                            "remove item",
                            draft -> draft.withItems(
                                    without(draft.items(), workspace.selection().get())));
            workspace.say("Removed " + item.name() + ". Undo brings it back.");
        });
    }

    /** The new base starts as a copy of the one that is selected, with no spares. */
    public void addBase() {
        workspace.item().ifPresent(item -> {
            String name = workspace.baseNames().stream()
                    .filter(known -> !item.baseNames().contains(known))
                    .findFirst()
                    .orElseGet(() -> fresh("Base", item.baseNames()));
            BaseDraft model = selectedBase()
                    .orElseGet(() -> Starters.item(
                                    "", List.of(name), workspace.draft().info().timeUnit())
                            .bases()
                            .get(0));
            append("add base", item, new BaseDraft(name, model.entries().with(Field.SPARES, 0)));
        });
    }

    public void duplicateBase() {
        workspace
                .item()
                .ifPresent(item -> selectedBase()
                        .ifPresent(base -> append(
                                "duplicate base",
                                item,
                                base.withName(fresh(base.name() + " copy", item.baseNames())))));
    }

    public void renameBase() {
        selectedBase()
                .ifPresent(base -> askName("Rename base in this item", base.name(), workspace.baseNamesInScope())
                        .ifPresent(
                                name -> workspace.editScope("rename base", item -> renamed(item, base.name(), name))));
    }

    public void removeBase() {
        selectedBase()
                .ifPresent(base -> workspace.editScope(
                        "remove base",
                        item -> item.withBases(
                                without(item.bases(), workspace.base().get()))));
    }

    public void renameBaseEverywhere() {
        selectedBase().map(BaseDraft::name).ifPresent(old -> {
            // Two bases may merge into one name, as long as no item has both.
            List<String> taken = workspace.draft().items().stream()
                    .map(ItemDraft::baseNames)
                    .filter(names -> names.contains(old))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            askName("Rename base in all items", old, taken)
                    .ifPresent(name -> workspace
                            .document()
                            .edit("rename base in all items", draft -> draft.map(item -> renamed(item, old, name))));
        });
    }

    public void removeBaseEverywhere() {
        selectedBase().map(BaseDraft::name).ifPresent(name -> {
            workspace
                    .document()
                    .edit(
                            "remove base from all items",
                            draft -> draft.map(item -> item.baseNames().contains(name)
                                    ? item.withBases(without(
                                            item.bases(), item.baseNames().indexOf(name)))
                                    : item));
            workspace.say("Removed " + name + " from all items. Undo brings it back.");
        });
    }

    public void changeInfo(ScenarioInfo info) {
        workspace.document().edit("change the scenario's settings", draft -> draft.withInfo(info));
    }

    private Optional<BaseDraft> selectedBase() {
        return workspace
                .item()
                .flatMap(item ->
                        item.bases().stream().skip(workspace.base().get()).findFirst());
    }

    private void insert(String step, ItemDraft item) {
        int place = workspace.item().isPresent()
                ? workspace.selection().get() + 1
                : workspace.draft().items().size();
        workspace.document().edit(step, draft -> {
            List<ItemDraft> items = new ArrayList<>(draft.items());
            items.add(place, item);
            return draft.withItems(items);
        });
        search.set("");
        workspace.selection().set(place);
    }

    private void append(String step, ItemDraft item, BaseDraft base) {
        workspace.editScope(
                step,
                each -> each.withBases(
                        Stream.concat(each.bases().stream(), Stream.of(base)).toList()));
        workspace.base().set(item.bases().size());
    }

    private Optional<String> askName(String title, String old, List<String> taken) {
        Optional<String> name = workspace.prompts().text(title, "New name", old).map(Words::name);
        while (name.filter(given -> given.isEmpty() || (!given.equals(old) && taken.contains(given)))
                .isPresent()) {
            name = workspace
                    .prompts()
                    .text(
                            title,
                            name.get().isEmpty() ? "Enter a name" : "That name is taken. Enter another",
                            name.get())
                    .map(Words::name);
        }
        return name;
    }

    private List<String> itemNames() {
        return workspace.draft().items().stream().map(ItemDraft::name).toList();
    }

    private static ItemDraft renamed(ItemDraft item, String old, String name) {
        int index = item.baseNames().indexOf(old);
        return index < 0 ? item : item.withBase(index, item.bases().get(index).withName(name));
    }

    private static String fresh(String stem, List<String> taken) {
        Set<String> used = new HashSet<>(taken);
        return Stream.concat(
                        Stream.of(stem).filter(name -> name.endsWith("copy")),
                        Stream.iterate(stem.endsWith("copy") ? 2 : taken.size() + 1, n -> n + 1)
                                .map(n -> stem + " " + n))
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static <T> List<T> without(List<T> list, int index) {
        List<T> shorter = new ArrayList<>(list);
        shorter.remove(index);
        return shorter;
    }
}
