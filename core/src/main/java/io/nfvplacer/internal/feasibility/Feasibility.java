package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.plan.IndexedPlan;

/** The answer to whether every attack can be stopped, whatever it costs. */
public sealed interface Feasibility {
    /** Yes, by this checked plan. */
    record Possible(IndexedPlan plan) implements Feasibility {}

    /** No. */
    record Impossible() implements Feasibility {}

    /** A limit came first, or the backend's precision or honesty ran out. */
    record Undecided() implements Feasibility {}
}
