package imes.io.importer.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.importer.layouts.Facts.Part;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.testing.Fixtures;
import imes.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing disappears: one set of facts, in any layout, gives those facts or a question, and gives them once that is answered. */
class LayoutsTest {
    /** A longer search sets the property. */
    private static final int LAYOUTS = Integer.getInteger("layouts", 150);

    private static final int LAYOUTS_OF_ONE_FLEET = 10;
    private static final Pattern ACCOUNT = Pattern.compile("(?m)^ +.* has (\\d+) rows?: (.*)$");

    @TempDir
    Path folder;

    static IntStream layouts() {
        return IntStream.range(0, LAYOUTS);
    }

    private static Facts facts(int layout) {
        return Facts.of(random(-1 - layout / LAYOUTS_OF_ONE_FLEET));
    }

    /** The first draws of neighbouring seeds are alike. */
    private static Random random(int seed) {
        return new Random(new Random(seed).nextLong());
    }

    private Run convert(Layout layout, List<String> answers) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("convert"));
        arguments.addAll(layout.write(Files.createTempDirectory(folder, "lists")));
        arguments.addAll(List.of(folder.resolve("out.imes"), "--tables"));
        arguments.addAll(List.of("--value", "logFrom=2025-01-01", "--value", "logTo=2025-12-31"));
        arguments.addAll(answers);
        return Run.imes(arguments.toArray());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesTheFactsOrAQuestion(int seed) throws IOException {
        Layout layout = new Layout(facts(seed), random(seed));
        Run run = convert(layout, List.of());

        if (run.status() == 0) {
            check(run, facts(seed), layout);
        } else {
            assertThat(run.refusal())
                    .as("%s", layout)
                    .containsPattern("(?i)\\bsay (?:what|which|whose|that)|choose the sheet");
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesTheFactsOnceTheUserHasAnswered(int seed) throws IOException {
        Layout layout = new Layout(facts(seed), random(seed));

        check(convert(layout, layout.answers()), facts(seed), layout);
    }

    @Test
    void askingAboutEverythingWouldNotPass() throws IOException {
        int read = 0;
        for (int seed = 0; seed < 50; seed++) {
            read += convert(new Layout(facts(seed), random(seed)), List.of()).status() == 0 ? 1 : 0;
        }

        assertThat(read).isGreaterThan(10);
    }

    private void check(Run run, Facts facts, Layout layout) {
        String context = layout + "\n" + run.errors();
        assertThat(run.status()).as("%s", context).isZero();
        Draft draft = Fixtures.draft(folder.resolve("out.imes"));
        assertThat(draft.items())
                .as("%s", context)
                .extracting(ItemDraft::name)
                .containsExactlyInAnyOrderElementsOf(
                        facts.parts().stream().map(Part::name).toList());
        assertThat(draft.baseNames()).as("%s", context).containsExactlyInAnyOrderElementsOf(facts.sites());
        facts.parts().forEach(part -> check(draft, facts, part, context));

        assertThat(run.errors())
                .as("%s", context)
                .contains(
                        facts.parts().size() + " parts at " + facts.sites().size() + " sites",
                        facts.removals().stream().mapToInt(Facts.Removal::units).sum() + " removals",
                        String.format(
                                Locale.US,
                                "It owns %d spares, worth %,d.",
                                facts.lots().stream().mapToInt(Facts.Lot::units).sum(),
                                facts.lots().stream()
                                        .mapToInt(
                                                lot -> lot.units() * lot.part().price())
                                        .sum()));
        long accounted = ACCOUNT.matcher(run.errors())
                .results()
                .flatMap(account -> Pattern.compile("\\d+")
                        .matcher(account.group(2).replaceAll("\\(.*?\\)", ""))
                        .results())
                .mapToLong(count -> Long.parseLong(count.group()))
                .sum();
        assertThat(accounted).as("%s", context).isEqualTo(layout.rows());
    }

    private static void check(Draft draft, Facts facts, Part part, String context) {
        ItemDraft item = draft.items().stream()
                .filter(each -> each.name().equals(part.name()))
                .findFirst()
                .orElseThrow();
        Resolver resolver = new Resolver(draft);
        double days = draft.info().timeUnit().in(CalendarUnit.DAY);
        int units = part.installed().stream().mapToInt(each -> each).sum();
        for (String site : facts.sites()) {
            ResolvedRow row = resolver.row(item, site);
            assertThat(new double[] {row.value(Field.SPARES), row.value(Field.OPERATING)})
                    .as("%s", context)
                    .containsExactly(
                            facts.owned(part, site),
                            part.installed().get(facts.sites().indexOf(site)));
        }
        ResolvedRow own = resolver.depot(item);
        assertThat(new double[] {
                    own.value(Field.UNIT_PRICE),
                    days / own.value(Field.DEPOT_REPAIR_RATE),
                    own.value(Field.HISTORY_REMOVALS),
                    own.value(Field.HISTORY_HOURS) / 8760
                })
                .as("%s", context)
                .containsExactly(
                        new double[] {part.price(), part.turnaround(), facts.removed(part, 1, 12), units},
                        within(1e-4));
    }
}
