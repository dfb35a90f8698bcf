package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.importer.mapping.Mapping;
import imes.io.scenario.Sample;
import imes.model.Pool;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShopAndPoolWriterTest extends WithLists {
    private static final List<String> PARTS = List.of(
            "#Parts",
            "P/N;MTBUR (FH);Depot repair time (days);Work centre",
            "A-1;3000;4;Avionics",
            "A-2;5000;6;Avionics",
            "A-3;4000;20;n/a");
    private static final List<String> STATIONS =
            List.of("#Stations", "Station;Aircraft;Flight hours per year", "OSL;9;2500", "BGO;5;2400", "TRD;4;2200");

    @SafeVarargs
    private Import workbook(List<String>... sheets) throws IOException {
        Path file = Sheets.write(
                folder.resolve("lists.xlsx"),
                sheet -> {},
                Stream.of(sheets).flatMap(List::stream).toArray(String[]::new));
        return Import.of(ListFiles.open(List.of(file), Mapping.AUTOMATIC), Mapping.AUTOMATIC, Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shop;Channels|Avionics;2",
                "Name;Location;Benches|Avionics;Depot;2",
                "Workshop;Base;Depot channels|Avionics;;2"
            })
    void aSheetOfShopsJoinsTheParts(String lines) throws IOException {
        Import read = workbook(PARTS, STATIONS, List.of(("#Shops|" + lines).split("\\|")));

        assertThat(read.faults()).isEmpty();
        assertThat(read.draft().toScenario().items().stream().map(Items::sharedChannels))
                .containsExactly(List.of(2), List.of(2), List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pool;Bases;Hand-over time (hours);Loan cost|West;bgo, TRD;12;300",
                "Name;Members;Time (days);Cost per loan|West;BGO | TRD;0.5;300",
                "Pool;Station;Transfer time (hours);Loan cost/West;BGO;12;300/;TRD;;"
            })
    void aSheetOfPoolsListsItsBasesInACellOrInRows(String lines) throws IOException {
        Import read = workbook(
                PARTS,
                STATIONS,
                Stream.concat(Stream.of("#Pools"), Stream.of(lines.split("/|(?<! )\\|")))
                        .toList());

        assertThat(read.faults()).isEmpty();
        PointView member = Items.bases(read.draft()
                        .change(Place.DEFAULTS, all -> all.with(Field.HOLDING_COST, 100))
                        .toScenario()
                        .items()
                        .get(0))
                .get(1);
        Pool pool = member.pool().orElseThrow();
        assertThat(List.of(pool.bases(), member.loanCost())).containsExactly(List.of("BGO", "TRD"), 300.0);
        assertThat(pool.time()).isCloseTo(0.5 / 365, within(1e-15));
    }

    @Test
    void aColumnOfTheStationsMayNameTheirPool() throws IOException {
        Import read = workbook(
                PARTS,
                List.of(
                        "#Stations",
                        "Station;Aircraft;Flight hours per year;Pool;Hand-over time (days)",
                        "OSL;9;2500;-;",
                        "BGO;5;2400;West;1",
                        "TRD;4;2200;West;1"));

        assertThat(read.faults()).isEmpty();
        assertThat(read.draft().tables().pools())
                .singleElement()
                .satisfies(pool -> assertThat(pool.bases()).containsExactly("BGO", "TRD"));
    }

    @Test
    void aShopOrPoolThatNothingDescribesIsLeftOutAndSaidToBe() throws IOException {
        Import read = read(HEADER + ";Shop;Pool", ROW + ";Acme Repairs;3");

        assertThat(read.draft()).isEqualTo(read(HEADER, ROW).draft());
        assertThat(String.join("\n", read.notices()))
                .contains("Did not use column I (Shop)", "Did not use column J (Pool)");
    }

    @Test
    void aShopAtBothKindsOfSiteMustBeAskedAbout() throws IOException {
        Import read =
                workbook(PARTS, STATIONS, List.of("#Shops", "Shop;Base;Channels", "Avionics;;2", "Avionics;OSL;1"));

        assertThat(read.questions()).singleElement().asString().contains("depotShop or baseShop");
    }

    @Test
    void aMisspeltBaseOpensNone() throws IOException {
        Import read =
                workbook(PARTS, STATIONS, List.of("#Pools", "Pool;Bases;Hand-over time (days)", "West;BGO, TRX;1"));

        assertThat(read.faults()).singleElement().asString().contains("there is no base \"TRX\"");
    }

    @Test
    void aListOfShopsUpdatesAnOpenScenario() throws IOException {
        Import read = read(Mapping.AUTOMATIC, Optional.of(Sample.SHARED_SHOPS.read()), "Shop;Channels", "Heavy;5");

        assertThat(read.faults()).isEmpty();
        assertThat(Items.depot(read.draft().toScenario().items().get(0)).channels())
                .hasValue(5);
    }
}
