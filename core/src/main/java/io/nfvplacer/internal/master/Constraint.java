package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.instance.Pool;
import io.nfvplacer.internal.program.ResourceRow;

/** What a row of the {@link Master} stands for, and so which terms it has in a column that is added later. */
sealed interface Constraint {
    /** The coefficient of x^n_v, for a node that had no columns when the row was added. */
    default double countCoefficient(int n, int v) {
        return 0;
    }

    /** The coefficient of ϕ^k_v. */
    default double filterCoefficient(int k, int v) {
        return 0;
    }

    /** (1.1), or a rounding of it. */
    record Resource(ResourceRow packing) implements Constraint {}

    /** (1.2) for the pool at this position, as capacity − filtering ≥ −installed. */
    record Capacity(int node, int position, Pool pool) implements Constraint {
        @Override
        public double filterCoefficient(int k, int v) {
            return v == node && pool.serves(k) ? -1 : 0;
        }
    }

    /** A limit on several nodes. */
    record Branch(Limit limit) implements Constraint {
        @Override
        public double countCoefficient(int n, int v) {
            return n == limit.type() && limit.nodes().get(v) ? limit.sign() : 0;
        }
    }

    /** (1.3), or a cut. */
    record Generated(Inequality inequality) implements Constraint {
        @Override
        public double countCoefficient(int n, int v) {
            return inequality.countCoefficient(n, v);
        }

        @Override
        public double filterCoefficient(int k, int v) {
            return inequality.filterCoefficient(k, v);
        }
    }
}
