package imes.ui.workspace;

import imes.model.Item;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A choice among the bases in scope, which stays valid as they change. Empty stands for all bases, where that is offered. */
public final class BaseChoice {
    private final ObjectProperty<List<Optional<String>>> choices = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<String>> value = new SimpleObjectProperty<>(Optional.empty());

    private BaseChoice(Workspace workspace, boolean offersAll, int preferred) {
        workspace.updated().follow(() -> {
            List<Optional<String>> now = Stream.concat(
                            Stream.of(Optional.<String>empty()).filter(all -> offersAll),
                            workspace.baseNamesInScope().stream().map(Optional::of))
                    .toList();
            if (!now.contains(value.get())) {
                value.set(now.isEmpty() ? Optional.empty() : now.get(Math.min(preferred, now.size() - 1)));
            }
            choices.set(now);
        });
    }

    public static BaseChoice oneOrAll(Workspace workspace) {
        return new BaseChoice(workspace, true, 0);
    }

    /** Starts on the base at this place. */
    public static BaseChoice one(Workspace workspace, int preferred) {
        return new BaseChoice(workspace, false, preferred);
    }

    public ObservableValue<List<Optional<String>>> choices() {
        return choices;
    }

    public ObjectProperty<Optional<String>> value() {
        return value;
    }

    /** The chosen base's place in an item; its first base if it has none such. */
    public int in(Item item) {
        return value.get().map(name -> item.part().indexOf(name).orElse(0)).orElse(0);
    }
}
