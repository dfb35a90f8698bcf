package imes.ui.document;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.BaseDraft;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import java.util.List;

/** The invented values that a new scenario, item or base starts from, so that it solves at once. */
public final class Starters {
    private Starters() {}

    static Draft scenario() {
        return new Draft(ScenarioInfo.BLANK, List.of(item("Item 1", List.of("Base 1"), CalendarUnit.YEAR)));
    }

    public static ItemDraft item(String name, List<String> bases, CalendarUnit unit) {
        FieldValues base = FieldValues.BLANK
                .edit()
                .set(Field.OPERATING, 10)
                .set(Field.FAILURE_RATE, 1)
                .set(Field.BASE_REPAIR_SHARE, 0.5)
                .set(Field.REPAIR_RATE, 12)
                .set(Field.CHANNELS, 2)
                .set(Field.HOLDING_COST, 100)
                .set(Field.SHORTAGE_COST, 1000)
                .set(Field.MIN_FILL_RATE, 0.9)
                .build();
        FieldValues own =
                FieldValues.BLANK.with(Field.DEPOT_REPAIR_RATE, 12).with(Field.DEPOT_CHANNELS, bases.size() + 1);
        return new ItemDraft(
                        name,
                        "",
                        own,
                        bases.stream().map(each -> new BaseDraft(each, base)).toList())
                .convert(CalendarUnit.YEAR, unit);
    }
}
