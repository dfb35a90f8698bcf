package imes.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Arithmetic on a number of repair channels, where empty means ample. */
final class Channels {
    private Channels() {}

    static OptionalDouble load(double work, OptionalInt channels) {
        return channels.isPresent() ? OptionalDouble.of(work / channels.getAsInt()) : OptionalDouble.empty();
    }
}
