package imes.simulation;

import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;

/** A repair shop in a replication. It knows each {@link Unit} by its index. */
final class ShopState {
    static final int NONE = -1;

    /** The units of all parts that wait for a channel. */
    final TimedCount backlog = new TimedCount();

    private final OptionalInt channels;
    private final Queue<Waiting> queue = new ArrayDeque<>();
    private int busy;
    private double since;
    private double watched;
    private double busyTime;
    private double waited;
    private long started;

    private record Waiting(int unit, double arrival) {}

    /** Utilization is 0 where channels are ample. {@code repairs} is the number that began in one time unit. */
    record Seen(double utilization, double meanWait, double repairs) {}

    ShopState(OptionalInt channels) {
        this.channels = channels;
    }

    boolean isAmple() {
        return channels.isEmpty();
    }

    /** Returns whether a channel takes the unit at once. */
    boolean admit(int unit, double now) {
        if (busy == channels.orElse(Integer.MAX_VALUE)) {
            queue.add(new Waiting(unit, now));
            backlog.change(1, now);
            return false;
        }
        advance(now);
        busy++;
        started++;
        return true;
    }

    /** Ends a repair. Returns the unit that takes the channel, or {@link #NONE}. */
    int finish(double now) {
        Waiting next = queue.poll();
        if (next == null) {
            advance(now);
            busy--;
            return NONE;
        }
        started++;
        backlog.change(-1, now);
        waited += now - next.arrival;
        return next.unit;
    }

    private void advance(double now) {
        watched += now - since;
        busyTime += busy * (now - since);
        since = now;
    }

    Seen seen(double now) {
        advance(now);
        return new Seen(
                channels.isPresent() ? busyTime / watched / channels.getAsInt() : 0,
                started == 0 ? 0 : waited / started,
                started / watched);
    }

    void forget() {
        watched = 0;
        busyTime = 0;
        waited = 0;
        started = 0;
    }
}
