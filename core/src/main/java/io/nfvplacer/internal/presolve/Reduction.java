package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;

/** An instance that stands for a larger one. Every lower bound on it holds for the larger one too. */
public interface Reduction {
    IndexedInstance reduced();

    /** A plan of the larger instance as one of the reduced. It costs no more, and leaks no more. */
    IndexedPlan reduce(IndexedPlan plan);

    /** A plan of the reduced instance as an unchecked one of the larger, with the same leaks. */
    IndexedPlan restore(IndexedPlan plan);

    /** This reduction, and then one of its result. */
    default Reduction then(Reduction next) {
        return new Chain(this, next);
    }

    /** Two reductions in a row. */
    record Chain(Reduction first, Reduction second) implements Reduction {
        @Override
        public IndexedInstance reduced() {
            return second.reduced();
        }

        @Override
        public IndexedPlan reduce(IndexedPlan plan) {
            return second.reduce(first.reduce(plan));
        }

        @Override
        public IndexedPlan restore(IndexedPlan plan) {
            return first.restore(second.restore(plan));
        }
    }
}
