package imes.tables;

import imes.model.Horizon;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.TimedScenario;
import imes.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A scenario's tables as they were typed or read, which may hold bad cells. */
public record Draft(ScenarioInfo info, SharedTables tables, List<ItemDraft> items) {
    public Draft {
        items = List.copyOf(items);
    }

    /** With no shared tables. */
    public Draft(ScenarioInfo info, List<ItemDraft> items) {
        this(info, SharedTables.NONE, items);
    }

    /** The valid scenario. Throws {@link InputException} with every fault if there is none. */
    public Scenario toScenario() {
        return Inputs.of(this).toScenario();
    }

    /** The valid scenario through its horizon. Throws {@link InputException} with every fault if there is none. */
    public TimedScenario toTimedScenario() {
        return Inputs.of(this).toTimedScenario();
    }

    /** Empty unless both its ends are stated and sound. */
    public Optional<Horizon> horizon() {
        return Horizons.of(tables);
    }

    /** Every base's name: those of the tables, then those that only items name for more than their past. */
    public List<String> baseNames() {
        return Stream.concat(
                        tables.baseNames().stream(),
                        items.stream()
                                .flatMap(item -> item.bases().stream())
                                .filter(row -> !row.isOnlyHistory())
                                .map(NamedRow::name))
                .distinct()
                .toList();
    }

    /** The rows of any table. */
    public List<TableRow> rows(Level level) {
        return level.isShared()
                ? tables.rows(level)
                : items.stream().flatMap(item -> item.rows(level)).toList();
    }

    /** Whether any table states a field. */
    public boolean states(Field field) {
        return anyValues(values -> values.states(field));
    }

    public boolean hasAlternates() {
        return items.stream().anyMatch(item -> !item.alternates().isEmpty());
    }

    public boolean hasSubParts() {
        return items.stream().anyMatch(item -> !item.subParts().isEmpty());
    }

    public boolean anyValues(Predicate<FieldValues> test) {
        return tables.allValues().anyMatch(test)
                || items.stream().anyMatch(item -> item.allValues().anyMatch(test));
    }

    /** The fields that any table states. */
    public Set<Field> statedFields() {
        return FieldValues.fieldsOf(
                Stream.concat(tables.allValues(), items.stream().flatMap(ItemDraft::allValues)));
    }

    /** Whether it is in the paper's terms alone: rates on each item's own rows, and no shared table. */
    public boolean isPlain(Set<Field> statedFields) {
        return tables.isEmpty()
                && statedFields.stream().allMatch(field -> VersionOne.has(field) || field.isFixedLevel());
    }

    /** Whether any table states a target or a shortage cost, if only of 0. */
    public boolean statesWhatToPlanFor() {
        return anyValues(values -> values.states(Field.MIN_FILL_RATE)
                || values.states(Field.GROUP_FILL_RATE)
                || values.states(Field.SHORTAGE_COST));
    }

    public Draft map(UnaryOperator<ItemDraft> change) {
        return withItems(items.stream().map(change).toList());
    }

    public Draft withItems(List<ItemDraft> replacement) {
        return new Draft(info, tables, replacement);
    }

    public Draft withItem(int index, ItemDraft replacement) {
        List<ItemDraft> changed = new ArrayList<>(items);
        changed.set(index, replacement);
        return withItems(changed);
    }

    public Draft withTables(SharedTables replacement) {
        return new Draft(info, replacement, items);
    }

    /** Changes what one place states. */
    public Draft change(Place place, UnaryOperator<FieldValues> change) {
        return new DraftEditor(this).change(place, change).build();
    }

    /** Under a new time unit the values are converted, so that the plan stays as it was. */
    public Draft withInfo(ScenarioInfo replacement) {
        if (info.timeUnit() == replacement.timeUnit()) {
            return new Draft(replacement, tables, items);
        }
        UnaryOperator<FieldValues> convert = values -> values.convert(info.timeUnit(), replacement.timeUnit());
        return new Draft(
                replacement,
                tables.mapValues(convert),
                items.stream().map(item -> item.mapValues(convert)).toList());
    }
}
