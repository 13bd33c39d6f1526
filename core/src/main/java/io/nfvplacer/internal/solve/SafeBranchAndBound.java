package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound in which every bound comes from a {@link SafeLp} (Cook, Koch, Steffy and Wolter, Math.
 * Program. Comput. 5, 2013). It has no cuts and few nodes, so it closes small programs and leaves a true gap on large
 * ones. A node that the backend cannot solve keeps its parent's bound. Not thread-safe.
 */
final class SafeBranchAndBound {
    private static final long MOST_NODES = 1000;

    private final SolveContext context;
    private final SolveRequest request;
    private final LinearProgram program;
    private final boolean wholeObjective;
    private final Set<Row> lazyRows = new HashSet<>();
    private final PriorityQueue<TreeNode> open = new PriorityQueue<>(Comparator.comparingDouble(TreeNode::bound)
            .thenComparingInt(node -> -node.branched().size()));
    private double @Nullable [] best;
    private double cutoff = Double.POSITIVE_INFINITY;
    private double leastLeaf = Double.POSITIVE_INFINITY;

    /** A node of the tree, with the columns whose bounds differ from the program's. */
    private record TreeNode(double bound, Map<Integer, Column> branched) {
        TreeNode with(int j, Column column) {
            var more = new HashMap<>(branched);
            more.put(j, column);
            return new TreeNode(bound, more);
        }
    }

    SafeBranchAndBound(SolveContext context, SolveRequest request) {
        this.context = context;
        this.request = request;
        program = request.program();
        wholeObjective = program.columns().stream()
                .allMatch(column -> column.cost() == (column.integer() ? Math.rint(column.cost()) : 0));
    }

    /** Searches, given the backend's own unchecked solution if it has one. */
    SolveResult solve(Optional<double[]> hint) {
        hint.filter(values -> separate(values).isEmpty()).ifPresent(this::tryRounding);
        open.add(new TreeNode(Double.NEGATIVE_INFINITY, Map.of()));
        long nodes = 0;
        try (var lp = new SafeLp(context, program)) {
            for (long most = Math.min(MOST_NODES, request.nodeLimit()); nodes < most && hasWork(); nodes++) {
                TreeNode node = open.remove();
                node.branched().forEach(lp::setColumn);
                open.addAll(explore(lp, node));
                node.branched()
                        .keySet()
                        .forEach(j -> lp.setColumn(j, program.columns().get(j)));
            }
        }
        double bound = Math.min(
                leastLeaf,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
        return result(bound, hint).withSearchNodes(nodes);
    }

    private boolean hasWork() {
        return !open.isEmpty() && !isPruned(open.element().bound()) && !context.shouldStop();
    }

    private SolveResult result(double bound, Optional<double[]> hint) {
        if (best != null) {
            return isPruned(bound)
                    ? SolveResult.solved(best, Math.min(bound, cutoff))
                    : SolveResult.stopped(best, bound);
        }
        return bound == Double.POSITIVE_INFINITY
                ? SolveResult.infeasible()
                : SolveResult.stopped(hint.orElse(null), bound);
    }

    // Returns what is left to do of a node: nothing, its two children, or itself under further rows.
    private List<TreeNode> explore(SafeLp lp, TreeNode parent) {
        SafeLp.SafeBound answer = lp.solve();
        double bound = wholeObjective && Double.isFinite(answer.bound())
                ? Tolerance.ceilBound(answer.bound())
                : answer.bound();
        var node = new TreeNode(Math.max(parent.bound(), bound), parent.branched());
        double[] values = answer.values()
                .filter(found -> MipSolve.belongTo(program, found))
                .orElse(null);
        if (values != null) {
            List<Row> violated = separate(values).stream().filter(lazyRows::add).toList();
            if (!violated.isEmpty()) {
                violated.forEach(lp::addRow);
                return List.of(node);
            }
            tryRounding(values);
            int j = mostFractional(lp, values);
            if (j >= 0 && !isPruned(node.bound())) {
                Column column = lp.column(j);
                return List.of(
                        node.with(j, new Column(Math.ceil(values[j]), column.upper(), column.cost(), true)),
                        node.with(j, new Column(column.lower(), Math.floor(values[j]), column.cost(), true)));
            }
        }
        leastLeaf = Math.min(leastLeaf, node.bound());
        return List.of();
    }

    private List<Row> separate(double[] values) {
        return request.separator().map(rows -> rows.separate(values, true)).orElse(List.of());
    }

    // Even a count of 1e-9 is branched on: with a huge capacity it stands for real filtering.
    private int mostFractional(SafeLp lp, double[] values) {
        int chosen = -1;
        double most = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = lp.column(j);
            double fraction = Math.abs(values[j] - Math.rint(values[j]));
            if (column.integer() && fraction > most && values[j] > column.lower() && values[j] < column.upper()) {
                chosen = j;
                most = fraction;
            }
        }
        return chosen;
    }

    private void tryRounding(double[] values) {
        double[] rounded = new double[values.length];
        Arrays.setAll(rounded, j -> MipSolve.nearest(program.columns().get(j), values[j]));
        if (program.objective(rounded) < cutoff && program.rows().stream().allMatch(row -> holds(row, rounded))) {
            best = rounded;
            cutoff = program.objective(rounded);
            request.monitor().solutionFound(rounded);
        }
    }

    private boolean holds(Row row, double[] values) {
        double size = 0;
        for (int term = 0; term < row.size(); term++) {
            size += Math.abs(row.coefficient(term) * values[row.column(term)]);
        }
        return row.violation(values) <= request.tolerance() + Tolerance.NOISE * size;
    }

    private boolean isPruned(double bound) {
        return best != null
                && cutoff - bound
                        <= Tolerance.NOISE + Math.max(request.relativeGap(), Tolerance.NOISE) * Math.abs(cutoff);
    }
}
