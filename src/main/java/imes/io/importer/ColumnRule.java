package imes.io.importer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How one column is read. What is empty here is settled by the cells or the file, or else asked. */
public record ColumnRule(ColumnRole role, Optional<ColumnUnit> period, Optional<Scale> scale) {
    public static final ColumnRule SKIP = of(ColumnRole.SKIP);

    /** What a bare 1 means. */
    public enum Scale {
        PERCENT(-2),
        FRACTION(0),
        THOUSANDS(3);

        private final int exponent;

        Scale(int exponent) {
            this.exponent = exponent;
        }

        /** In decimal, so that 7 percent is the same number as 0.07. */
        double apply(double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).scaleByPowerOfTen(exponent).doubleValue()
                    : number;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ColumnRule of(ColumnRole role) {
        return new ColumnRule(role, Optional.empty(), Optional.empty());
    }

    public ColumnRule with(ColumnUnit replacement) {
        return new ColumnRule(role, Optional.of(replacement), scale);
    }

    public ColumnRule with(Scale replacement) {
        return new ColumnRule(role, period, Optional.of(replacement));
    }

    /** Reads the form that flags and saved mappings use, such as {@code holdingRate:year:percent}. */
    public static ColumnRule parse(String text) {
        List<String> parts = Stream.of(text.split(":", -1)).map(String::strip).toList();
        ColumnRule rule = of(ColumnRole.named(parts.get(0)));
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
                + scale.map(unit -> ":" + unit.key()).orElse("");
    }
}
