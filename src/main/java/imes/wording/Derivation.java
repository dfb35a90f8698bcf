package imes.wording;

import static java.util.stream.Collectors.joining;

import imes.model.ScenarioInfo;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Place;
import imes.tables.Range;
import imes.tables.ResolvedRow;
import imes.text.Numbers;

/** Says where a cell's value comes from, when its own row does not state it. */
public record Derivation(ResolvedRow row, ScenarioInfo info) {
    /** Such as "the defaults" or "base Bergen". */
    public static String of(Place place) {
        return switch (place.level()) {
            case ROW -> "this row";
            case ITEM, FITMENT, SUB_PART -> "part " + place.item();
            case FLEET -> "the fleet at " + place.base();
            case FLEET_CHANGE -> "the change of " + place.label();
            case DEFAULTS -> "the defaults";
            default -> place.level().inFile().row() + " " + place.name();
        };
    }

    /** Empty where there is nothing to say. */
    public String of(Field field) {
        Field term = row.term(field);
        if (row.fromFleets(field)) {
            return field == Field.OPERATING
                    ? units()
                    : "From the fleets at " + row.base() + ": the mean over the units running.";
        }
        if (row.isLearnt(field)) {
            return "Learnt from the part's history. Type a value to overrule it.";
        }
        if (field.inShop().isPresent() && row.shop().isPresent()) {
            return "From " + of(row.shop().get()) + ", which all its parts share. Change it under Shops.";
        }
        if (field.range() == Range.CHANNELS && row.isStated(field) && Double.isNaN(row.value(field))) {
            return "Turnaround time includes queueing, so no capacity limit applies.";
        }
        if (field == Field.DEPOT_HOLDING_COST && !row.isStated(field) && row.value(field) >= 0) {
            return of(Field.HOLDING_COST);
        }
        return row.source(field)
                .filter(source -> term == field || field == field.workedOut())
                .map(source -> term == field
                        ? "From " + of(source.place()) + "."
                        : sum(field, term, source) + ". The " + term.noun() + " is from " + of(source.place()) + ".")
                .orElse("");
    }

    private String units() {
        return row.carriers().stream()
                        .map(fleet -> Numbers.brief(row.systems(fleet)) + " "
                                + (fleet.type().isEmpty() ? "systems" : fleet.type()) + " × "
                                + Numbers.brief(row.fitted(fleet)) + " fitted")
                        .collect(joining(" + "))
                + (row.carriers().isEmpty() ? "It is fitted to no system here." : " = " + shown(Field.OPERATING) + ".");
    }

    private String sum(Field field, Field term, ResolvedRow.Source source) {
        String stated = CellText.show(term, source.cell());
        String sum = switch (term) {
            case MTBUR -> shown(Field.HOURS_RUN) + " hours run ÷ " + stated;
            case MTBF ->
                shown(Field.HOURS_RUN) + " hours run ÷ (" + stated + " × (1 − " + shown(Field.NO_FAULT_FOUND)
                        + " no fault found))";
            case MCBUR -> shown(Field.CYCLES_RUN) + " cycles run ÷ " + stated;
            case HOLDING_RATE, DEPOT_HOLDING_RATE -> stated + " × the price of " + shown(Field.UNIT_PRICE);
            default -> "1 ÷ " + stated;
        };
        boolean limited = field == Field.FAILURE_RATE && Double.isFinite(row.lifeLimit());
        return sum + (limited ? ", raised by the life limit to " : " = ") + shown(field) + " "
                + field.quantity().unit(info);
    }

    private String shown(Field field) {
        return Double.isNaN(row.value(field)) ? "?" : field.show(row.value(field));
    }
}
