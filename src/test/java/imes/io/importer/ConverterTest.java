package imes.io.importer;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.io.scenario.Sample;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.testing.Items;
import imes.testing.PointView;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What headers and cells mean, and when the user must be asked. */
class ConverterTest extends WithLists {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MTBF (hours);Operating hours per day|4380;12|FAILURE_RATE|1",
                "MTBUR;FH/month|1200;250|FAILURE_RATE|2.5",
                "Mean time between failures [days]|73|FAILURE_RATE|5",
                "Removal rate per 1000 FH;Annual flight hours|0.5;3000|FAILURE_RATE|1.5",
                "Failure rate (1/month)|0.5|FAILURE_RATE|6",
                "NRTS (%);Base repair time (hrs)|75;24|BASE_REPAIR_SHARE|0.25",
                "NRTS;MTTR (weeks)|40%;1|REPAIR_RATE|52.142857142857",
                "OST (wk)|2|TIME_FROM_DEPOT|0.038356164384",
                "Time to depot|3 days|TIME_TO_DEPOT|0.008219178082",
                "Depot TAT (days)|36.5|DEPOT_REPAIR_RATE|10",
                "Aircraft;Qty per aircraft|7;3|OPERATING|21",
                "Aircraft;Qty per system|7;3|OPERATING|21",
                "Unit cost (€);Holding cost % p.a.|€ 2000;15|HOLDING_COST|300",
                "Price;Carrying rate per month|1000 USD;2%|HOLDING_COST|240",
                "AOG cost ($/day)|$10|SHORTAGE_COST|3650",
                "Service level|95|MIN_FILL_RATE|0.95",
                "PERSYSTEM|4|PER_SYSTEM|4",
                "Removal rate per 100 FH;Hours run per year|0.05;2000|FAILURE_RATE|1",
                "Failures per unit per year|0.5|FAILURE_RATE|0.5",
                "MTBF (calendar hours);Hours run per year|8760;2000|FAILURE_RATE|1",
                "AOG cost (k$/h)|10|SHORTAGE_COST|87600000",
                "Unit price (kEUR)|1.5|UNIT_PRICE|1500",
                "Downtime cost per operating hour;Hours run per year|100;2000|SHORTAGE_COST|200000",
                "Price;Depot holding cost (% per year)|50000;20|DEPOT_HOLDING_COST|10000",
                "min_fill_rate|0,9|MIN_FILL_RATE|0.9"
            })
    void convertsTheTradesHeaders(String headers, String cells, Field field, double expected) throws IOException {
        Set<Field> given = Stream.of(headers.split(";"))
                .flatMap(header -> Header.of(header).rule().role().target().stream())
                .collect(Collectors.toSet());
        Map<String, String> rest = new LinkedHashMap<>();
        Map.of(
                        Field.OPERATING,
                        "9",
                        Field.FAILURE_RATE,
                        "1",
                        Field.BASE_REPAIR_SHARE,
                        "0",
                        Field.HOLDING_COST,
                        "1",
                        Field.SHORTAGE_COST,
                        "1",
                        Field.DEPOT_REPAIR_RATE,
                        "1")
                .forEach((other, text) -> rest.putAll(
                        given.contains(other)
                                ? Map.of()
                                : Map.of(
                                        other.id()
                                                + (ColumnRole.of(other).kind().timed() ? " per year" : ""),
                                        text)));

        Import read = read(
                "P/N;Station;" + headers + ";" + String.join(";", rest.keySet()),
                "007;Hub;" + cells + ";" + String.join(";", rest.values()));

        assertExact(value(read, field), expected, field.id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unitPrice|1,250|row 2, column I (unitPrice): \"1,250\" could mean 1250 or 1.25",
                "Time to depot (days)|3|column D (failureRate): it has no unit of time, while other columns have one",
                "Repair time|9|it has no unit of time",
                "Target fill rate (%)|0.9|could be a fraction or a percentage",
                "Removals per year|40|it may count a whole site",
                "Removal rate per aircraft per year|2|for a whole aircraft",
                "Repair rate (% per year)|5|its header says percent",
                "Channel cost (h)|25|may be a symbol or a unit",
                "Unit price (M€)|2|its spelling or unit is unknown",
                "Repair time (FH)|9|must count the calendar",
                "Price;Depot holding rate per month|1000;1.5|fraction or a percentage of the price",
                "minFilRate|0.9|it looks like minFillRate",
                "Time to depot (shifts)|3|its spelling or unit is unknown",
                "Operating|13|it means operating, and so does column C",
                "Fleet size|13|\"13\" disagrees with \"12\"",
                "unitPrice;channelCost|$5;€5|several currencies",
                "spares|1;2|more cells than the header"
            })
    void asksRatherThanGuesses(String header, String cell, String question) throws IOException {
        assertThat(read(HEADER + ";" + header, ROW + ";" + cell).questions())
                .anyMatch(fault -> fault.toString().contains(question));
    }

    @Test
    void anotherNumberInTheFileSettlesTheDecimalMark() throws IOException {
        assertThat(value(read(HEADER + ";unitPrice;minFillRate", ROW + ";1,250;0.9"), Field.UNIT_PRICE))
                .isEqualTo(1250);
        assertThat(value(read(HEADER + ";unitPrice;minFillRate", ROW + ";1,250;0,9"), Field.UNIT_PRICE))
                .isEqualTo(1.25);
    }

    @Test
    void aRowOfUnitsUnderTheHeaderCounts() throws IOException {
        Import read = read(HEADER + ";minFillRate", ";;pcs;1/month;-;€/year;€/day;per year;%", ROW + ";90");

        assertThat(DoubleStream.of(
                        value(read, Field.FAILURE_RATE),
                        value(read, Field.SHORTAGE_COST),
                        value(read, Field.MIN_FILL_RATE)))
                .containsExactly(24.0, 328_500.0, 0.9);
    }

    @Test
    void aTurnaroundTimeMeansAmpleChannels() throws IOException {
        Import read = read(
                "item;base;operating;failureRate;baseRepairShare;holdingCost;shortageCost;TAT (days);depotChannels;timeUnit",
                "Pump;North;12;2;0;100;900;20;3;day");

        assertThat(Items.depot(read.draft().toScenario().items().get(0)))
                .extracting(PointView::repairRate, PointView::channels)
                .containsExactly(OptionalDouble.of(0.05), OptionalInt.empty());
        assertThat(read.notices()).anyMatch(notice -> notice.contains("benches that the list gives too were ignored"));
    }

    @Test
    void aTotalDoesNotSettleAUnitAndAPartIsNoTotal() throws IOException {
        Import read = read("item;base;NRTS %", "Total air temperature probe;North;0.6", "Pump;North;0.7", "Total;;1.3");

        assertThat(read.draft().items())
                .extracting(ItemDraft::name)
                .containsExactly("Total air temperature probe", "Pump");
        assertThat(read.questions()).anyMatch(question -> question.advice().contains("fraction or a percentage"));
    }

    @Test
    void aMappedColumnDoesNotInheritAUnitWithoutItsMultiplier() throws IOException {
        Mapping mapping = Mapping.AUTOMATIC.withColumn("Cost per 10 days", ColumnRule.parse("channelCost"));

        Import read = read(mapping, Optional.empty(), HEADER + ";Cost per 10 days", ROW + ";5");

        assertThat(read.columns())
                .last()
                .extracting(column -> column.column().rule().period())
                .isEqualTo(Optional.empty());
        assertThat(read.notices()).anyMatch(notice -> notice.contains("no multiplier"));
    }

    @Test
    void hoursRunThatNoColumnUsesGetANotice() throws IOException {
        Import read = read(HEADER + ";Hours run per year;timeUnit", ROW + ";2000;year");

        assertThat(value(read, Field.FAILURE_RATE)).isEqualTo(2);
        assertThat(read.notices()).anyMatch(notice -> notice.contains("Did not use column I"));
    }

    @Test
    void anUpdateCanMakeChannelsAmple() throws IOException {
        Import read = read(
                Mapping.AUTOMATIC,
                Optional.of(Sample.KIM_TABLE_1.read()),
                "item;base;Depot channels",
                "Engine;Base 1;ample");

        assertThat(Items.depot(read.draft().toScenario().items().get(0)).channels())
                .isEmpty();
    }
}
