package imes.io.scenario;

import static java.util.Objects.requireNonNull;

import imes.tables.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The scenarios that the window offers, in its order. docs/reference/samples.md gives the purpose of each. */
public enum Sample {
    REGIONAL_AIRLINE("regional-airline", "A regional airline"),
    DEPOT_STOCK("depot-stock", "Stock at the depot"),
    BUDGET("budget", "What a budget buys"),
    SPARE_OR_CHANNEL("spare-or-channel", "A spare or a repair bench"),
    SHARED_SHOPS("shared-shops", "Shops that many parts share"),
    LENDING("lending", "Bases that lend to one another"),
    HUBS_AND_SUB_PARTS("hubs-and-sub-parts", "Hubs, and the cards inside a unit"),
    NEW_FLEET("new-fleet", "A new fleet in its second year"),
    REMOVAL_HISTORY("removal-history", "A tram fleet with four years of removals"),
    GROWING_FLEET("growing-fleet", "A fleet that doubles as an old type retires"),
    CONGESTED_DEPOT("congested-depot", "A congested depot"),
    KIM_TABLE_1("kim-table-1", "Kim, Table 1"),
    KIM_TABLE_3("kim-table-3", "Kim, Table 3");

    private final String fileName;
    private final String title;

    Sample(String stem, String title) {
        this.fileName = stem + ".imes";
        this.title = title;
    }

    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    public Draft read() {
        InputStream in = requireNonNull(Sample.class.getResourceAsStream("/imes/samples/" + fileName));
        try (Reader reader = new InputStreamReader(in, StandardCharsets.UTF_8)) {
            return ScenarioReader.read(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
