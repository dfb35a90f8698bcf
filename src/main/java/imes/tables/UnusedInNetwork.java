package imes.tables;

import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values that have no effect because they are stated for a sub-part, or for a hub at which no units run. */
final class UnusedInNetwork {
    private static final String NO_FLEET =
            "No units run at this hub. It is stocked only as far as that helps the bases that it supplies.";

    private UnusedInNetwork() {}

    /** Of a value that the part states for a base, or for itself where the base is empty. A rate on a sub-part is a fault instead. */
    static Optional<String> why(Field field, Routes routes, String base) {
        ItemDraft item = routes.depot().item();
        FieldValues stated = base.isEmpty() ? item.values() : item.at(base);
        if (SubPartFields.isRate(field) || saysNothing(field, stated)) {
            return Optional.empty();
        }
        boolean store = routes.isStore(base);
        if (!routes.depot().isSubPart()) {
            return store && !SubPartFields.applies(field) ? Optional.of(NO_FLEET) : Optional.empty();
        }
        if (!SubPartFields.applies(field)) {
            return Optional.of(SubPartFields.whyNot(field));
        }
        boolean needsStore =
                field.perBase() && !field.isStock() && !field.isFixedLevel() && field.workedOut() != Field.HOLDING_COST;
        if (!needsStore || store || (base.isEmpty() && !routes.stores().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of("A sub-part is removed only where its parents are repaired, and they are not repaired "
                + (base.isEmpty() ? "at any base." : "at this base or at one that it supplies."));
    }

    /** A flat list fills its cells with what a blank would mean. */
    private static boolean saysNothing(Field field, FieldValues stated) {
        Cell blank = new Cell.Amount(field.whenAbsent().value().orElse(0));
        return stated.get(field).equals(Optional.of(blank));
    }

    /** What no single cell of a part explains. */
    static List<String> notices(Inputs inputs, Resolver resolver) {
        List<String> notices = new ArrayList<>();
        List<String> neverRemoved = inputs.items().stream()
                .filter(item -> resolver.breakdowns().isSubPart(item.name())
                        && !resolver.routes(item).removed())
                .map(ItemDraft::name)
                .toList();
        if (!neverRemoved.isEmpty()) {
            notices.add(
                    "No repair needs " + Words.list(neverRemoved, 5)
                            + ", so no stock is planned. Either the share in the Sub-parts table is 0, or the parents are never repaired.");
        }
        for (TableRow base : inputs.draft().tables().bases()) {
            for (Field field : List.of(Field.MIN_FILL_RATE, Field.SHORTAGE_COST)) {
                if (base.values().states(field)
                        && !saysNothing(field, base.values())
                        && isHubWithoutFleet(base.name(), inputs.draft(), resolver)) {
                    notices.add("The " + field.noun() + " stated for " + base.name() + " has no effect. " + NO_FLEET);
                }
            }
        }
        for (TableRow pool : inputs.draft().tables().pools()) {
            pool.bases().stream()
                    .filter(base -> isHubWithoutFleet(base, inputs.draft(), resolver))
                    .forEach(
                            hub -> notices.add(
                                    "Listing " + hub + " in pool " + pool.name()
                                            + " has no effect. A hub with no fleet neither lends nor borrows, so take it out of the pool."));
        }
        return notices;
    }

    private static boolean isHubWithoutFleet(String base, Draft draft, Resolver resolver) {
        return resolver.supplyTree().isHub(base)
                && draft.items().stream()
                        .noneMatch(item -> resolver.row(item, base).runs());
    }
}
