package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;

/**
 * A limit on the NFVs of the whole network, Σ weight · x^n_v ≤ most, beside the model's own rows. No weight is negative.
 * {@link SideRows} lists those in force.
 */
public interface SideRow {
    /** The weight of one new NFV. */
    double weight(int n, int v);

    double most();

    /** Whether it only limits the cost, so that the cheapest mix of types also suits it best. */
    default boolean isBudget() {
        return false;
    }

    /** Whether it weighs a type at any node. */
    boolean weighs(int n);

    /** The most that the new NFVs may cost. */
    record Budget(NfvCatalogue catalogue, double money) implements SideRow {
        @Override
        public double weight(int n, int v) {
            return catalogue.cost()[n][v];
        }

        @Override
        public double most() {
            double most = money * (1 + Tolerance.NOISE);
            return catalogue.wholeCosts() ? Math.floor(most) : most;
        }

        @Override
        public boolean isBudget() {
            return true;
        }

        @Override
        public boolean weighs(int n) {
            return true;
        }
    }

    /** The most NFVs of one type that may start. */
    record Licences(int type, double most) implements SideRow {
        @Override
        public double weight(int n, int v) {
            return n == type ? 1 : 0;
        }

        @Override
        public boolean weighs(int n) {
            return n == type;
        }
    }
}
