package imes.tables;

import imes.model.CalendarUnit;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A scenario as it is being edited or read, which may hold bad cells. */
public record Draft(ScenarioInfo info, List<ItemDraft> items) {
    public Draft {
        items = List.copyOf(items);
    }

    public static Draft of(Scenario scenario) {
        return new Draft(
                scenario.info(), scenario.items().stream().map(ItemDraft::of).toList());
    }

    /** The valid scenario. Throws {@link InputException} with every problem if there is none. */
    public Scenario toScenario() {
        InputException.throwIfAny(Validation.faults(this));
        return new Scenario(info, items.stream().map(ItemDraft::toCheckedItem).toList());
    }

    /** Every base's name, in order of first appearance. */
    public List<String> baseNames() {
        return items.stream()
                .flatMap(item -> item.bases().stream())
                .map(BaseDraft::name)
                .distinct()
                .toList();
    }

    public Draft map(UnaryOperator<ItemDraft> change) {
        return withItems(items.stream().map(change).toList());
    }

    public Draft withItems(List<ItemDraft> replacement) {
        return new Draft(info, replacement);
    }

    public Draft withItem(int index, ItemDraft replacement) {
        List<ItemDraft> changed = new ArrayList<>(items);
        changed.set(index, replacement);
        return withItems(changed);
    }

    /** Under a new time unit the values are converted, so that the plan stays as it was. */
    public Draft withInfo(ScenarioInfo replacement) {
        CalendarUnit from = info.timeUnit();
        CalendarUnit to = replacement.timeUnit();
        return new Draft(
                replacement,
                from == to
                        ? items
                        : items.stream().map(item -> item.convert(from, to)).toList());
    }
}
