package imes.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a plan decides for one part: the spares and the repair channels at each of its points. */
public final class Stock {
    private static final int AMPLE = 0;

    private final int[] levels;
    private final int[] channels;

    private Stock(int[] levels, int[] channels) {
        this.levels = levels;
        this.channels = channels;
    }

    /** No spares, and ample channels. */
    public static Stock empty(int points) {
        return new Stock(new int[points], new int[points]);
    }

    /** Channels that are empty are ample. */
    public static Stock of(int[] levels, List<OptionalInt> channels) {
        return new Stock(
                levels.clone(),
                channels.stream().mapToInt(each -> each.orElse(AMPLE)).toArray());
    }

    public int level(int point) {
        return levels[point];
    }

    /** The levels of the first points, as a fresh array. */
    public int[] levels(int count) {
        return Arrays.copyOf(levels, count);
    }

    /** The spares at all points together. */
    public int total() {
        int total = 0;
        for (int level : levels) {
            total += level;
        }
        return total;
    }

    /** Empty where they are ample. In a shared shop they are the whole shop's. */
    public OptionalInt channels(int point) {
        return channels[point] == AMPLE ? OptionalInt.empty() : OptionalInt.of(channels[point]);
    }

    public Stock withLevel(int point, int level) {
        int[] changed = levels.clone();
        changed[point] = level;
        return new Stock(changed, channels);
    }

    /** With other levels at the first points. The rest keep theirs. */
    public Stock withLevels(int... first) {
        int[] changed = levels.clone();
        System.arraycopy(first, 0, changed, 0, first.length);
        return new Stock(changed, channels);
    }

    public Stock withChannels(int point, OptionalInt count) {
        int[] changed = channels.clone();
        changed[point] = count.orElse(AMPLE);
        return new Stock(levels, changed);
    }

    public boolean hasLevelsOf(Stock other) {
        return Arrays.equals(levels, other.levels);
    }

    public boolean hasChannelsOf(Stock other) {
        return Arrays.equals(channels, other.channels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stock that && hasLevelsOf(that) && hasChannelsOf(that);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(levels) + Arrays.hashCode(channels);
    }

    @Override
    public String toString() {
        return "levels " + Arrays.toString(levels) + ", channels " + Arrays.toString(channels);
    }
}
