package imes.io.importer.layouts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What is true of an invented fleet, however its lists are laid out. */
record Facts(List<Part> parts, List<String> sites, List<Lot> lots, List<Removal> removals) {
    static final int YEAR = 2025;
    static final List<String> CONDITIONS = List.of("Serviceable", "Unserviceable", "In repair", "On order");

    private static final List<String> NAMES = List.of("PMP-%d", "%d", "00%d", "24-%d-01", "Total air probe %d");

    /** {@code installed} is by site, and the times are in days. */
    record Part(String name, String oldNumber, List<Integer> installed, int life, int turnaround, int price) {}

    /** {@code number} is the part's name or its old number. */
    record Lot(Part part, String number, String site, String condition, int units) {}

    record Removal(Part part, String number, LocalDate day, int units) {}

    static Facts of(Random random) {
        List<String> sites = List.of("Alder", "Birch", "Cedar Falls").subList(0, 2 + random.nextInt(2));
        Facts facts = new Facts(new ArrayList<>(), sites, new ArrayList<>(), new ArrayList<>());
        for (int i = 2 + random.nextInt(4); i > 0; i--) {
            Part part = new Part(
                    pick(NAMES, random).formatted(4500 + i),
                    "OLD-" + i,
                    sites.stream().map(site -> 2 + random.nextInt(30)).toList(),
                    400 + random.nextInt(500),
                    10 + random.nextInt(40),
                    100 + random.nextInt(800));
            facts.parts.add(part);
            for (String site : sites) {
                for (int lot = random.nextInt(3) + (i == 1 ? 1 : 0); lot > 0; lot--) {
                    facts.lots.add(
                            new Lot(part, number(part, random), site, pick(CONDITIONS, random), 1 + random.nextInt(3)));
                }
            }
            for (int removal = 1 + random.nextInt(4); removal > 0; removal--) {
                LocalDate day = LocalDate.ofYearDay(YEAR, 1 + random.nextInt(365));
                facts.removals.add(new Removal(part, number(part, random), day, 1 + random.nextInt(3)));
            }
        }
        return facts;
    }

    private static String number(Part part, Random random) {
        return random.nextBoolean() ? part.name : part.oldNumber;
    }

    static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    int owned(Part part, String site) {
        return owned(part, site, CONDITIONS);
    }

    int owned(Part part, String site, List<String> conditions) {
        return lots.stream()
                .filter(lot -> lot.part.equals(part) && lot.site.equals(site) && conditions.contains(lot.condition))
                .mapToInt(Lot::units)
                .sum();
    }

    int removed(Part part, int fromMonth, int toMonth) {
        return removals.stream()
                .filter(each -> each.part.equals(part)
                        && each.day.getMonthValue() >= fromMonth
                        && each.day.getMonthValue() <= toMonth)
                .mapToInt(Removal::units)
                .sum();
    }
}
