package imes.tables;

import imes.model.Limits;
import imes.text.Fault;
import imes.text.NumberText;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rules that make a draft a scenario. Files and the editor report the same faults in the same words. */
public final class Validation {
    private Validation() {}

    public static List<Fault> faults(Draft draft) {
        List<Fault> faults = new ArrayList<>();
        if (draft.items().isEmpty()) {
            faults.add(new Fault("", "there are no items. Add at least one."));
        }
        faults.addAll(nameFaults(
                "", "item", draft.items().stream().map(ItemDraft::name).toList()));
        draft.items().forEach(item -> faults.addAll(faults(item)));
        return faults;
    }

    public static List<Fault> faults(ItemDraft item) {
        List<Fault> faults = new ArrayList<>();
        for (Field field : Field.ALL) {
            if (!field.perBase()) {
                String owner = field.owner() == Field.Owner.DEPOT ? ", depot, " : ", ";
                fault(item.entries(), field)
                        .ifPresent(advice -> faults.add(new Fault(place(item) + owner + field.key(), advice)));
            }
        }
        if (item.bases().isEmpty() || item.bases().size() > Limits.BASES) {
            faults.add(new Fault(
                    place(item), "it has " + item.bases().size() + " bases. Give it from 1 to " + Limits.BASES + "."));
        }
        faults.addAll(nameFaults(place(item) + ", ", "base", item.baseNames()));
        for (BaseDraft base : item.bases()) {
            for (Field field : Field.of(Field.Owner.BASE)) {
                Optional<String> fault = fault(base.entries(), field);
                if (fault.isPresent()) {
                    faults.add(new Fault(place(item) + ", base \"" + base.name() + "\", " + field.key(), fault.get()));
                }
            }
        }
        return faults;
    }

    /** The cause and remedy if one cell is bad. */
    public static Optional<String> fault(FieldValues row, Field field) {
        Optional<String> rejected = row.rejected(field);
        if (rejected.isPresent()) {
            return Optional.of(notAllowed(field, rejected.get()));
        }
        if (!row.isBlank(field)) {
            return Optional.empty();
        }
        if (!field.whenAbsent().allowed()) {
            return Optional.of("the value is missing. Enter " + field.range().words() + ".");
        }
        if (field == Field.REPAIR_RATE && row.value(Field.BASE_REPAIR_SHARE).orElse(0) > 0) {
            return Optional.of("the value is missing, but this base repairs some failures itself. Enter "
                    + field.range().words() + ", or set its share of repairs to 0.");
        }
        if (field == Field.DEPOT_HOLDING_COST && row.value(Field.DEPOT_SPARES).orElse(0) > 0) {
            return Optional.of("the value is missing, but the depot owns spares. Enter "
                    + field.range().words() + ", or set the depot's spares to 0.");
        }
        return Optional.empty();
    }

    /** The cause and remedy for a value outside a field's range. */
    public static String notAllowed(Field field, String text) {
        String cause = NumberText.ambiguous(text) ? " could mean " + NumberText.readings(text) : " is not allowed";
        return Words.quote(text) + cause + ". Enter " + field.range().words() + ".";
    }

    /** Names that are missing or stand twice. Rows are known by their names, so no draft may be edited with these. */
    public static List<Fault> nameFaults(Draft draft) {
        List<Fault> faults = nameFaults(
                "", "item", draft.items().stream().map(ItemDraft::name).toList());
        draft.items().forEach(item -> faults.addAll(nameFaults(place(item) + ", ", "base", item.baseNames())));
        return faults;
    }

    private static List<Fault> nameFaults(String prefix, String kind, List<String> names) {
        List<Fault> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (name.isBlank()) {
                faults.add(new Fault(
                        prefix + kind + " " + (i + 1) + ", name",
                        "the name is missing. Give the " + kind + " a name."));
            } else if (!seen.add(name)) {
                faults.add(new Fault(
                        prefix + kind + " " + (i + 1) + ", name",
                        Words.quote(name) + " names an earlier " + kind + " too. Give each its own name."));
            }
        }
        return faults;
    }

    private static String place(ItemDraft item) {
        return "item \"" + item.name() + "\"";
    }
}
