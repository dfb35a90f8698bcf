package imes.queueing.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The levels of a pool's bases, as a key. */
public final class Split {
    private final int[] levels;

    public Split(int[] levels) {
        this.levels = levels.clone();
    }

    public static int total(int[] levels) {
        int total = 0;
        for (int level : levels) {
            total += level;
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Split that && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }
}
