package imes.cli;

/** The analyses that {@code analyze} prints and {@code chart} draws. */
enum AnalysisKind {
    OVERVIEW,
    SAVINGS,
    COST,
    BASES,
    HEAT_MAP,
    FILL_RATE,
    SWEEP,
    TORNADO,
    WHAT_IF,
    COMPARE,
    FRONTIER,
    CAPACITY,
    SHOPS,
    GROWTH,
    LENDING,
    SUPPLY,
    NETWORK,
    TIMELINE,
    SPEND,
    LAST_ORDER,
    HISTORY,
    REMOVALS,
    BATCHES,
    BACKTEST,
    UNCERTAINTY,
    CLASSES,
    METHODS,
    DESCENT,
    SIMULATION
}
