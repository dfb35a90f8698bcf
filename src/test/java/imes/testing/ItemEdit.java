package imes.testing;

import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Flattening;
import imes.tables.ItemDraft;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Changes a generated item field by field. */
public record ItemEdit(ItemDraft draft) {
    public static ItemEdit of(Item item) {
        return new ItemEdit(Flattening.of(item));
    }

    /** Changes the item's own row or, for a field of the bases, the rows of those that pass the test. */
    public ItemEdit change(Field field, Predicate<String> atBase, UnaryOperator<FieldValues> change) {
        return new ItemEdit(
                field.perBase()
                        ? draft.withBases(draft.bases().stream()
                                .map(row -> atBase.test(row.name()) ? row.withValues(change.apply(row.values())) : row)
                                .toList())
                        : draft.withValues(change.apply(draft.values())));
    }

    public ItemEdit with(Field field, double value) {
        return change(field, base -> true, row -> row.with(field, value));
    }

    public Item toItem() {
        return in(CalendarUnit.YEAR);
    }

    /** Restated from years in another unit. */
    public Item in(CalendarUnit unit) {
        return new Draft(ScenarioInfo.BLANK, List.of(draft))
                .withInfo(new ScenarioInfo("", "", "", unit))
                .toScenario()
                .items()
                .get(0);
    }
}
