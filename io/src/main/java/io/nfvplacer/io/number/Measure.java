package io.nfvplacer.io.number;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a number measures, which decides the units that it may have. */
public enum Measure {
    TRAFFIC("Write a rate such as Mbps, Gbit/s or MB/s, or no unit if all traffic figures share one."),
    RESOURCE("Write a unit of memory such as GB, or no unit."),
    MONEY("Write the amount in full, with at most a currency.");

    private static final Pattern CURRENCY = Pattern.compile(
            "(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|(?i:eur|usd|euros?|dollars?|kr\\.?|zł|kč))(?: ?/ ?\\p{L}+)?");

    private final String remedy;

    Measure(String remedy) {
        this.remedy = remedy;
    }

    /** A value in the common unit, which must be finite and 0 or more. Decimal arithmetic keeps 1.2005 Gbps exact. */
    public double convert(BigDecimal value, String unit, Place place, Warnings warnings) {
        BigDecimal factor = unit.isEmpty()
                ? BigDecimal.ONE
                : factor(unit)
                        .orElseThrow(() -> place.fault("the unit " + Words.quote(unit) + " is not clear. " + remedy));
        if (this == TRAFFIC && Unit.isBytes(unit)) {
            warnings.add(place, Words.quote(unit) + " was read as bytes, 8 bits each. For bits, write bit/s.");
        }
        if (this == RESOURCE && factor.compareTo(BigDecimal.ONE) != 0) {
            warnings.add(
                    place,
                    Words.quote(unit) + " was converted: memory counts in GB of 1024 MB, and traffic in Mbps. Check"
                            + " that figures without a unit agree.");
        }
        double amount = value.multiply(factor).doubleValue();
        if (amount < 0 || Double.isInfinite(amount)) {
            throw place.fault(Words.number(amount) + " is not allowed. Give a finite number, 0 or more.");
        }
        return amount;
    }

    private Optional<BigDecimal> factor(String unit) {
        return switch (this) {
            case TRAFFIC -> Unit.traffic(unit);
            case RESOURCE -> Unit.resource(unit);
            case MONEY -> CURRENCY.matcher(unit).matches() ? Optional.of(BigDecimal.ONE) : Optional.empty();
        };
    }
}
