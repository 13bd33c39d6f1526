package io.nfvplacer.internal.full;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Pricing;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One thread's share of branch, price and cut, on a master of its own. Every bound comes from {@link Pricing}, and so
 * holds for the whole network.
 */
final class BranchAndPrice {
    private static final int DIVE_EVERY = 12;

    /** After so many subproblems depth first, the search returns to the least bound. */
    private static final int DEPTH_FIRST = 12;

    private final SolveContext context;
    private final Incumbent incumbent;
    private final Master master;
    private final Agenda agenda;
    private final Bounding bounding;
    private final Branching branching;
    private final Deque<Agenda.Subproblem> recent = new ArrayDeque<>();
    private long visited;

    BranchAndPrice(IndexedInstance instance, SolveContext context, Incumbent incumbent, Master master, Agenda agenda) {
        this.context = context;
        this.incumbent = incumbent;
        this.master = master;
        this.agenda = agenda;
        bounding = new Bounding(instance, context, incumbent, master);
        branching = new Branching(instance, master, incumbent);
    }

    /** Looks for a first plan, if there is none. */
    void findPlan() {
        bounding.findPlan();
    }

    /** Visits at most so many subproblems. There must be a plan already. */
    void search(long most) {
        for (long i = 0; i < most; i++) {
            if (i % DEPTH_FIRST == 0) {
                recent.clear();
            }
            Agenda.Subproblem next = agenda.take(recent, context).orElse(null);
            if (next == null) {
                return;
            } else if (incumbent.rulesOut(next.bound())) {
                agenda.settle(next, List.of());
            } else {
                visit(next);
            }
        }
    }

    private void visit(Agenda.Subproblem subproblem) {
        context.counters().searchNodes().incrementAndGet();
        master.restrict(subproblem.limits());
        Bounding.Result result = subproblem.limits().isEmpty() ? bounding.root() : bounding.branch(subproblem.bound());
        Relaxed relaxed = result.relaxed().orElse(null);
        if (relaxed != null && visited++ % DIVE_EVERY == 0) {
            bounding.dive(relaxed);
        }
        if (incumbent.rulesOut(result.bound())) {
            agenda.settle(subproblem, List.of());
            return;
        }
        List<Agenda.Subproblem> parts = new ArrayList<>();
        for (Limit side : relaxed == null ? List.<Limit>of() : branching.split(relaxed, bounding.binding())) {
            parts.add(new Agenda.Subproblem(result.bound(), side.after(subproblem.limits())));
        }
        if (parts.isEmpty()) {
            agenda.abandon(subproblem, result.bound());
        } else {
            recent.add(parts.get(1));
            recent.add(parts.get(0));
            agenda.settle(subproblem, parts);
        }
    }
}
