package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.Breakdown;
import imes.model.CalendarUnit;
import imes.model.SubPart;
import imes.model.Ties;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which parts of a draft are inside which, and the families that this makes of them. */
public final class Breakdowns {
    private final Map<String, ItemDraft> joined = new LinkedHashMap<>();
    private final Map<String, List<ItemDraft>> parents = new HashMap<>();
    private final Map<String, Family> families = new HashMap<>();

    public Breakdowns(Draft draft) {
        if (!draft.hasSubParts()) {
            return;
        }
        Map<String, ItemDraft> items = new LinkedHashMap<>();
        draft.items().forEach(item -> items.putIfAbsent(item.name(), item));
        for (ItemDraft item : items.values()) {
            item.subPartNames().stream()
                    .distinct()
                    .filter(items::containsKey)
                    .forEach(name -> parents.computeIfAbsent(name, key -> new ArrayList<>(1))
                            .add(item));
        }
        items.values().stream()
                .filter(item -> !item.subParts().isEmpty() || isSubPart(item.name()))
                .forEach(item -> joined.put(item.name(), item));
        BreakdownRules rules = new BreakdownRules(this, new KnownNames(List.copyOf(items.keySet())));
        for (List<ItemDraft> members : Ties.groups(List.copyOf(joined.values()), Breakdowns::ties)) {
            List<ItemDraft> ordered = parentsFirst(members);
            Family family =
                    new Family(ordered.size() == members.size() ? ordered : members, rules.faults(members, ordered));
            members.forEach(member -> families.put(member.name(), family));
        }
    }

    /** The share of a parent's repairs that a row of Sub-parts states; NaN for a blank or a bad cell. */
    static double share(FieldValues row) {
        // A share is the same in any time unit.
        return row.number(Field.SUB_PART_SHARE, CalendarUnit.YEAR);
    }

    public boolean isSubPart(String item) {
        return parents.containsKey(item);
    }

    /** The parts that it is directly inside. */
    public List<ItemDraft> parents(String item) {
        return parents.getOrDefault(item, List.of());
    }

    /** Empty for a part that has no sub-parts and is inside no other. */
    public Optional<Family> family(String item) {
        return Optional.ofNullable(families.get(item));
    }

    Breakdown of(ItemDraft item) {
        if (!joined.containsKey(item.name())) {
            return Breakdown.NONE;
        }
        return new Breakdown(
                item.subParts().stream()
                        .map(row -> new SubPart(row.name(), share(row.values())))
                        .toList(),
                parents(item.name()).stream().map(ItemDraft::name).toList());
    }

    private static List<String> ties(ItemDraft item) {
        return Stream.concat(Stream.of(item.name()), item.subPartNames().stream())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Parts that are in a loop, or inside one that is, are left out. */
    private List<ItemDraft> parentsFirst(List<ItemDraft> members) {
        Map<String, Integer> placedParents = new HashMap<>();
        Deque<ItemDraft> ready = new ArrayDeque<>(
                members.stream().filter(item -> !isSubPart(item.name())).toList());
        List<ItemDraft> ordered = new ArrayList<>();
        while (!ready.isEmpty()) {
            ItemDraft item = ready.remove();
            ordered.add(item);
            for (String name : item.subPartNames().stream().distinct().toList()) {
                if (placedParents.merge(name, 1, Integer::sum) == parents(name).size()) {
                    ready.add(requireNonNull(joined.get(name)));
                }
            }
        }
        return ordered;
    }
}
