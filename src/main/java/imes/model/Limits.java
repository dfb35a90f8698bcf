package imes.model;

/** The largest inputs that the product accepts. docs/reference/limits.md lists them. */
public final class Limits {
    public static final int FLEET = 50_000;
    public static final int SPARES = 50_000;
    public static final int CHANNELS = 100_000;
    public static final int ITEMS = 50_000;
    public static final int BASES = 1_000;
    public static final int FLEETS = 10_000;
    public static final int CLASSES = 1_000;
    public static final int SHOPS = 10_000;
    public static final int POOLS = 500;
    public static final int ALTERNATES = 500;
    public static final int VARIANCE_RATIO = 10_000;

    /** Of a horizon. */
    public static final int MONTHS = 360;

    /** Pairs of an item and a base. */
    public static final int ROWS = 400_000;

    public static final int COLUMNS = 500;
    public static final int TEXT_LENGTH = 32_000;
    public static final int NESTING = 16;
    public static final long FILE_BYTES = 250_000_000;
    public static final long UNPACKED_BYTES = 500_000_000;
    public static final int SWEEP_POINTS = 1_000;

    /** Units at the depot that one exact evaluation follows. */
    public static final int DEPOT_QUEUE = 100_000;

    /** Hubs between a base and the depot. */
    public static final int HUB_LEVELS = 6;

    /** Levels of sub-parts below a part that is fitted to a system. */
    public static final int SUB_PART_LEVELS = 6;

    /** Parts that sub-parts join into one family. */
    public static final int FAMILY = 300;

    /** Orders that wait at one stock point of a part with hubs or sub-parts. */
    public static final int NETWORK_QUEUE = 1_200;

    private Limits() {}
}
