package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.Technique;
import io.nfvplacer.internal.solve.WorkerThreads;
import java.util.List;

/** The method {@code auto}: each stage runs only if those before it have left the question open. */
final class Auto {
    /** Nearly every infeasible instance shows within these rounds of paths, while a feasible one may need very many. */
    private static final int QUICK_ROUNDS = 4;

    /** The subproblems of the first turn of each search. Each later turn is {@link #GROWTH} times longer. */
    private static final int FIRST_TURN = 50;

    private static final int GROWTH = 8;

    /** With more pairs of attack and node than this, the backend's relaxation is too slow to be worth a turn. */
    private static final int MOST_PAIRS = 2500;

    private final IndexedInstance instance;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Agenda agenda;

    private Auto(IndexedInstance instance, SolveContext context, Incumbent incumbent) {
        this.instance = instance;
        this.context = context;
        this.incumbent = incumbent;
        agenda = new Agenda(incumbent);
    }

    /** Works until the incumbent is closed or the run must stop, and tells whether the instance is proven infeasible. */
    static boolean search(IndexedInstance instance, SolveContext whole, Incumbent incumbent) {
        var workers = new WorkerThreads();
        try {
            SolveContext context = whole.until(() -> incumbent.isClosed() || workers.isStopping());
            return new Auto(instance, context, incumbent).search(workers);
        } finally {
            workers.stopAndJoin();
        }
    }

    private boolean search(WorkerThreads workers) {
        var shortfall = new Shortfall(instance, context);
        IndexedPlan first = CutPacking.plan(instance, context);
        if (!incumbent.offer(first) && refutes(shortfall.decide(instance, QUICK_ROUNDS))) {
            return true;
        } else if (context.shouldStop()) {
            return false;
        }
        try (var master = new Master(instance, context, first)) {
            var tree = new BranchAndPrice(instance, context, incumbent, master, agenda);
            tree.findPlan();
            if (incumbent.best().isEmpty() && refutes(shortfall.decide(instance, Integer.MAX_VALUE))) {
                return true;
            } else if (incumbent.best().isPresent()) {
                tree.search(1);
                int threads = Math.min(context.threads(), Runtime.getRuntime().availableProcessors());
                for (int i = 1; i < threads && !context.shouldStop(); i++) {
                    workers.start(helper(first, master.kernel().copy(), master.generated()));
                }
                takeTurns(tree, master);
            }
        }
        return false;
    }

    private boolean refutes(Feasibility feasibility) {
        if (feasibility instanceof Feasibility.Possible possible) {
            incumbent.offer(possible.plan());
        }
        return feasibility instanceof Feasibility.Impossible;
    }

    private Runnable helper(IndexedPlan first, Scope kernel, List<Inequality> rows) {
        return () -> {
            try (var master = new Master(instance, context, first)) {
                master.admit(kernel);
                master.add(rows);
                new BranchAndPrice(instance, context, incumbent, master, agenda).search(Long.MAX_VALUE);
            }
        };
    }

    // Turns are counted in subproblems and not in seconds, so that one thread always gives the same plan.
    private void takeTurns(BranchAndPrice tree, Master master) {
        boolean backendHelps = Technique.BACKEND_TURNS.isOn()
                && context.backend().hasOwnCuts()
                && instance.catalogue().typeCount() == 1
                && (long) instance.activeAttacks().length * instance.nodeCount() <= MOST_PAIRS;
        for (double turn = FIRST_TURN; !context.shouldStop() && !agenda.isEmpty(); turn *= GROWTH) {
            tree.search((long) turn);
            if (backendHelps) {
                BackendSearch.run(
                        instance, context.withThreads(1), incumbent, master.generated(), (long) (GROWTH * turn));
            }
        }
        BackendSearch.run(instance, context, incumbent, master.generated(), Long.MAX_VALUE);
    }
}
