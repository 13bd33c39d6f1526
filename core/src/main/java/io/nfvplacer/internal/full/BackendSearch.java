package io.nfvplacer.internal.full;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.cut.LazyRows;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;

/**
 * The backend's own branch and cut on the whole model, from the master's rows and the best plan. Its general cuts can
 * close a last NFV that the tree cuts cannot, and it settles what is too delicate for the master's tolerances.
 */
final class BackendSearch {
    private BackendSearch() {}

    static void run(
            IndexedInstance instance,
            SolveContext context,
            Incumbent incumbent,
            List<Inequality> rows,
            long nodeLimit) {
        if (context.shouldStop()) {
            return;
        }
        var program = new PlacementProgram(instance, Scope.whole(instance), 1);
        boolean lazy = context.backend().hasCallbacks();
        for (Inequality row : rows) {
            if (lazy || !row.isPath()) {
                program.builder().addRow(row.in(program));
            }
        }
        for (int i = 0; !lazy && i < instance.activeAttacks().length; i++) {
            Potentials.add(program, instance.activeAttacks()[i]);
        }
        context.retryTighter(tolerance -> {
            MipSolve search = Baseline.mipSolve(program, tolerance, context, incumbent)
                    .settings(request -> request.nodeLimit(nodeLimit).light(lazy));
            if (lazy) {
                search.lazyRows(new LazyRows(program, tolerance, context));
                search.settings(
                        request -> request.start(program.values(incumbent.best().orElseThrow())));
            }
            search.solve();
            return incumbent.isClosed() || nodeLimit < Long.MAX_VALUE;
        });
    }
}
