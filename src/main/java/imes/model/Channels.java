package imes.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Arithmetic on a number of repair channels, where empty means ample. */
public final class Channels {
    private Channels() {}

    public static OptionalDouble load(double work, OptionalInt channels) {
        return channels.isPresent() ? OptionalDouble.of(work / channels.getAsInt()) : OptionalDouble.empty();
    }
}
