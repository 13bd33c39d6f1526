package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.plan.IndexedPlan;

/** The answer to whether every attack can be stopped, whatever it costs. */
public sealed interface Feasibility {
    /** Yes, by this checked plan. */
    record Possible(IndexedPlan plan) implements Feasibility {}

    /** No. */
    record Impossible() implements Feasibility {}

    /** A limit came first. */
    record Undecided() implements Feasibility {}
}
