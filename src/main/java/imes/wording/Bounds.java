package imes.wording;

import imes.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A bound on a cost in round figures. Each is rounded the way that keeps it true. */
public final class Bounds {
    private static final MathContext DOWN = new MathContext(3, RoundingMode.FLOOR);

    private Bounds() {}

    /** The least that any plan costs. */
    static String least(double cost) {
        return Numbers.brief(BigDecimal.valueOf(cost).round(DOWN).doubleValue());
    }

    /** A cost and its bound often round alike, so this gives the share of the cost that lies between them. */
    public static String gap(double share) {
        return share <= 0
                ? "no plan is cheaper"
                : "no plan is cheaper by more than " + Numbers.percent(Math.ceil(10_000 * share) / 10_000, 2);
    }
}
