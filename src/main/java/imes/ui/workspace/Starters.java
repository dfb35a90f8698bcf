package imes.ui.workspace;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.tables.Quantity;
import java.util.List;

/** What a new scenario, item or base starts from. */
public final class Starters {
    /** The target of a new scenario, and the one that is offered where there is none. */
    public static final double TARGET = 0.95;

    private Starters() {}

    /** Empty tables, with a target among the defaults. */
    public static Draft tables() {
        return new Draft(ScenarioInfo.BLANK, List.of())
                .change(Place.DEFAULTS, values -> values.with(Field.MIN_FILL_RATE, TARGET));
    }

    /** One item in the paper's terms, with invented values, so that it solves at once. */
    public static Draft oneItem() {
        return new Draft(ScenarioInfo.BLANK, List.of(item("Item 1", List.of("Base 1"), CalendarUnit.YEAR)));
    }

    public static ItemDraft item(String name, List<String> bases, CalendarUnit unit) {
        return ItemDraft.named(name)
                .withValues(FieldValues.BLANK
                        .with(Field.DEPOT_REPAIR_RATE, perYear(12, unit))
                        .with(Field.DEPOT_CHANNELS, bases.size() + 1))
                .withBases(bases.stream()
                        .map(each -> new NamedRow(each, base(unit)))
                        .toList());
    }

    public static FieldValues base(CalendarUnit unit) {
        return FieldValues.BLANK
                .edit()
                .set(Field.OPERATING, 10)
                .set(Field.FAILURE_RATE, perYear(1, unit))
                .set(Field.BASE_REPAIR_SHARE, 0.5)
                .set(Field.REPAIR_RATE, perYear(12, unit))
                .set(Field.CHANNELS, 2)
                .set(Field.HOLDING_COST, perYear(100, unit))
                .set(Field.SHORTAGE_COST, perYear(1000, unit))
                .set(Field.MIN_FILL_RATE, 0.9)
                .build();
    }

    private static double perYear(double amount, CalendarUnit unit) {
        return Quantity.RATE.convert(amount, CalendarUnit.YEAR, unit);
    }
}
