package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.LazyRows;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Faults;
import io.nfvplacer.internal.run.Run;
import java.util.List;

/**
 * The backend's own branch and cut on the whole model, from the master's rows and the best plan. Its general cuts can
 * close a last NFV that the tree cuts cannot, and it settles what is too delicate for the master's tolerances.
 */
final class BackendSearch {
    private BackendSearch() {}

    static void run(Problem problem, Run run, Incumbent incumbent, List<Inequality> rows, long nodeLimit) {
        if (run.shouldStop()) {
            return;
        }
        var program = new PlacementProgram(problem, Scope.whole(problem), 1);
        boolean lazy = run.backend().hasCallbacks();
        for (Inequality row : rows) {
            if (lazy || !row.isPath()) {
                program.builder().addRow(row.in(program));
            }
        }
        for (int i = 0; !lazy && i < problem.threats().length; i++) {
            Potentials.add(program, problem.threats()[i]);
        }
        boolean infeasible = Proof.seek(run, incumbent, program, nodeLimit, (search, tolerance) -> {
            search.settings(request -> request.light(lazy));
            if (lazy) {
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
