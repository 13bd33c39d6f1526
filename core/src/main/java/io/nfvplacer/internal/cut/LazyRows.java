package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.program.PathSeparator;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import java.util.Arrays;
import java.util.List;

/** The separators of {@code auto} for a backend's own search: paths everywhere, and tree cuts once no path is violated. */
public final class LazyRows implements Separator {
    private final PlacementProgram program;
    private final PathSeparator candidates;
    private final ViolatedPaths paths;
    private final SolveContext context;
    private final int[][] nodes;

    /** A separator for a solver that keeps rows to this tolerance. */
    public LazyRows(PlacementProgram program, double tolerance, SolveContext context) {
        this.program = program;
        this.context = context;
        candidates = new PathSeparator(program, tolerance, context.counters());
        paths = new ViolatedPaths(program.instance());
        nodes = new int[program.instance().attacks().size()][];
        Arrays.setAll(nodes, program::nodes);
    }

    @Override
    public List<Row> separate(double[] values, boolean candidate) {
        if (candidate) {
            return candidates.separate(values, true);
        }
        IndexedInstance instance = program.instance();
        Point point = Point.of(instance, program, program.sites(), nodes, values);
        List<Inequality> violated = paths.at(point);
        context.counters().pathRows().addAndGet(violated.size());
        if (violated.isEmpty()) {
            violated = TreeCutSeparator.separate(instance, point, new double[instance.nodeCount()], context);
            context.counters().cuts().addAndGet(violated.size());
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
