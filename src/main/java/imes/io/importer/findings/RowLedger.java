package imes.io.importer.findings;

import imes.io.sheet.SheetRow;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The fate of each row of one list. A later stage may change what an earlier one entered. */
public final class RowLedger {
    private final Map<RowFate, BitSet> rows = new LinkedHashMap<>();

    public void enter(SheetRow row, RowFate fate) {
        rows.values().forEach(numbers -> numbers.clear(row.number()));
        rows.computeIfAbsent(fate, key -> new BitSet()).set(row.number());
    }

    public Optional<RowFate> fate(int row) {
        return rows.entrySet().stream()
                .filter(entry -> entry.getValue().get(row))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Those that some row has. */
    public List<RowFate> fates() {
        return rows.keySet().stream()
                .filter(fate -> count(fate) > 0)
                .sorted(Comparator.comparing(RowFate::use))
                .toList();
    }

    public int count(RowFate fate) {
        return rows.getOrDefault(fate, new BitSet()).cardinality();
    }

    public IntStream numbers(RowFate fate) {
        return rows.getOrDefault(fate, new BitSet()).stream();
    }
}
