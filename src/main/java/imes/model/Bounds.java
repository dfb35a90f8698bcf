package imes.model;

/** The levels that a plan may give one stock point. A level that the planner has fixed is both bounds. */
public record Bounds(int min, int max) {
    public static final Bounds ANY = new Bounds(0, Limits.SPARES);

    public static Bounds fixed(int level) {
        return new Bounds(level, level);
    }

    public boolean isFixed() {
        return min == max;
    }

    public boolean allows(int level) {
        return min <= level && level <= max;
    }

    /** The upper bound, lowered to {@code most} as far as the lower bound allows. */
    public int capped(int most) {
        return Math.max(min, Math.min(max, most));
    }
}
