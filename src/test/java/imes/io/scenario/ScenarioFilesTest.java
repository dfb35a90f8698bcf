package imes.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.io.importer.mapping.Mapping;
import imes.model.Bounds;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Scrap;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Seeds;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFilesTest {
    private static final Path VERSION_1 = Fixtures.path("formats/version-1.imes");

    @TempDir
    Path folder;

    @Test
    void version1OpensWhole() {
        Item item = Items.of(
                "004512",
                "=SUM(A1) <b>Ölpumpe</b>",
                OptionalDouble.of(1250.5),
                2,
                List.of(
                        new PointView(
                                PointView.base("김해", 12, 0.1, 0.4, OptionalDouble.of(0.8), 0.25, 0.3),
                                new Terms(
                                        20.25, 2000, 0, 0, 0.9, TargetMeasure.SHELF, Bounds.ANY, OptionalDouble.of(40)),
                                3,
                                OptionalInt.of(2)),
                        new PointView(
                                PointView.base("-South", 4, 0.15, 0, OptionalDouble.empty(), 0, 0),
                                Terms.NONE.withCosts(21, 1500, 0),
                                0,
                                OptionalInt.empty())),
                new PointView(
                        StockPoint.depot(true, OptionalDouble.of(1.125), Optional.empty()),
                        new Terms(19.5, 0, 0, 0, 0, TargetMeasure.SHELF, Bounds.ANY, OptionalDouble.of(80)),
                        2,
                        OptionalInt.of(3)));

        assertThat(Fixtures.scenario(VERSION_1))
                .isEqualTo(new Scenario(
                        new ScenarioInfo(
                                "Every field, 엔진", "Two lines,\nwith \"quotes\"; and =1+1", "€", CalendarUnit.MONTH),
                        List.of(item)));
    }

    @Seeds
    void roundTripsChangeNoValue(int seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(List.of(
                "007",
                "7E12",
                "=1+1",
                "'=x",
                "@a",
                "a,b;\"c\"",
                "Total",
                "1.250",
                "엔진 é",
                "_x0041_",
                "TRUE",
                "a\tb",
                "Item"));
        Collections.shuffle(names, random);
        Draft generated = Flattening.of(new Cases(seed).catalogue(2, 3))
                .withInfo(new ScenarioInfo(names.get(5), "a\r\nb\u0001", "", CalendarUnit.values()[seed % 5]));
        List<ItemDraft> items =
                new ArrayList<>(Flattening.of(Fixtures.scenario(VERSION_1)).items());
        for (ItemDraft item : generated.items()) {
            items.add(item.withName(names.remove(0))
                    .withDescription(names.get(random.nextInt(9)))
                    .withBases(IntStream.range(0, 3)
                            .mapToObj(i -> item.bases().get(i).withName(names.get(i + 2)))
                            .toList()));
        }
        Scenario scenario = generated.withItems(items).toScenario();

        for (String format : List.of("imes", "csv", "tsv", "xlsx")) {
            Path file = folder.resolve("out." + format);
            ScenarioFiles.write(Flattening.of(scenario), file);
            assertThat(Fixtures.scenario(file)).as(format).isEqualTo(scenario);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-32LE, true"})
    void readsEveryUnicodeForm(String charset, boolean marked) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.json"),
                (marked ? "\ufeff" : "") + Files.readString(VERSION_1).replace("\n", "\r\n"),
                Charset.forName(charset));

        assertThat(Fixtures.scenario(file)).isEqualTo(Fixtures.scenario(VERSION_1));
    }

    @Test
    void badCellsSurviveSaving() {
        Draft draft = Sample.KIM_TABLE_1
                .read()
                .change(
                        Place.row("Engine", "Base 2"),
                        row -> row.typed(Field.OPERATING, "ten", Locale.US)
                                .typed(Field.MIN_FILL_RATE, "95", Locale.US)
                                .without(Field.HOLDING_COST));
        Path file = folder.resolve("unfinished.imes");

        ScenarioFiles.write(draft, file);

        assertThat(ScenarioFiles.readDraft(file, Optional.empty())).isEqualTo(draft);
    }

    @ParameterizedTest
    @CsvSource({
        "formats/version-2.imes, imes",
        "formats/version-3-time.imes, imes",
        "formats/version-3-time.imes, xlsx",
        "formats/version-2.imes, xlsx",
        "reference/fleet/mixed-fleet.imes, imes",
        "reference/fleet/mixed-fleet.imes, xlsx"
    })
    void tablesComeBackAsTheyWereTyped(String name, String format) {
        Draft draft = ScenarioFiles.readDraft(Fixtures.path(name), Optional.empty());
        Path file = folder.resolve("out." + format);

        assertThat(ScenarioFiles.write(draft, file)).isEmpty();

        assertThat(ScenarioFiles.read(List.of(file), Mapping.AUTOMATIC, notice -> {}))
                .isEqualTo(draft);
    }

    @Test
    void version2OpensWhole() {
        Scenario scenario = Fixtures.scenario(Fixtures.path("formats/version-2.imes"));

        assertThat(scenario.items())
                .flatExtracting(Items::bases)
                .extracting(
                        PointView::name,
                        PointView::operating,
                        PointView::failureRate,
                        PointView::holdingCost,
                        PointView::shortageCost,
                        PointView::minFillRate,
                        PointView::spares)
                .containsExactly(
                        tuple("김해", 12, 0.5, 20.0, 9000.0, 0.98, 3),
                        tuple("-South", 3, 0.25, 15.0, 9000.0, 0.98, 0),
                        tuple("김해", 12, 0.25, 10.0, 500.0, 0.9, 0),
                        tuple("-South", 7, 0.125, 10.0, 700.0, 0.9, 0),
                        tuple("김해", 6, 2.0, 5.0, 500.0, 0.9, 0));
        assertThat(Items.bases(scenario.items().get(0)).get(0).scrap()).isEqualTo(new Scrap(0.125, 6));
        assertThat(Items.depot(scenario.items().get(0)))
                .isEqualTo(new PointView(
                        StockPoint.depot(true, OptionalDouble.of(0.5), Optional.empty()),
                        Terms.NONE.withCosts(20, 0, 0),
                        2,
                        OptionalInt.empty()));
        assertThat(PointView.of(scenario.items().get(2), 2))
                .extracting(PointView::point, PointView::spares)
                .containsExactly(StockPoint.idle(Site.base("-South")), 4);
    }

    @Test
    void aCsvFileHoldsEveryCellWorkedOutAndSaysWhatItLost() {
        Path file = folder.resolve("flat.csv");

        assertThat(ScenarioFiles.write(Fixtures.mixedFleet(), file))
                .singleElement()
                .asString()
                .contains("lost", "the Fleets table", "MTBUR");

        assertThat(Fixtures.scenario(file))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*installations")
                .isEqualTo(Fixtures.mixedFleet().toScenario());
    }

    @Test
    void onlyWhatVersion1CannotHoldIsSavedAsVersion2() {
        Path file = folder.resolve("out.imes");

        ScenarioFiles.write(Sample.KIM_TABLE_1.read(), file);
        assertThat(Fixtures.json(file).get("formatVersion").asInt()).isEqualTo(1);
        ScenarioFiles.write(Fixtures.mixedFleet(), file);
        assertThat(Fixtures.json(file).get("formatVersion").asInt()).isEqualTo(2);
    }

    @Test
    void aVersion1FileMeansTheSameAsVersion2() throws IOException {
        String text = Files.readString(VERSION_1).replaceFirst("\"formatVersion\" ?: 1", "\"formatVersion\": 2");

        assertThat(text).contains("\"formatVersion\": 2");
        assertThat(Fixtures.scenario(Files.writeString(folder.resolve("two.imes"), text)))
                .isEqualTo(Fixtures.scenario(VERSION_1));
    }

    @ParameterizedTest
    @CsvSource({
        "formats/version-1.imes, imes",
        "formats/version-1.imes, csv",
        "formats/version-1.imes, xlsx",
        "formats/version-2.imes, imes",
        "formats/version-2.imes, xlsx"
    })
    void fixedLevelsAreSaved(String name, String format) {
        Draft draft = ScenarioFiles.readDraft(Fixtures.path(name), Optional.empty())
                .change(Place.row("004512", "-South"), row -> row.with(Field.FIXED_SPARES, 0))
                .change(Place.item("004512"), row -> row.with(Field.DEPOT_FIXED_SPARES, 4));
        Path file = folder.resolve("fixed." + format);

        ScenarioFiles.write(draft, file);

        assertThat(Fixtures.scenario(file).items().get(0).objective().fixedLevels())
                .isEqualTo(2);
        assertThat(Fixtures.scenario(file)).isEqualTo(draft.toScenario());
    }

    @ParameterizedTest
    @ValueSource(strings = {"imes", "xlsx", "csv"})
    void historiesSpreadsAndClassTargetsAreSaved(String format) {
        Draft draft = Sample.NEW_FLEET.read();
        Path file = folder.resolve("new." + format);

        ScenarioFiles.write(draft, file);

        assertThat(Fixtures.scenario(file)).isEqualTo(draft.toScenario());
    }
}
