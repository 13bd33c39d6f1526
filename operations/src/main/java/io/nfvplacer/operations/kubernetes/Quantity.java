package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.internal.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Kubernetes' quantities, such as 250m, 512Mi or 129e6, in the tables' units: CPUs, GiB for bytes, or a count. */
final class Quantity {
    private static final Pattern FORM = Pattern.compile(
            "\\+?(\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:([KMGTPE])i|([numkMGTPE])|[eE]([+-]?\\d{1,2}))?");
    private static final String BINARY = "KMGTPE";
    private static final String DECIMAL = "num kMGTPE";
    private static final BigDecimal KIBI = BigDecimal.valueOf(1024);
    private static final BigDecimal GIBI = KIBI.pow(3);

    /** KiB, MiB and so on in GiB. Each has finitely many decimals, and multiplying is much faster than dividing. */
    private static final List<BigDecimal> BINARY_IN_GIBI = IntStream.rangeClosed(1, BINARY.length())
            .mapToObj(power -> KIBI.pow(power).divide(GIBI))
            .toList();

    private static final String HUGE_PAGES = "hugepages-";

    private Quantity() {}

    static BigDecimal read(String resource, ApiValue quantity) {
        return parse(resource, quantity.text().strip())
                .orElseThrow(() -> quantity.fault(Words.quote(quantity.text()) + " is not a quantity of "
                        + Words.quote(resource) + ". Write one such as 250m, 1.5 or 512Mi."));
    }

    private static Optional<BigDecimal> parse(String resource, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var value = new BigDecimal(parts.group(1));
        if (parts.group(2) != null && isInBytes(resource)) {
            return Optional.of(value.multiply(BINARY_IN_GIBI.get(BINARY.indexOf(parts.group(2)))));
        } else if (parts.group(2) != null) {
            value = value.multiply(KIBI.pow(BINARY.indexOf(parts.group(2)) + 1));
        } else if (parts.group(3) != null) {
            value = value.scaleByPowerOfTen(3 * (DECIMAL.indexOf(parts.group(3)) - DECIMAL.indexOf(' ')));
        } else if (parts.group(4) != null) {
            value = value.scaleByPowerOfTen(Integer.parseInt(parts.group(4)));
        }
        return Optional.of(isInBytes(resource) ? value.divide(GIBI) : value);
    }

    /** An amount of huge pages, rounded up to whole ones. That of any other resource stays as it is. */
    static BigDecimal inWholePages(String resource, BigDecimal amount) {
        return Optional.of(resource)
                .filter(Quantity::isHugePages)
                .flatMap(name -> parse(name, name.substring(HUGE_PAGES.length())))
                .filter(page -> page.signum() > 0)
                .map(page -> amount.divide(page, 0, RoundingMode.CEILING).multiply(page))
                .orElse(amount);
    }

    static boolean isHugePages(String resource) {
        return resource.startsWith(HUGE_PAGES);
    }

    /** Whether Kubernetes allows no limit but the request, because the resource cannot be overcommitted. */
    static boolean isExact(String resource) {
        return resource.contains("/") || isHugePages(resource);
    }

    /** Rounds down to a byte or a millicore, so that a pod never asks for more than was planned. */
    static String write(String resource, BigDecimal amount) {
        BigDecimal value = isInBytes(resource) ? amount.multiply(GIBI) : amount;
        if (isWhole(value) && !isInBytes(resource)) {
            return value.toBigInteger().toString();
        }
        if (!isInBytes(resource)) {
            return value.movePointRight(3).setScale(0, RoundingMode.FLOOR) + "m";
        }
        value = value.setScale(0, RoundingMode.FLOOR);
        String suffix = "";
        for (String larger : List.of("Ki", "Mi", "Gi")) {
            if (isWhole(value.divide(KIBI))) {
                value = value.divide(KIBI);
                suffix = larger;
            }
        }
        return value.toBigInteger() + suffix;
    }

    static boolean isWhole(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }

    private static boolean isInBytes(String resource) {
        return resource.equals("memory") || resource.equals("ephemeral-storage") || isHugePages(resource);
    }
}
