package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.LazyRows;
import io.nfvplacer.internal.master.Master;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Faults;
import io.nfvplacer.internal.run.Run;
import java.util.List;

/** The method {@code auto}, from a first plan on. */
final class Auto {
    private Auto() {}

    static void search(Problem problem, Run whole, Incumbent incumbent) {
        Run run = whole.until(incumbent::isClosed);
        if (run.shouldStop()) {
            return;
        }
        List<Inequality> rows;
        try (var master = new Master(problem, run, incumbent.cost())) {
            for (Defence.Share share : incumbent.best().orElseThrow().shares()) {
                master.admit(share.flood(), share.node());
            }
            new BranchAndPrice(problem, run, incumbent, master).search();
            rows = master.generated();
        }
        if (!run.shouldStop()) {
            searchInBackend(problem, run, incumbent, rows);
        }
    }

    private static void searchInBackend(Problem problem, Run run, Incumbent incumbent, List<Inequality> rows) {
        var program = new PlacementProgram(problem, Scope.whole(problem), 1);
        for (Inequality row : rows) {
            program.builder().addRow(row.in(program));
        }
        if (!run.backend().hasCallbacks()) {
            for (int k : problem.threats()) {
                Potentials.add(program, k);
            }
        }
        boolean infeasible = Proof.seek(run, incumbent, program, (search, tolerance) -> {
            if (run.backend().hasCallbacks()) {
                search.lazyRows(new LazyRows(program, tolerance, run));
                search.settings(
                        request -> request.start(program.values(incumbent.best().orElseThrow())));
            }
        });
        if (infeasible) {
            throw Faults.of(run, "called a feasible program infeasible");
        }
    }
}
