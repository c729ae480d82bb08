package crashlab.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Points count in hundredths. */
public final class Points {
    private static final double HUNDRED = 100;

    private Points() {}

    public static double inHundredths(double points) {
        return Math.round(points * HUNDRED) / HUNDRED;
    }

    public static double total(Map<String, Double> sections) {
        return sections.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** With no zeros at the end: 7, 7.5 or 7.25. */
    public static String text(double points) {
        return BigDecimal.valueOf(points)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
