package imes.io.scenario;

import imes.tables.Breakdowns;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Horizons;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NetworkEdits;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.tables.TableRow;
import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Says what one flat list cannot hold of a scenario, and which figures differ for it. */
final class FlatLosses {
    private FlatLosses() {}

    /** A flat list has no place for them. */
    static List<String> subParts(Draft draft) {
        Breakdowns breakdowns = new Breakdowns(draft);
        return draft.items().stream()
                .map(ItemDraft::name)
                .filter(breakdowns::isSubPart)
                .toList();
    }

    static List<String> notices(Draft draft, Draft flat) {
        return Stream.concat(ofToday(draft, flat).stream(), ofTime(draft).stream())
                .toList();
    }

    private static List<String> ofTime(Draft draft) {
        List<String> lost = new ArrayList<>(Horizons.datedThings(draft));
        if (draft.states(Field.HORIZON_FROM) || draft.states(Field.HORIZON_TO)) {
            lost.add(0, "the horizon");
        }
        if (lost.isEmpty()) {
            return List.of();
        }
        Resolver resolver = new Resolver(draft);
        List<String> later = draft.items().stream()
                .map(ItemDraft::name)
                .filter(resolver::runsOnlyLater)
                .toList();
        return List.of("One flat list holds only today, so the file has lost " + Words.list(lost, lost.size()) + "."
                + (later.isEmpty()
                        ? ""
                        : " It also leaves out " + Words.list(later, 5) + ", which no fleet is fitted with yet.")
                + " No schedule can be made from it. A workbook or a scenario file keeps all of this.");
    }

    private static List<String> ofToday(Draft draft, Draft flat) {
        List<String> subParts = subParts(draft);
        if (subParts.isEmpty()) {
            return ofTerms(
                    draft, flat, "The file has every cell worked out, so it gives the same plan, but it has lost ");
        }
        List<String> notices = new ArrayList<>(
                List.of("One flat list cannot hold sub-parts, so the file has lost " + Words.list(subParts, 5)
                        + ", with any spares of them. Its repairs never wait for a sub-part, so it gives another plan. "
                        + "A workbook or a scenario file keeps the sub-parts."));
        notices.addAll(ofTerms(
                NetworkEdits.withoutParts(draft, Set.copyOf(subParts)),
                flat,
                "The file has every cell worked out, so it has also lost "));
        return notices;
    }

    private static List<String> ofTerms(Draft draft, Draft flat, String opening) {
        List<String> lost = new ArrayList<>(Level.SHARED.stream()
                .filter(level -> level.isInherited() && !draft.rows(level).isEmpty())
                .map(level -> "the " + level.title() + " table")
                .sorted()
                .toList());
        Set<Field> terms = draft.statedFields();
        terms.removeAll(flat.statedFields());
        terms.removeIf(field -> field.since() == 1 || field.isOfTime());
        terms.stream().filter(field -> !field.isOfPeriods()).forEach(field -> lost.add(field.noun()));
        if (terms.contains(Field.HISTORY_FROM)) {
            lost.add("the histories by period");
        }
        int unused = shopsAndPools(draft) - shopsAndPools(flat);
        if (unused > 0) {
            lost.add(Words.count(unused, "shop") + " or " + (unused == 1 ? "pool" : "pools") + " that no part uses");
        }
        if (lost.isEmpty()) {
            return List.of();
        }
        String notice = opening + Words.list(lost, lost.size()) + ".";
        if (dependsOnTypes(draft)) {
            notice +=
                    " It no longer says which types of system carry each part, so the fleet availability and the plans for a budget will differ.";
        }
        if (terms.contains(Field.HISTORY_FROM)) {
            notice +=
                    " The rates stay as they were learnt, but the histories can no longer be shown, extended or back-tested.";
        } else if (terms.contains(Field.HISTORY_REMOVALS)) {
            notice +=
                    " The rates stay as the histories corrected them, but the histories can no longer be shown or fitted.";
        }
        return List.of(
                notice + " A what-if cannot change what is lost. A workbook or a scenario file keeps everything.");
    }

    private static int shopsAndPools(Draft draft) {
        return draft.tables().shops().size() + draft.tables().pools().size();
    }

    /** A flat list has one type at each base, and counts its systems as the units running over the units per system. */
    private static boolean dependsOnTypes(Draft draft) {
        Resolver resolver = new Resolver(draft);
        return draft.items().stream()
                .flatMap(item -> resolver.running(item).stream())
                .anyMatch(row -> {
                    List<TableRow> fleets = draft.tables().fleetsAt(row.base());
                    return fleets.size() > 1
                            || fleets.stream().anyMatch(fleet -> !fleet.type().isEmpty() && !countsAlike(row, fleet));
                });
    }

    private static boolean countsAlike(ResolvedRow row, TableRow fleet) {
        return row.fitted(fleet) == row.value(Field.PER_SYSTEM)
                && row.systems(fleet) * row.fitted(fleet) == row.value(Field.OPERATING);
    }
}
