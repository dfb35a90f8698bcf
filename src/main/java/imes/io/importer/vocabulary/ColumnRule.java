package imes.io.importer.vocabulary;

import imes.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one column is read. What is empty here is settled by the cells or the file, or else asked.
 *
 * @param site the one base that its values are of, where sites stand across the columns
 */
public record ColumnRule(ColumnRole role, Optional<ColumnUnit> period, Optional<Scale> scale, Optional<String> site) {
    public static final ColumnRule SKIP = of(ColumnRole.SKIP);

    /** What a bare 1 means. */
    public enum Scale {
        PERCENT(-2),
        PERMILLE(-3),
        FRACTION(0),
        THOUSANDS(3);

        private final int exponent;

        Scale(int exponent) {
            this.exponent = exponent;
        }

        /** In decimal, so that 7 percent is the same number as 0.07. */
        public double apply(double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).scaleByPowerOfTen(exponent).doubleValue()
                    : number;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ColumnRule of(ColumnRole role) {
        return new ColumnRule(role, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public ColumnRule with(ColumnUnit replacement) {
        return new ColumnRule(role, Optional.of(replacement), scale, site);
    }

    public ColumnRule with(Scale replacement) {
        return new ColumnRule(role, period, Optional.of(replacement), site);
    }

    public ColumnRule with(ColumnRole replacement) {
        return new ColumnRule(replacement, period, scale, site);
    }

    public ColumnRule at(Optional<String> replacement) {
        return new ColumnRule(role, period, scale, replacement);
    }

    /** Reads the form that flags and saved mappings use, such as {@code holdingRate:year:percent} or {@code spares@Bergen}. */
    public static ColumnRule parse(String text) {
        String[] sited = text.split("@", 2);
        List<String> parts =
                Stream.of(sited[0].split(":", -1)).map(String::strip).toList();
        ColumnRule rule = of(ColumnRole.named(parts.get(0)))
                .at(Stream.of(sited)
                        .skip(1)
                        .map(Words::name)
                        .filter(name -> !name.isEmpty())
                        .findFirst());
        for (String unit : parts.subList(1, parts.size())) {
            Optional<Scale> scale = Arrays.stream(Scale.values())
                    .filter(each -> each.key().equalsIgnoreCase(unit))
                    .findFirst();
            rule = scale.isPresent() ? rule.with(scale.get()) : rule.with(ColumnUnit.named(unit));
        }
        return rule;
    }

    /** The inverse of {@link #parse}. */
    public String format() {
        return role.id()
                + period.map(unit -> ":" + unit.key()).orElse("")
                + scale.map(unit -> ":" + unit.key()).orElse("")
                + site.map(name -> "@" + name).orElse("");
    }
}
