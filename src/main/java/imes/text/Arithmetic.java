package imes.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out sums of numbers with + - * / and brackets, to 15 digits as a spreadsheet does. */
public final class Arithmetic {
    private static final Pattern TOKEN = Pattern.compile("[-+*/()]|(?:[eE][-+]|[^-+*/()])+");
    private static final int LONGEST = 200;

    private final Deque<String> tokens;
    private final Locale locale;

    private Arithmetic(String text, Locale locale) {
        tokens = TOKEN.matcher(text.replace('×', '*').replace('÷', '/').replace('−', '-'))
                .results()
                .map(token -> token.group().strip())
                .filter(token -> !token.isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.locale = locale;
    }

    /** Empty if it is no such sum, or divides by zero. */
    public static OptionalDouble evaluate(String text, Locale locale) {
        Arithmetic parser = new Arithmetic(text, locale);
        double value = text.length() > LONGEST ? Double.NaN : parser.sum();
        return parser.tokens.isEmpty() && Double.isFinite(value)
                ? OptionalDouble.of(Numbers.rounded(value, 15))
                : OptionalDouble.empty();
    }

    private double sum() {
        double value = product();
        while (next("+") || next("-")) {
            value += tokens.remove().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = factor();
        while (next("*") || next("/")) {
            value = tokens.remove().equals("*") ? value * factor() : value / factor();
        }
        return value;
    }

    private double factor() {
        String token = Objects.requireNonNullElse(tokens.poll(), "");
        return switch (token) {
            case "-" -> -factor();
            case "+" -> factor();
            case "(" -> {
                double inner = sum();
                yield ")".equals(tokens.poll()) ? inner : Double.NaN;
            }
            default -> NumberText.parse(token, locale).orElse(Double.NaN);
        };
    }

    private boolean next(String symbol) {
        return symbol.equals(tokens.peek());
    }
}
