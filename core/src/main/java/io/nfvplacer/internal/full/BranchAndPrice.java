package io.nfvplacer.internal.full;

import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.master.Pricing;
import io.nfvplacer.internal.master.Relaxed;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of branch, price and cut, on a master of its own. Every bound comes from {@link Pricing}, and so
 * holds for the whole network.
 */
final class BranchAndPrice {
    private static final int DIVE_EVERY = 12;

    private final Run run;
    private final Incumbent incumbent;
    private final Master master;
    private final Agenda agenda;
    private final Bounding bounding;
    private final Branching branching;
    private Agenda.@Nullable Subproblem child;
    private long visited;

    BranchAndPrice(Problem problem, Run run, Incumbent incumbent, Master master, Agenda agenda) {
        this.run = run;
        this.incumbent = incumbent;
        this.master = master;
        this.agenda = agenda;
        bounding = new Bounding(problem, run, incumbent, master);
        branching = new Branching(problem, master, incumbent);
    }

    /** Looks for a first plan, if there is none. */
    void findPlan() {
        bounding.findPlan();
    }

    /** Visits at most so many subproblems. There must be a plan already. */
    void search(long most) {
        for (long i = 0; i < most; i++) {
            Agenda.Subproblem next = agenda.take(child, run).orElse(null);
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
        run.tally().searchNodes().incrementAndGet();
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
            parts.add(new Agenda.Subproblem(side.after(subproblem.limits()), result.bound()));
        }
        if (parts.isEmpty()) {
            agenda.abandon(subproblem, result.bound());
        } else {
            child = parts.get(0);
            agenda.settle(subproblem, parts);
        }
    }
}
