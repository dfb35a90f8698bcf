package imes.tables;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Purchasing;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimedScenarioTest {
    static Draft sample() {
        try {
            return Fixtures.draft(Files.readString(Fixtures.path("formats/version-3-time.imes")));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** Ten systems at 2,000 hours at Alder, and the other rows of Fleets, through 2027. */
    static Draft draft(String fleets, String items) {
        return Fixtures.draft("""
                {"formatVersion": 3, "horizon": {"from": "2027-01", "to": "2027-12"},
                 "defaults": {"minFillRate": 0.9, "depot": {"turnaround": "30 days"}},
                 "fleets": [{"base": "Alder", "systems": 10, "hoursRun": 2000}, %s], "items": [%s]}""".formatted(fleets, items));
    }

    private static TimedItem item(Draft draft, String name) {
        return draft.toTimedScenario().items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Draft adjusted(Draft draft, Field field, Adjustment.Mode mode, double amount) {
        return Inputs.of(draft)
                .adjusted(List.of(new Adjustment(field, Optional.empty(), mode, amount)))
                .draft();
    }

    @Test
    void eachTypeCountsWithItsOwnHoursAndSeason() {
        TimedItem radio = item(sample(), "Radio");

        assertThat(radio.today().bases()).containsExactly(new Usage.Running(10, 2), Usage.Running.NONE);
        assertExact(radio.usage(3).demand(), 6 * 2 + 4 * 3, "April");
        assertExact(radio.usage(5).demand(), 6 * 2 * 1.5 + 4 * 3, "June");
        assertExact(radio.usage(6).demand(), 6 * 2 * 1.5 + 4 * 3 * 2, "July");
        assertExact(radio.usage(11).demand(), 6 * 1 + 4 * 3, "December, with the props' season ended");
        assertThat(radio.usage(17).bases()).containsExactly(new Usage.Running(4, 3), new Usage.Running(5, 2.5 * 1.5));
        assertExact(radio.usage(18).demand(), 4 * 3 * 2 + 5 * 2.5 * 1.5, "the July after the horizon");
        assertThat(radio.usage(0)).isSameAs(radio.today()).isSameAs(radio.usage(2));
    }

    @Test
    void cyclesFitmentsAndLifeLimitsFollowTheMonth() {
        TimedItem brake = item(sample(), "Brake");
        TimedItem fan = item(sample(), "Fan");

        assertThat(List.of(
                        brake.usage(6).at(0),
                        brake.usage(9).at(0),
                        brake.usage(14).at(0)))
                .containsExactly(new Usage.Running(12, 3), new Usage.Running(12, 0.8), Usage.Running.NONE);
        assertThat(brake.afterwards()).isEmpty();
        assertThat(fan.today().demand()).isZero();
        assertExact(fan.usage(6).demand(), 8 * 6000 / (5000 * (1 - Math.exp(-0.8))), "July");
    }

    @Test
    void purchasingCountsMonthsFromTheHorizonsStart() {
        TimedItem radio = item(sample(), "Radio");

        assertThat(radio.purchasing().due())
                .containsExactly(new Purchasing.Delivery(0, 1, 2), new Purchasing.Delivery(2, 2, 4));
        assertExact(radio.purchasing().leadTime().orElseThrow(), 90 / 365.0, "lead time");
        assertThat(item(sample(), "Brake").purchasing().lastOrder()).hasValue(5);
        assertThat(Inputs.of(sample()).notices()).noneMatch(notice -> notice.contains("lead time"));
    }

    @Test
    void todayIsTheScenarioWithNothingDated() {
        Draft draft = sample();
        Draft undated = NetworkEdits.withoutParts(draft, Set.of("Fan", "Blade"))
                .withTables(SharedTables.of(draft.tables()
                        .rows()
                        .filter(row -> row.place().level() != Level.FLEET_CHANGE)
                        .map(row -> row.withValues(row.values().without(Field.SEASON)))));

        assertThat(draft.toScenario()).isEqualTo(undated.toScenario());
        assertThat(Inputs.of(draft).notices())
                .anyMatch(notice -> notice.startsWith("No fleet is fitted with Fan and Blade yet"));
    }

    @Test
    void aLaterPartLeavesTodaysFamilyAndClass() {
        Draft draft = draft(
                        "{\"base\": \"Birch\", \"type\": \"Jet\", \"from\": \"2027-03\", \"systems\": 2, \"hoursRun\": 1000}",
                        """
                {"name": "Pump", "class": "A", "mtbur": 1000, "subParts": [{"name": "Seal", "share": 0.5}]},
                {"name": "Fan", "class": "A", "fittedTo": {"Jet": 1}, "mtbur": 500, "subParts": [{"name": "Seal", "share": 0.5}]},
                {"name": "Seal"}""")
                .change(Place.ofClass("A"), values -> values.with(Field.GROUP_FILL_RATE, 0.9));
        TimedScenario pump = Inputs.of(draft).only(List.of("Pump")).toTimedScenario();

        assertThat(draft.toScenario())
                .isEqualTo(NetworkEdits.withoutParts(draft, Set.of("Fan")).toScenario());
        assertThat(pump.items()).extracting(TimedItem::name).containsExactly("Pump");
        assertThat(pump.others()).extracting(TimedItem::name).containsExactlyInAnyOrder("Fan", "Seal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"formats/version-1.imes", "formats/version-2.imes", "formats/version-2-sharing.imes"})
    void withNothingDatedEveryPartIsSteady(String file) throws IOException {
        Draft today = Fixtures.draft(Files.readString(Fixtures.path(file)));
        Draft timed = today.change(
                Place.DEFAULTS,
                values -> values.typed(Field.HORIZON_FROM, "Jan 2027", Locale.US)
                        .typed(Field.HORIZON_TO, "Dec 2027", Locale.US));

        assertThat(timed.toTimedScenario().items())
                .allMatch(TimedItem::isSteady)
                .extracting(TimedItem::item)
                .isEqualTo(today.toScenario().items());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"history\": {\"removals\": 30, \"unitHours\": 40000}",
                "\"mtbur\": 700, \"history\": {\"removals\": 30, \"unitHours\": 40000}",
                "\"lifeLimit\": 3000, \"history\": {\"from\": \"2026-01\", \"counts\": [1, 2, 0, 3, 1, 2, 2, 1, 0, 4, 1, 2]}",
                "\"mtbur\": 700, \"history\": {\"from\": \"2026-01\", \"counts\": [1, 2, 0, 3, 1, 2, 2, 1, 0, 4, 1, 2]}"
            })
    void aHistoryIsSetAgainstTodaysFleetAlone(String stated) {
        Draft draft = draft("""
                {"base": "Alder", "from": "2027-03", "systems": 20, "season": "Jul 1.5"},
                {"base": "Birch", "from": "2027-05", "systems": 8, "hoursRun": 1000}""", "{\"name\": \"Pump\", " + stated + "}");
        Item today = draft.toScenario().items().get(0);
        double rate = today.part().point(0).failureRate();
        TimedItem pump = item(draft, "Pump");

        assertThat(pump.today().at(0)).isEqualTo(new Usage.Running(10, rate));
        assertThat(pump.part().rateSpread()).isEqualTo(today.part().rateSpread());
        assertExact(pump.usage(6).demand(), rate * (20 * 1.5 + 8 * 0.5), "July");
        assertExact(
                item(adjusted(draft, Field.FAILURE_RATE, Adjustment.Mode.FACTOR, 2), "Pump")
                        .usage(6)
                        .demand(),
                2 * pump.usage(6).demand(),
                "twice the rate");
        assertExact(
                item(adjusted(draft, Field.SYSTEMS, Adjustment.Mode.FACTOR, 2), "Pump")
                        .usage(6)
                        .demand(),
                2 * pump.usage(6).demand(),
                "twice the fleet");
    }

    @Test
    void aWhatIfReachesEveryMonthAndBringsNothingForward() {
        Draft busier = adjusted(sample(), Field.HOURS_RUN, Adjustment.Mode.FACTOR, 1.25);
        Draft set = adjusted(sample(), Field.MTBUR, Adjustment.Mode.SET, 2000);

        for (int month = -1; month < 18; month++) {
            assertExact(
                    item(busier, "Radio").usage(month).demand(),
                    1.25 * item(sample(), "Radio").usage(month).demand(),
                    "month " + month);
        }
        assertExact(item(set, "Fan").usage(3).demand(), 8 * 3000 / (2000 * (1 - Math.exp(-2))), "a later part");
        for (Field field : List.of(Field.SPARES, Field.OPERATING, Field.FAILURE_RATE)) {
            assertThat(adjusted(sample(), field, Adjustment.Mode.SET, 5)
                            .toScenario()
                            .items())
                    .hasSize(2)
                    .allMatch(item -> item.part().size() == 2);
        }
    }

    @Test
    void aWhatIfWithFewerSparesThanAreDueCancelsTheLatest() {
        Draft fewer = adjusted(
                adjusted(sample(), Field.SPARES, Adjustment.Mode.SET, 1), Field.DEPOT_SPARES, Adjustment.Mode.SET, 1);
        Draft none = adjusted(fewer, Field.DEPOT_SPARES, Adjustment.Mode.SET, 0);

        assertThat(item(fewer, "Radio").purchasing().due()).containsExactly(new Purchasing.Delivery(2, 1, 4));
        assertThat(item(none, "Radio").purchasing().due()).isEmpty();
    }

    @Test
    void sparesOnOrderForABaseThatClosesAreStillDue() {
        assertThat(item(Renaming.withoutBase(NetworkEdits.withoutParts(sample(), Set.of("Brake")), "Alder"), "Radio")
                        .purchasing()
                        .due())
                .extracting(Purchasing.Delivery::month)
                .containsExactlyInAnyOrder(2, 4);
    }

    @Test
    void aRetiredFleetStaysRetiredUnderAWhatIf() {
        for (Adjustment.Mode mode : List.of(Adjustment.Mode.SET, Adjustment.Mode.ADD, Adjustment.Mode.FACTOR)) {
            assertThat(item(adjusted(sample(), Field.SYSTEMS, mode, 2), "Brake")
                            .usage(14)
                            .demand())
                    .isZero();
        }
    }

    @Test
    void datedRowsFollowTheirBaseAndTheirFleet() {
        Draft renamed = Renaming.row(
                Renaming.base(sample(), "Alder", "Oak"), Place.fleet("Oak", "Prop"), Place.fleet("Oak", "Turboprop"));

        assertThat(item(renamed, "Brake").months())
                .isEqualTo(item(sample(), "Brake").months());
        assertThat(Renaming.withoutBase(sample(), "Birch").tables().baseNames()).containsExactly("Alder");
        assertThat(Renaming.without(sample(), Place.fleet("Alder", "Prop"))
                        .tables()
                        .types())
                .containsExactly("Jet");
    }
}
