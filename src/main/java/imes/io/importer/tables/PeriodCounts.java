package imes.io.importer.tables;

import imes.history.Periods;
import imes.history.Tally;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.BlankPeriods;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.CellReader;
import imes.io.sheet.SheetRow;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Words;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Collects the counts of a list by period, whether its periods are columns or rows, and settles what its blanks mean. */
final class PeriodCounts {
    private static final int BLANK = -1;
    /** No total of these overflows. */
    private static final int MOST = 1_000_000;

    private final PeriodGrid grid;
    private final Findings findings;
    private final Map<String, Map<String, int[]>> parts = new LinkedHashMap<>();
    private boolean hasZero;
    private Optional<String> firstBlank = Optional.empty();

    PeriodCounts(PeriodGrid grid, Findings findings) {
        this.grid = grid;
        this.findings = findings;
    }

    /** Empty for a blank. A cell that is no count raises a question. */
    static OptionalInt read(CellReader cells, ListColumn column, SheetRow row, Findings findings) {
        Optional<Double> count = cells.read(column, row).map(CellReader.Amount::number);
        if (count.isEmpty()) {
            return OptionalInt.empty();
        }
        double number = count.get();
        if (number >= 0 && number <= MOST && number == Math.rint(number)) {
            return OptionalInt.of((int) number);
        }
        findings.ask(
                column.place(row),
                Words.quote(column.cell(row).text())
                        + " is not allowed. Enter the units removed in that period, as a whole number "
                        + (number > MOST ? "from 0 to a million." : "of 0 or more."));
        return OptionalInt.of(1);
    }

    /** {@code name} is the index of one of the grid's names. Counts of the same part, site and period add up. */
    void add(String part, String site, int name, OptionalInt count, Supplier<String> place) {
        int[] counts = parts.computeIfAbsent(part, key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        site,
                        key -> IntStream.generate(() -> BLANK)
                                .limit(grid.periods().size())
                                .toArray());
        int slot = grid.slots().get(name);
        if (count.isPresent()) {
            counts[slot] = Math.max(0, Math.max(0, counts[slot]) + count.getAsInt());
            hasZero |= count.getAsInt() == 0;
        } else if (firstBlank.isEmpty()) {
            firstBlank = Optional.of(place.get());
        }
    }

    /** {@code inRows} is whether the list has a row for each period, so that it may leave out all those with no removal. */
    Draft addTo(Draft draft, Optional<BlankPeriods> said, boolean inRows) {
        BitSet unlisted = new BitSet();
        if (!inRows) {
            unlisted.set(0, grid.periods().size());
            grid.slots().forEach(unlisted::clear);
        }
        if (!unlisted.isEmpty()) {
            findings.notice("No column counts "
                    + Words.count(
                            unlisted.cardinality(), grid.periods().length().key()) + ", the first from "
                    + grid.periods().start(unlisted.nextSetBit(0)) + ", so that time was taken as not recorded.");
        }
        int past = periodsBegun();
        unlisted.set(past, grid.periods().size());
        BlankPeriods blanks = said.orElseGet(() -> settle(unlisted, inRows));
        HistoryWriter histories = new HistoryWriter(draft, findings);
        for (ItemDraft item : draft.items()) {
            Map<String, int[]> sites = parts.getOrDefault(item.name(), Map.of());
            if (!sites.isEmpty()) {
                histories.set(item, observed(sites, blanks, unlisted, past));
            } else if (inRows && blanks == BlankPeriods.ZERO && (!hasZero || said.isPresent())) {
                histories.remark("The list has no removal of these, which counts in their favour: ", item.name());
                histories.set(item, observed(Map.of(), blanks, unlisted, past));
            } else {
                histories.remark("No row counts the removals of these, so they got no history: ", item.name());
            }
        }
        return histories.finish();
    }

    /** A sheet for a whole year has zeros for the months ahead, which would pass for a fall in removals. */
    private int periodsBegun() {
        Periods periods = grid.periods();
        int begun = periods.indexOf(LocalDate.now(ZoneId.systemDefault())) + 1;
        if (begun >= periods.size()) {
            return periods.size();
        }
        boolean empty = begun > 0
                && parts.values().stream()
                        .flatMap(sites -> sites.values().stream())
                        .allMatch(counts -> IntStream.of(counts).skip(begun).allMatch(count -> count <= 0));
        findings.notice("The periods from " + periods.start(Math.max(0, begun)) + " on have not begun yet"
                + (empty
                        ? " and have no removals, so they were left out."
                        : ", but were read as removals that happened. If they are a forecast, leave them out."));
        return empty ? begun : periods.size();
    }

    /** A pivot table leaves every zero blank. A list that writes some zeros may mean something else by a blank. */
    private BlankPeriods settle(BitSet unlisted, boolean inRows) {
        Optional<String> place = firstBlank
                .or(this::firstMissingRow)
                .filter(any -> parts.values().stream()
                        .flatMap(sites -> sites.values().stream())
                        .anyMatch(counts -> IntStream.range(0, counts.length)
                                .anyMatch(i -> counts[i] == BLANK && !unlisted.get(i))));
        if (place.isPresent() && hasZero) {
            findings.ask(
                    "blank periods",
                    place.get(),
                    "it has no count, while other periods have a 0. Say whether such a period had no removal (--blank-periods zero), or was not recorded (--blank-periods not-recorded).");
        } else if (place.isPresent()) {
            findings.notice(
                    "No period has a count of 0, so " + (inRows ? "a period with no row or no count" : "a blank period")
                            + " was taken to have no removal. If it was not recorded, say so (--blank-periods not-recorded).");
        }
        return BlankPeriods.ZERO;
    }

    private Optional<String> firstMissingRow() {
        return parts.entrySet().stream()
                .flatMap(part -> part.getValue().entrySet().stream()
                        .flatMap(site -> IntStream.range(0, site.getValue().length)
                                .filter(i -> site.getValue()[i] == BLANK)
                                .mapToObj(i -> "part " + Words.quote(part.getKey())
                                        + (site.getKey().isEmpty() ? "" : " at " + Words.quote(site.getKey()))
                                        + ", the " + grid.periods().length().key() + " from "
                                        + grid.periods().start(i))))
                .findFirst();
    }

    private Observed observed(Map<String, int[]> sites, BlankPeriods blanks, BitSet unlisted, int past) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        Map<String, BitSet> unrecorded = new HashMap<>();
        sites.forEach((site, counts) -> {
            tallies.put(
                    site,
                    new Tally(
                            IntStream.of(counts)
                                    .limit(past)
                                    .mapToObj(count -> Math.max(0, count))
                                    .toList(),
                            List.of()));
            BitSet gaps = (BitSet) unlisted.clone();
            IntStream.range(0, counts.length)
                    .filter(i -> counts[i] == BLANK && blanks == BlankPeriods.NOT_RECORDED)
                    .forEach(gaps::set);
            unrecorded.put(site, gaps.get(0, past));
        });
        Periods all = grid.periods();
        return new Observed(
                Observed.Span.of(past < all.size() ? Periods.of(all.from(), all.length(), past) : all),
                tallies,
                unrecorded);
    }
}
