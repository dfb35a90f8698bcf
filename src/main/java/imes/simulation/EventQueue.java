package imes.simulation;

import java.util.Arrays;

/** Coming events, earliest first: a binary heap in primitive arrays, since a run takes many millions. */
final class EventQueue {
    private double[] times = new double[64];
    private long[] events = new long[64];
    private int size;

    void add(double time, long event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        int slot = size++;
        while (slot > 0 && times[(slot - 1) / 2] > time) {
            move((slot - 1) / 2, slot);
            slot = (slot - 1) / 2;
        }
        times[slot] = time;
        events[slot] = event;
    }

    /** Infinite where nothing is to come. */
    double nextTime() {
        return size == 0 ? Double.POSITIVE_INFINITY : times[0];
    }

    long removeNext() {
        long next = events[0];
        size--;
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= times[size]) {
                break;
            }
            move(child, slot);
            slot = child;
        }
        move(size, slot);
        return next;
    }

    private void move(int from, int to) {
        times[to] = times[from];
        events[to] = events[from];
    }
}
