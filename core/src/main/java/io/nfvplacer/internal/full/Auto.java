package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.heuristic.CutPacking;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Crew;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Technique;
import java.util.List;

/** The method {@code auto}: each stage runs only if those before it have left the question open. */
final class Auto {
    /** Nearly every infeasible problem shows within these rounds of paths, while a feasible one may need very many. */
    private static final int QUICK_ROUNDS = 4;

    /** The subproblems of the first turn of each search. Each later turn is {@link #GROWTH} times longer. */
    private static final int FIRST_TURN = 50;

    private static final int GROWTH = 8;

    /** With more pairs of flood and node than this, the backend's relaxation is too slow to be worth a turn. */
    private static final int MOST_PAIRS = 2500;

    private final Problem problem;
    private final Run run;
    private final Incumbent incumbent;
    private final Agenda agenda;

    private Auto(Problem problem, Run run, Incumbent incumbent) {
        this.problem = problem;
        this.run = run;
        this.incumbent = incumbent;
        agenda = new Agenda(incumbent);
    }

    /** Works until the incumbent is closed or the run must stop, and tells whether the problem is proven infeasible. */
    static boolean search(Problem problem, Run whole, Incumbent incumbent) {
        var crew = new Crew();
        try {
            Run run = whole.until(() -> incumbent.isClosed() || crew.isDismissed());
            return new Auto(problem, run, incumbent).search(crew);
        } finally {
            crew.dismiss();
        }
    }

    private boolean search(Crew crew) {
        var shortfall = new Shortfall(problem, run);
        Defence first = CutPacking.plan(problem, run);
        if (!incumbent.offer(first) && refutes(shortfall.decide(problem, QUICK_ROUNDS))) {
            return true;
        } else if (run.shouldStop()) {
            return false;
        }
        try (var master = new Master(problem, run, first)) {
            var tree = new BranchAndPrice(problem, run, incumbent, master, agenda);
            tree.findPlan();
            if (incumbent.best().isEmpty() && refutes(shortfall.decide(problem, Integer.MAX_VALUE))) {
                return true;
            } else if (incumbent.best().isPresent()) {
                tree.search(1);
                int threads = Math.min(run.threads(), Runtime.getRuntime().availableProcessors());
                for (int i = 1; i < threads && !run.shouldStop(); i++) {
                    crew.start(helper(first, master.kernel().copy(), master.generated()));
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

    private Runnable helper(Defence first, Scope kernel, List<Inequality> rows) {
        return () -> {
            try (var master = new Master(problem, run, first)) {
                master.admit(kernel);
                master.add(rows);
                new BranchAndPrice(problem, run, incumbent, master, agenda).search(Long.MAX_VALUE);
            }
        };
    }

    // Turns are counted in subproblems and not in seconds, so that one thread always gives the same plan.
    private void takeTurns(BranchAndPrice tree, Master master) {
        boolean backendHelps = Technique.BACKEND_TURNS.isOn()
                && run.backend().hasOwnCuts()
                && problem.supply().typeCount() == 1
                && (long) problem.threats().length * problem.nodeCount() <= MOST_PAIRS;
        for (double turn = FIRST_TURN; !run.shouldStop() && !agenda.isEmpty(); turn *= GROWTH) {
            tree.search((long) turn);
            if (backendHelps) {
                BackendSearch.run(problem, run.withThreads(1), incumbent, master.generated(), (long) (GROWTH * turn));
            }
        }
        BackendSearch.run(problem, run, incumbent, master.generated(), Long.MAX_VALUE);
    }
}
