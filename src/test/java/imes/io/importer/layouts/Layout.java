package imes.io.importer.layouts;

import imes.io.importer.layouts.Facts.Lot;
import imes.io.importer.layouts.Facts.Part;
import imes.io.importer.layouts.Facts.Removal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Some facts, laid out in one of the ways that systems export them, with the flags that say all about that way. */
final class Layout {
    private final Facts facts;
    private final Random random;
    private final Container container;
    private final boolean oldNumbers;
    private final List<Page> pages = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();

    Layout(Facts facts, Random random) {
        this.facts = facts;
        this.random = random;
        container = pick(Container.values());
        oldNumbers = random.nextInt(3) == 0;
        parts();
        stock();
        removals();
        if (oldNumbers) {
            numbers();
        }
        pages.replaceAll(page -> page.dressed(random));
        Collections.shuffle(pages, random);
    }

    List<Path> write(Path folder) throws IOException {
        return container.write(pages, folder);
    }

    List<String> answers() {
        return answers;
    }

    /** How many rows its pages have that are not empty. */
    long rows() {
        return pages.stream()
                .flatMap(page -> page.rows().stream())
                .filter(row -> !String.join("", row).isEmpty())
                .count();
    }

    @Override
    public String toString() {
        return container + " " + pages + " " + answers;
    }

    private void parts() {
        List<String> own = List.of("MTBF (days)", "TAT (days)", "Unit price");
        int kind = random.nextInt(4);
        Page parts = kind < 2
                ? page("Parts", "values", item(), site(), "Position", "Installed", own)
                : page("Parts", "values", item(), own);
        Page installed = switch (kind) {
            case 2 -> page(pick("Installed", "Sheet4"), "installed", item(), site(), pick("Installed", "Qty"));
            case 3 -> sitesAcross(pick("Population", "Sheet4"), "installed", "operating");
            default -> parts;
        };
        for (Part part : facts.parts()) {
            List<Integer> values = List.of(part.life(), part.turnaround(), part.price());
            if (kind >= 2) {
                parts.add(part.name(), values);
            }
            if (kind == 3) {
                installed.add(part.name(), part.installed());
                continue;
            }
            for (String site : facts.sites()) {
                int units = part.installed().get(facts.sites().indexOf(site));
                switch (kind) {
                    case 0 -> parts.add(part.name(), site, "Any", units, values);
                    case 1 ->
                        parts.add(part.name(), site, "Left", units / 2, values)
                                .add(part.name(), site, "Right", units - units / 2, values);
                    default -> installed.add(part.name(), site, units);
                }
            }
        }
    }

    private void stock() {
        String name = pick("Stock", "Holdings", "Inventory", "Sheet2", "MB52");
        switch (random.nextInt(7)) {
            case 0 -> stockByLot(name);
            case 1 -> stockBySerial(name);
            case 2 -> {
                Page page = sitesAcross(name, "stock", "spares");
                facts.parts()
                        .forEach(part -> page.add(
                                part.name(),
                                facts.sites().stream()
                                        .map(site -> facts.owned(part, site))
                                        .toList()));
            }
            case 3 -> {
                Page page = page(name, "stock", item(), site(), Facts.CONDITIONS);
                for (Part part : facts.parts()) {
                    facts.sites()
                            .forEach(site -> page.add(
                                    part.name(),
                                    site,
                                    Facts.CONDITIONS.stream()
                                            .map(each -> facts.owned(part, site, List.of(each)))
                                            .toList()));
                }
            }
            case 4 ->
                facts.sites().forEach(site -> {
                    Page page = page(site, "stock", item(), pick("On hand", "Qty"));
                    facts.parts().forEach(part -> page.add(part.name(), facts.owned(part, site)));
                    answer("--column", page, page.rows().get(0).get(1) + "=spares@" + site);
                });
            case 5 -> {
                stockInRows(page(name, "stock", item(), site(), "On hand"), Facts.CONDITIONS.subList(0, 2));
                stockInRows(page("Repairs", "stock", item(), site(), "In repair"), List.of("In repair"));
                stockInRows(page("Orders", "stock", item(), site(), "On order"), List.of("On order"));
            }
            default -> stockInRows(counted(page(name, "stock", item(), site(), quantity()), 2), Facts.CONDITIONS);
        }
    }

