package io.nfvplacer.spi;

/**
 * A variable. A missing bound is infinite.
 *
 * @param lower the least value
 * @param upper the greatest value
 * @param cost the coefficient in the objective
 * @param integer whether the value must be whole
 */
public record Column(double lower, double upper, double cost, boolean integer) {
    /** A real variable from 0 to {@code upper}. */
    public static Column continuous(double upper, double cost) {
        return new Column(0, upper, cost, false);
    }

    /** A whole variable from 0 to {@code upper}. */
    public static Column integer(double upper, double cost) {
        return new Column(0, upper, cost, true);
    }
}
