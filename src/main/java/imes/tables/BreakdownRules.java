package imes.tables;

import imes.model.Limits;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules for the Sub-parts table. Each takes a time in proportion to the rows, so that a huge file is refused quickly. */
final class BreakdownRules {
    /** Shares such as 0.1, 0.2 and 0.7 add up to a little more than 1 in binary. */
    private static final double ROUNDING = 1e-9;

    private final Breakdowns breakdowns;
    private final KnownNames parts;

    BreakdownRules(Breakdowns breakdowns, KnownNames parts) {
        this.breakdowns = breakdowns;
        this.parts = parts;
    }

    /** {@code ordered} has each member after its parents, and lacks those that a loop keeps from such a place. */
    List<CellFault> faults(List<ItemDraft> members, List<ItemDraft> ordered) {
        List<CellFault> faults = new ArrayList<>();
        members.forEach(item -> checkRows(item, faults));
        checkLoops(members, ordered, faults);
        checkDepth(ordered, faults);
        if (members.size() > Limits.FAMILY) {
            faults.add(tooLarge(members));
        }
        return faults;
    }

    private void checkRows(ItemDraft item, List<CellFault> faults) {
        double sum = 0;
        for (NamedRow row : item.subParts()) {
            Place place = Place.subPart(item.name(), row.name());
            if (row.name().isEmpty()) {
                faults.add(CellFault.of(place, "the sub-part is missing. Enter its name, or remove this row."));
            } else if (!parts.has(row.name())) {
                faults.add(CellFault.of(
                        place,
                        "there is no part " + Words.quote(row.name()) + ". " + parts.suggestion(row.name(), item.name())
                                + "Correct the name, or add it to the Parts table."));
            }
            if (!row.values().states(Field.SUB_PART_SHARE)) {
                faults.add(CellFault.missing(place, Field.SUB_PART_SHARE, "", ""));
            }
            sum += hasShare(row) ? Breakdowns.share(row.values()) : 0;
        }
        if (sum > 1 + ROUNDING) {
            faults.add(tooMuch(item, sum));
        }
    }

    private static boolean hasShare(NamedRow row) {
        return Breakdowns.share(row.values()) > 0;
    }

    private static CellFault tooMuch(ItemDraft item, double sum) {
        List<NamedRow> rows =
                item.subParts().stream().filter(BreakdownRules::hasShare).toList();
        List<String> shares = rows.stream()
                .map(row -> Words.quote(row.name()) + " " + Numbers.target(Breakdowns.share(row.values())))
                .toList();
        return CellFault.of(
                Place.subPart(item.name(), rows.get(rows.size() - 1).name()),
                Field.SUB_PART_SHARE,
                "the shares of the sub-parts of " + Words.quote(item.name()) + " add up to "
                        + Numbers.unroundedPercent(Numbers.rounded(sum, 10)) + " (" + Words.list(shares, 6)
                        + "), but a repair replaces one sub-part at most. Lower them until they add up to 100% or less.");
    }

    /** Every part that has no place in the order has a parent that has none, so walking up through those meets a loop. */
    private void checkLoops(List<ItemDraft> members, List<ItemDraft> ordered, List<CellFault> faults) {
        Set<String> placed = new HashSet<>();
        ordered.forEach(item -> placed.add(item.name()));
        Set<String> seen = new HashSet<>(placed);
        for (ItemDraft member : members) {
            List<String> path = new ArrayList<>();
            String at = member.name();
            while (seen.add(at)) {
                path.add(at);
                at = breakdowns.parents(at).stream()
                        .map(ItemDraft::name)
                        .filter(parent -> !placed.contains(parent))
                        .findFirst()
                        .orElseThrow();
            }
            if (path.contains(at)) {
                List<String> loop = new ArrayList<>(path.subList(path.indexOf(at), path.size()));
                Collections.reverse(loop.subList(1, loop.size()));
                faults.add(goesRound(loop));
            }
        }
    }

    private static CellFault goesRound(List<String> loop) {
        Place last = Place.subPart(loop.get(loop.size() - 1), loop.get(0));
        return CellFault.of(
                last,
                loop.size() == 1
                        ? "a part cannot be its own sub-part. Choose another part, or remove this row from the Sub-parts table."
                        : "the sub-parts form a loop: " + Chains.loop(loop, "contains")
                                + ". A part cannot be inside itself, so remove one of these rows from the Sub-parts table.");
    }

    private void checkDepth(List<ItemDraft> ordered, List<CellFault> faults) {
        Map<String, List<String>> longest = new HashMap<>();
        for (ItemDraft item : ordered) {
            List<String> above = breakdowns.parents(item.name()).stream()
                    .map(parent -> longest.getOrDefault(parent.name(), List.of()))
                    .max(Comparator.comparingInt(List::size))
                    .orElse(List.of());
            List<String> chain = new ArrayList<>(above);
            chain.add(item.name());
            longest.put(item.name(), chain);
            if (above.size() > Limits.SUB_PART_LEVELS) {
                faults.add(CellFault.of(
                        Place.subPart(above.get(above.size() - 1), item.name()),
                        "the breakdown has more than " + Limits.SUB_PART_LEVELS
                                + " levels of sub-parts, which is the limit: " + Chains.of(chain, "contains")
                                + ". Leave out its lowest levels."));
                return;
            }
        }
    }

    private CellFault tooLarge(List<ItemDraft> members) {
        ItemDraft mostShared = Collections.max(
                members,
                Comparator.comparingInt(item -> breakdowns.parents(item.name()).size()));
        List<ItemDraft> parents = breakdowns.parents(mostShared.name());
        String cause = "sub-parts join " + Words.count(members.size(), "part") + " into one family, and the limit is "
                + Limits.FAMILY + ". ";
        if (parents.size() < 2) {
            ItemDraft largest = Collections.max(
                    members, Comparator.comparingInt(item -> item.subParts().size()));
            return CellFault.of(
                    Place.item(largest.name()), cause + "Leave out the sub-parts that are cheap or seldom replaced.");
        }
        return CellFault.of(
                Place.subPart(parents.get(0).name(), mostShared.name()),
                cause + Words.quote(mostShared.name()) + " is inside " + parents.size()
                        + " of them. Leave out the cheap sub-parts that many parts share, or those that are seldom replaced.");
    }
}
