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
        Scenario many = new Cases(1).catalogue(2_000, 20);
        new Runs()
                .solve("no-stock", Flattening.of(few))
                .solve("stock", withDepotStock(few))
                .solve("no-stock-tenfold", Flattening.of(many))
                .solve("stock-tenfold", withDepotStock(many))
                .measure(ROUNDS, "stock / no-stock", "stock-tenfold / no-stock-tenfold");
        budget();
        report();
    }

    static void budget() throws Exception {
        String file = Runs.saved(withDepotStock(new Cases(1).catalogue(200, 20)), "depot-stock");
        new Runs()
                .add("solve", "solve", file, "--format", "json")
                .add("frontier", "frontier", file, "--budget", "6e6", "--format", "json")
                .measure(ROUNDS, "frontier / solve");
    }

    static void report() throws Exception {
        String file = Runs.saved(withDepotStock(new Cases(1).catalogue(1_000, 8)), "eight-bases");
        new Runs()
                .add("solve", "solve", file, "--format", "json")
                .add(
                        "report",
                        "report",
                        file,
                        "--output",
                        Benchmarks.scratch("report.pdf").toString())
                .measure(ROUNDS, "report / solve");
    }

    private static Draft withDepotStock(Scenario scenario) {
        return Flattening.of(scenario.map(item -> Items.withDepotHolding(item, 25)));
    }
}
