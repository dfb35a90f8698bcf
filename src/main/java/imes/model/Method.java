package imes.model;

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

    /** How it arrives at a plan, in a sentence. */
    public String description() {
        return switch (this) {
            case EXACT ->
                "Finite fleets and finite shops, solved exactly. A search over all bases together proves the plan the cheapest.";
            case KIM -> "Tai-Young Kim's approximation of finite fleets and shops, with a descent one spare at a time.";
            case ENUMERATION ->
                "Every plan in a range is measured on the exact model, and the cheapest is kept. For small items only.";
            case METRIC ->
                "Sherbrooke's approximation: an endless fleet and ample repair, so nothing ever waits for a channel.";
            case VARI_METRIC ->
                "METRIC, with the variance of the depot's backorders as well as their mean. An approximation.";
        };
    }

    /** Whether it measures a stock on the exact model. */
    public boolean exact() {
        return exact;
    }
}
