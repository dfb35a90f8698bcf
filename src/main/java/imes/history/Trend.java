package imes.history;

/** Whether a part's removals have been moving by more than chance explains. */
public enum Trend {
    NONE,
    RISING,
    FALLING;

    public static Trend of(History history) {
        return new Counts(history, 0).trend();
    }
}
