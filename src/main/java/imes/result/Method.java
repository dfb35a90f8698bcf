package imes.result;

/** A way to measure a stock and to choose one. */
public enum Method {
    EXACT("exact", "Exact", true),
    KIM("kim", "Kim", false),
    ENUMERATION("enumeration", "Enumeration", true),
    METRIC("metric", "METRIC", false),
    VARI_METRIC("vari-metric", "VARI-METRIC", false);

    private final String key;
    private final String label;
    private final boolean exact;

    Method(String key, String label, boolean exact) {
        this.key = key;
        this.label = label;
        this.exact = exact;
    }

    /** The name on the command line and in its output. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether it measures a stock on the exact model. */
    public boolean exact() {
        return exact;
    }
}