    private void stockInRows(Page page, List<String> conditions) {
        for (Part part : facts.parts()) {
            facts.sites().forEach(site -> page.add(part.name(), site, facts.owned(part, site, conditions)));
        }
    }

    private void stockByLot(String name) {
        String lots = pick("Batch", "Bin", "Storage location", "Ref");
        Page page = counted(page(name, "stock", item(), site(), lots, "Condition", quantity()), 4);
        for (Lot lot : facts.lots()) {
            page.add(
                    oldNumbers ? lot.number() : lot.part().name(),
                    lot.site(),
                    "L" + page.rows().size(),
                    lot.condition(),
                    lot.units());
        }
        answer("--repeated-rows", page, "add");
    }

    private void stockBySerial(String name) {
        Page page = page(name, "stock", item(), "Serial number", site(), "Condition");
        for (Lot lot : facts.lots()) {
            for (int unit = 0; unit < lot.units(); unit++) {
                page.add(
                        oldNumbers ? lot.number() : lot.part().name(),
                        "S" + page.rows().size(),
                        lot.site(),
                        lot.condition());
            }
        }
    }

    private void removals() {
        String name = pick("Removals", "History", "Sheet3");
        int kind = random.nextInt(5);
        if (kind < 2) {
            periods(name, kind == 0 ? 1 : 3);
            return;
        }
        String date = pick("Removal date", "Date", "Posting Date");
        String movement = pick("Movement type", "Code");
        Page page = switch (kind) {
            case 2 -> page(name, "removals", item(), date, "Serial number");
            case 3 -> page(name, "removals", item(), date, pick("Qty", "Quantity", "Units"));
            default -> page(name, "removals", item(), date, movement, "Qty");
        };
        for (Removal removal : facts.removals()) {
            String number = oldNumbers ? removal.number() : removal.part().name();
            switch (kind) {
                case 2 ->
                    IntStream.range(0, removal.units())
                            .forEach(unit -> page.add(
                                    number, removal.day(), "R" + page.rows().size()));
                case 3 -> page.add(number, removal.day(), removal.units());
                default ->
                    page.add(number, removal.day(), 261, removal.units() + 1)
                            .add(number, removal.day(), 262, 1)
                            .add(number, removal.day(), 101, 5);
            }
        }
        if (kind == 4) {
            answer("--keep", page, movement + "=261");
            answer("--subtract", page, movement + "=262");
        }
    }

    private void periods(String name, int months) {
        List<Integer> starts = IntStream.iterate(1, month -> month <= 12, month -> month + months)
                .boxed()
                .toList();
        List<String> headers = starts.stream()
                .map(month ->
                        months == 1 ? "%d-%02d".formatted(Facts.YEAR, month) : "Q" + (month / 3 + 1) + " " + Facts.YEAR)
                .toList();
        Page page = page(name, "removals", item(), headers);
        for (Part part : facts.parts()) {
            page.add(
                    part.name(),
                    starts.stream()
                            .map(month -> facts.removed(part, month, month + months - 1))
                            .toList());
        }
    }

    private void numbers() {
        boolean byOld = random.nextBoolean();
        Page page = page("Numbers", "values", item(), byOld ? "Superseded by" : "Alternate part number");
        facts.parts()
                .forEach(part -> page.add(
                        byOld ? List.of(part.oldNumber(), part.name()) : List.of(part.name(), part.oldNumber())));
    }

    private Page sitesAcross(String name, String use, String meaning) {
        Page page = page(name, use, item(), facts.sites());
        answer("--sites", page, "B.." + facts.sites().get(facts.sites().size() - 1) + "=" + meaning);
        return page;
    }

    private Page counted(Page page, int column) {
        answer("--column", page, page.rows().get(0).get(column) + "=spares");
        return page;
    }

    private Page page(String name, String use, Object... header) {
        Page page = Page.of(name, header);
        pages.add(page);
        answers.addAll(List.of("--sheet-use", container.nameOf(page) + "=" + use));
        return page;
    }

    private void answer(String flag, Page page, String text) {
        answers.addAll(List.of(flag, container.nameOf(page) + "!" + text));
    }

    private String item() {
        return pick("Part number", "P/N", "Material", "Item");
    }

    private String site() {
        return pick("Site", "Plant", "Station");
    }

    private String quantity() {
        return pick("On hand", "Qty", "Current stock", "Unrestricted", "LABST");
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
