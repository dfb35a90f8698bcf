package imes.io.sheet;

import java.util.HashMap;
import java.util.Map;

/** A list repeats its names and values thousands of times; sharing their cells keeps it small. */
final class SharedCells {
    private static final int MOST = 100_000;

    private final Map<SheetCell, SheetCell> known = new HashMap<>();

    SheetCell share(SheetCell cell) {
        SheetCell earlier = known.size() < MOST ? known.putIfAbsent(cell, cell) : known.get(cell);
        return earlier == null ? cell : earlier;
    }
}
