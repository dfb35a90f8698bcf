package imes.optimize.time;

import imes.result.RefusedException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The levels of one supplier that have been tried in each month, so that none is measured twice. */
final class Trials {
    private static final int HEADROOM = 8;

    private final Steering steering;
    private final Holder holder;

    /** By level, and then by month. */
    private @Nullable Known[] known = new Known[0];

    private record Known(Optional<Steering.Trial> trial) {}

    Trials(Steering steering, Holder holder) {
        this.steering = steering;
        this.holder = holder;
    }

    /** Empty where the level leaves more orders waiting than the model follows. */
    Optional<Steering.Trial> at(int month, int level) {
        int place = level * steering.months() + month;
        if (place >= known.length) {
            known = Arrays.copyOf(known, (level + HEADROOM) * steering.months());
        }
        Known found = known[place];
        if (found == null) {
            found = new Known(measure(month, level));
            known[place] = found;
        }
        return found.trial;
    }

    private Optional<Steering.Trial> measure(int month, int level) {
        try {
            return Optional.of(steering.trial(holder, month, level));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }
}
