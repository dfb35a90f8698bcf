package imes.io.importer.tables;

import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.KnownNames;
import imes.tables.Place;
import imes.tables.SupplyTree;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The items and bases that an import knows so far, by which its lists are joined to one another and to the open scenario. */
public final class Names {
    private final DraftEditor editor;

    private final Set<String> items = new LinkedHashSet<>();
    private final Set<String> bases = new LinkedHashSet<>();
    private final Set<String> knownBases = new HashSet<>();
    private final Map<String, List<String>> itemSpellings = new HashMap<>();
    private final Map<String, List<String>> baseSpellings = new HashMap<>();
    private final Set<String> earlierItems = new HashSet<>();
    private final Set<String> hubs = new HashSet<>();
    private final Set<String> subParts = new HashSet<>();
    private @Nullable KnownNames allItems;
    private boolean hasParts;

    public Names(Draft start, DraftEditor editor) {
        this.editor = editor;

        start.items().forEach(item -> items.add(item.name()));
        earlierItems.addAll(items);
        bases.addAll(start.baseNames());
        SupplyTree tree = new SupplyTree(start.tables());
        bases.stream().filter(tree::isHub).forEach(this::expectHub);
        closeList();
    }

    /** The names so far become those that later lists refer to. */
    public void closeList() {
        itemSpellings.clear();
        baseSpellings.clear();
        items.forEach(name -> itemSpellings
                .computeIfAbsent(Words.bare(name), key -> new ArrayList<>())
                .add(name));
        bases.forEach(name -> baseSpellings
                .computeIfAbsent(Words.bare(name), key -> new ArrayList<>())
                .add(name));
        knownBases.addAll(bases);
        hasParts = !items.isEmpty();
    }

    /** Empty for a part that nothing describes, in a list that only refers to parts, as one of stock does. */
    public Optional<String> item(String name, ListReading list, List<ListRows.Row> rows) {
        boolean describes = list.has(role -> role.fills(Field.FAILURE_RATE));
        String known = describes || items.contains(name) ? name : match(name, itemSpellings, list);
        if (!items.contains(known) && onlyLinks(list)) {
            // The breakdown reports a name that no list describes.
            return Optional.empty();
        }
        boolean adds = describes || list.isOwnTable() || (subParts.contains(known) && !list.onlyRefers());
        if (hasParts && !adds && !items.contains(known)) {
            for (ListRows.Row row : rows) {
                list.findings().notice("skipped, as the parts that are planned do not include this one.", row.cells());
                list.leaveOut(row, "belonging to a part that is not planned");
            }
            return Optional.empty();
        }
        items.add(known);
        return Optional.of(known);
    }

    private static boolean onlyLinks(ListReading list) {
        return list.has(ColumnRole::placesInBreakdown)
                && !list.has(role ->
                        role.term().isPresent() && !role.is(Field.SUB_PART_SHARE) && !role.is(Field.PER_SYSTEM));
    }

    /** The part that a breakdown means. An unknown name is left to be reported. */
    String knownItem(String name, ListReading list) {
        return items.contains(name) ? name : match(name, itemSpellings, list);
    }

    boolean isItem(String name) {
        return items.contains(name);
    }

    /** Whether the open scenario has it. */
    boolean wasItem(String name) {
        return earlierItems.contains(name);
    }

    /** Once every list is written. */
    String suggestion(String unknownItem) {
        if (allItems == null) {
            allItems = new KnownNames(items());
        }
        return allItems.suggestion(unknownItem, "");
    }

    void expectHub(String name) {
        hubs.add(Words.bare(name));
    }

    /** A hub's row counts though no units run there. */
    boolean isHub(String base) {
        return !hubs.isEmpty() && hubs.contains(Words.bare(base));
    }

    /** A sub-part has no rate, and so is added by any list that describes it. */
    void expectSubPart(String name) {
        subParts.add(name);
    }

    public String base(String name, ListReading list) {
        String known = bases.contains(name) ? name : match(name, baseSpellings, list);
        bases.add(known);
        return known;
    }

    /** The base that a shop or a pool means. An unknown name is left to be reported, and opens no base. */
    String knownBase(String name, ListReading list) {
        return bases.contains(name) ? name : match(name, baseSpellings, list);
    }

    boolean isKnownBase(String name) {
        return knownBases.contains(name);
    }

    public List<String> items() {
        return List.copyOf(items);
    }

    public List<String> bases() {
        return List.copyOf(bases);
    }

    List<String> basesOrStore() {
        return bases.isEmpty() ? List.of(ListWriter.STORE) : bases();
    }

    boolean hasFleet(String base) {
        return !editor.fleetsAt(base).isEmpty();
    }

    /** The base's one fleet, which may not be there yet. Empty if it has several. */
    Optional<Place> soleFleet(String base) {
        List<Place> fleets = editor.fleetsAt(base);
        return fleets.size() > 1
                ? Optional.empty()
                : Optional.of(fleets.isEmpty() ? Place.fleet(base, "") : fleets.get(0));
    }

    /** A spreadsheet drops leading zeros, and people drop capitals and dashes. */
    private String match(String name, Map<String, List<String>> spellings, ListReading list) {
        List<String> alike = list.isOwnTable() ? List.of() : spellings.getOrDefault(Words.bare(name), List.of());
        if (alike.size() != 1) {
            return name;
        }
        list.findings().notice("Took " + Words.quote(name) + " to be " + Words.quote(alike.get(0)) + ".");
        return alike.get(0);
    }
}
