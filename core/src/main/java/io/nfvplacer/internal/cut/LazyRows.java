package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.program.PathSeparator;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import java.util.Arrays;
import java.util.List;

/** The separators of {@code auto} for a backend's own search: paths everywhere, and tree cuts once no path is violated. */
public final class LazyRows implements Separator {
    private final PlacementProgram program;
    private final PathSeparator candidates;
    private final ViolatedPaths paths;
    private final Run run;
    private final int[][] nodes;

    /** A separator for a solver that keeps rows to this tolerance. */
    public LazyRows(PlacementProgram program, double tolerance, Run run) {
        this.program = program;
        this.run = run;
        candidates = new PathSeparator(program, tolerance, run.tally());
        paths = new ViolatedPaths(program.problem());
        nodes = new int[program.problem().floods().size()][];
        Arrays.setAll(nodes, program::nodes);
    }

    @Override
    public List<Row> separate(double[] values, boolean candidate) {
        if (candidate) {
            return candidates.separate(values, true);
        }
        Problem problem = program.problem();
        Point point = Point.of(problem, program, program.sites(), nodes, values);
        List<Inequality> violated = paths.at(point);
        run.tally().pathRows().addAndGet(violated.size());
        if (violated.isEmpty()) {
            violated = TreeCutSeparator.separate(problem, point, new double[problem.nodeCount()], run);
            run.tally().cuts().addAndGet(violated.size());
        }
        return violated.stream().map(inequality -> inequality.in(program)).toList();
    }

    @Override
    public boolean separatesFractional() {
        return true;
    }

    @Override
    public boolean isCovering() {
        return true;
    }
}
