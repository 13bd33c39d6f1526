package io.nfvplacer.internal.program;

import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rows (1.3) at integer solutions, as the paper separates them: for each attack, its lightest path if violated. */
public final class PathSeparator implements Separator {
    private final PlacementProgram program;
    private final PathConstraints paths;
    private final double tolerance;
    private final SolveCounters counters;
    private final Set<Row> reported = new HashSet<>();

    /** A separator for a solver that keeps rows to this tolerance. */
    public PathSeparator(PlacementProgram program, double tolerance, SolveCounters counters) {
        this.program = program;
        this.paths = new PathConstraints(program.instance());
        this.tolerance = tolerance;
        this.counters = counters;
    }

    @Override
    public List<Row> separate(double[] values, boolean candidate) {
        List<Row> rows = new ArrayList<>();
        for (int k : program.instance().activeAttacks()) {
            double volume = program.instance().attack(k).volume();
            // Twice the tolerance, so that a row which the solver takes as satisfied never comes back.
            double enough = volume - 2 * tolerance * Math.max(volume, program.unit(k));
            var path = paths.pathBelow(enough, k, program.filtering(k, values));
            if (path.isPresent()) {
                Row row = program.pathRow(k, path.get().nodes());
                rows.add(row);
                counters.pathRows().addAndGet(reported.add(row) ? 1 : 0);
            }
        }
        return rows;
    }

    @Override
    public boolean isCovering() {
        return true;
    }
}
