package imes.benchmark;

import imes.model.Scenario;
import imes.tables.Draft;
import imes.tables.Flattening;
import imes.testing.Cases;
import imes.testing.Items;

/** The commands on generated catalogues whose depots hold stock. */
final class DepotStockSpeed {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private DepotStockSpeed() {}

    static void run() throws Exception {
        Scenario few = new Cases(1).catalogue(200, 20);
        String stocked = Runs.saved(withDepotStock(few), "depot-stock");
        String wide = Runs.saved(withDepotStock(new Cases(1).catalogue(1_000, 8)), "eight-bases");
        new Runs()
                .solve("no-stock", Flattening.of(few))
                .add("stock", "solve", stocked, "--format", "json")
                .add("frontier", "frontier", stocked, "--budget", "6e6", "--format", "json")
                .solve("no-stock-tenfold", Flattening.of(new Cases(1).catalogue(2_000, 20)))
                .solve("stock-tenfold", withDepotStock(new Cases(1).catalogue(2_000, 20)))
                .add("eight-bases", "solve", wide, "--format", "json")
                .add(
                        "report",
                        "report",
                        wide,
                        "--output",
                        Benchmarks.scratch("report.pdf").toString())
                .measure(
                        ROUNDS,
                        "stock / no-stock",
                        "stock-tenfold / no-stock-tenfold",
                        "frontier / stock",
                        "report / eight-bases");
    }

    private static Draft withDepotStock(Scenario scenario) {
        return Flattening.of(scenario.map(item -> Items.withDepotHolding(item, 25)));
    }
}
