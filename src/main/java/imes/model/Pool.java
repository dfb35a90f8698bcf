package imes.model;

import java.util.List;

/**
 * Bases that lend one another spares.
 *
 * @param bases of two equally full shelves, the first listed lends
 * @param time the mean time of one hand-over
 *
 */
public record Pool(String name, List<String> bases, double time) {
    public Pool {
        bases = List.copyOf(bases);
    }
}
