package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.tables.BreakdownWriter.Link;
import imes.model.CalendarUnit;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Place;
import imes.tables.SubPartFields;
import imes.text.Numbers;
import imes.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out the shares that a breakdown leaves blank from its parts' rates, and then takes the rates off the sub-parts. */
final class DerivedShares {
    private static final int DECIMALS = 8;

    private final List<Link> links;
    private final Map<String, List<Link>> byChild;
    private final DraftEditor editor;
    private final CalendarUnit unit;
    private final Findings findings;
    private final Set<String> derived = new LinkedHashSet<>();
    private final List<String> scaled = new ArrayList<>();

    /** Removals of one unit for each hour, cycle or unit of time that {@code clock} counts. */
    private record Rate(Field clock, double removals) {}

    DerivedShares(List<Link> links, DraftEditor editor, CalendarUnit unit, Findings findings) {
        this.links = links;
        byChild = links.stream().collect(Collectors.groupingBy(Link::child, LinkedHashMap::new, Collectors.toList()));
        this.editor = editor;
        this.unit = unit;
        this.findings = findings;
    }

    void write() {
        links.stream()
                .collect(Collectors.groupingBy(Link::parent, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::writeShares);
        List<String> overruled = new ArrayList<>();
        byChild.forEach((child, uses) -> {
            // Our own workbook opens as it was saved, with any faults.
            boolean literal = uses.get(0).list().isOwnTable() && !derived.contains(child);
            boolean settled =
                    uses.stream().allMatch(link -> !editor.values(link.place()).isEmpty());
            if (!literal && settled && dropRate(child) && !derived.contains(child)) {
                overruled.add(child);
            }
        });
        if (!derived.isEmpty()) {
            findings.notice(
                    "Worked out the share of repairs for " + Words.list(List.copyOf(derived), 5)
                            + " as the units in one parent × the parent's MTBUR ÷ the sub-part's MTBUR, with 1 unit where none is given. "
                            + "The sub-parts' own rates were then dropped, since their removals follow from their parents' repairs.");
        }
        if (!scaled.isEmpty()) {
            findings.notice(
                    "By their own rates, the sub-parts account for more than all the removals of "
                            + Words.list(scaled, 5)
                            + ". A repair replaces one sub-part at most, so their shares were scaled down to add up to 100%, "
                            + "and fewer of them are removed than their rates say. If those rates are right, lower the parent's MTBUR and import again.");
        }
        if (!overruled.isEmpty()) {
            findings.notice("Dropped the removal rate or history of " + Words.list(overruled, 5)
                    + ", since a sub-part's removals follow from its share of its parents' repairs.");
        }
    }

    private void writeShares(String parent, List<Link> rows) {
        double stated = 0;
        Map<Link, Double> shares = new LinkedHashMap<>();
        for (Link link : rows) {
            FieldValues values = editor.values(link.place());
            // A share that only the open scenario has gives way to the list's rates.
            Optional<Double> share = link.statesShare() ? Optional.empty() : share(link);
            if (share.isPresent()) {
                shares.put(link, share.get());
            } else if (values.isEmpty()) {
                reportMissing(link);
            } else if (values.rejected(Field.SUB_PART_SHARE).isEmpty()) {
                stated += values.number(Field.SUB_PART_SHARE, unit);
            }
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        double room = Math.max(0, 1 - stated);
        boolean tooMuch = sum > room + 1e-9;
        if (tooMuch) {
            scaled.add(parent + " (" + Numbers.target(Numbers.rounded(stated + sum, 3)) + ")");
        }
        shares.forEach((link, share) -> {
            // Rounding down keeps the sum within 1.
            double kept = BigDecimal.valueOf(Numbers.rounded(tooMuch ? share * room / sum : share, 12))
                    .setScale(DECIMALS, RoundingMode.DOWN)
                    .doubleValue();
            editor.change(link.place(), values -> values.with(Field.SUB_PART_SHARE, kept));
            derived.add(link.child());
        });
    }

    private void reportMissing(Link link) {
        link.list()
                .findings()
                .badCell(
                        "row " + link.row().cells().number(),
                        "the share of the repairs of " + Words.quote(link.parent()) + " that need "
                                + Words.quote(link.child())
                                + " is missing. Enter it in a column \"Share of repairs\", or give both parts an MTBUR, from which it follows.");
    }

    /** Empty unless both parts have a rate by the same clock. */
    private Optional<Double> share(Link link) {
        Optional<Rate> child = rate(link.child());
        Optional<Rate> parent = rate(link.parent());
        if (child.isEmpty() || parent.isEmpty() || child.get().clock != parent.get().clock) {
            return Optional.empty();
        }
        return Optional.of(quantity(link) * child.get().removals / parent.get().removals)
                .filter(Double::isFinite);
    }

    /** A sub-part's units per system are spread evenly over the units of all its parents. */
    private double quantity(Link link) {
        if (!Double.isNaN(link.quantity())) {
            return link.quantity();
        }
        if (!editor.values(Place.item(link.child())).states(Field.PER_SYSTEM)) {
            return 1;
        }
        return perSystem(link.child())
                / byChild.getOrDefault(link.child(), List.of()).stream()
                        .mapToDouble(use -> perSystem(use.parent()))
                        .sum();
    }

    private double perSystem(String part) {
        double units = editor.values(Place.item(part)).number(Field.PER_SYSTEM, unit);
        return units > 0 ? units : 1;
    }

    private Optional<Rate> rate(String part) {
        FieldValues own = editor.values(Place.item(part));
        double sound = own.states(Field.NO_FAULT_FOUND) ? own.number(Field.NO_FAULT_FOUND, unit) : 0;
        return Field.FAILURE_RATE.alternatives().stream()
                .filter(own::states)
                .findFirst()
                .map(term -> switch (term) {
                    case MTBUR -> new Rate(Field.HOURS_RUN, 1 / own.number(term, unit));
                    case MTBF -> new Rate(Field.HOURS_RUN, 1 / (own.number(term, unit) * (1 - sound)));
                    case MCBUR -> new Rate(Field.CYCLES_RUN, 1 / own.number(term, unit));
                    default -> new Rate(term, own.number(term, unit));
                });
    }

    /** Returns whether it had one. */
    private boolean dropRate(String child) {
        FieldValues own = editor.values(Place.item(child));
        FieldValues.Builder rest = own.edit().clear(Field.NO_FAULT_FOUND).clear(Field.PER_SYSTEM);
        List<Field> rates = own.fields().stream().filter(SubPartFields::isRate).toList();
        rates.forEach(rest::clear);
        if (!rates.isEmpty()) {
            editor.change(Place.item(child), values -> rest.build());
        }
        return !rates.isEmpty();
    }
}
