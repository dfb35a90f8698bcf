package imes.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Measures speed and accuracy for docs/reference/performance.md and docs/methods/validation.md. It is no part of the tests. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] parts) throws Exception {
        Locale.setDefault(Locale.US);
        System.out.printf(
                "%s, %d processors, Java %s%n",
                System.getProperty("os.name"), Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String part : parts) {
            System.out.printf("%n== %s%n", part);
            switch (part) {
                case "engine" -> EngineSpeed.run();
                case "catalogue" -> CatalogueSpeed.run();
                case "stock" -> DepotStockSpeed.run();
                case "sharing" -> CatalogueSpeed.sharing();
                case "mixed" -> MixedSpeed.solves();
                case "budgets" -> MixedSpeed.budgets();
                case "budget-plans" -> BudgetStudy.run();
                case "reports" -> MixedSpeed.reports();
                case "window" -> WindowSpeed.run();
                case "opening" -> WindowSpeed.opening();
                case "pages" -> WindowSpeed.pages();
                case "tornado" -> CatalogueSpeed.tornado();
                case "solve" -> CatalogueSpeed.againstConvert();
                case "stock-budget" -> DepotStockSpeed.budget();
                case "stock-report" -> DepotStockSpeed.report();
                case "paper" -> PaperStudy.run();
                case "metric" -> AccuracyStudy.metric();
                case "depot" -> AccuracyStudy.depotStock();
                case "shops" -> SharingStudy.shops();
                case "pools" -> SharingStudy.pools();
                case "splits" -> SharingStudy.smallPools();
                case "combined" -> SharingStudy.combined();
                case "history" -> HistoryStudy.speed();
                case "steady" -> HistoryStudy.steady();
                case "learnt" -> CatalogueSpeed.learnt();
                case "batches" -> BatchStudy.run();
                case "networks" -> NetworkStudy.accuracy();
                case "network-plans" -> NetworkPlanStudy.run();
                case "families" -> NetworkStudy.speed();
                case "time-plans" -> SchedulePlanStudy.againstEnumeration();
                case "schedule" -> ScheduleSpeed.run();
                case "time" -> TimeStudy.accuracy();
                case "proofs" -> AccuracyStudy.proofs();
                default ->
                    throw new IllegalArgumentException(
                            "The parts are engine, catalogue, solve, stock, stock-budget, stock-report, sharing, mixed, budgets, budget-plans, reports, window, opening, pages, tornado, paper, metric, depot, shops, pools, splits, combined, batches, learnt, history, steady, networks, families, schedule, time, time-plans and proofs, not "
                                    + part);
            }
        }
    }

    static double percentile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    static Path scratch(String name) {
        try {
            return Files.createDirectories(Path.of("target", "benchmark")).resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
