package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** The cuts found so far, in the master or not. One that has long been slack is forgotten. Not thread-safe. */
public final class CutPool {
    private static final int MOST_AGE = 200;

    /** How much the weights on y count in a cut's norm. */
    private static final double TERM_SHARE = 0.2;

    private final Selection selection;

    private final Map<Inequality, PooledCut> entries = new LinkedHashMap<>();

    /**
     * Which cuts are taken. A cut's efficacy is its violation over the norm of its weights.
     *
     * @param norm folds in the square of one more weight: by maximum, or by sum for the Euclidean norm
     * @param mostParallelism of cuts whose nodes overlap by more than this cosine, only the most efficacious is taken
     */
    public record Selection(DoubleBinaryOperator norm, double leastEfficacy, double mostParallelism) {}

    public CutPool(Selection selection) {
        this.selection = selection;
    }

    private final class PooledCut {
        final Inequality cut;
        final double norm;
        int age;
        double efficacy;

        PooledCut(Inequality cut, MasterProblem problem) {
            this.cut = cut;
            double sum = 0;
            for (double weight : cut.weights()) {
                sum = selection.norm().applyAsDouble(sum, weight * weight);
            }
            for (Inequality.Term term : cut.terms()) {
                // An attack of many NFVs is measured in those, as the counts are.
                double weight = term.weight() / Math.max(1, problem.volume(term.attack()) / problem.largestCapacity());
                sum += TERM_SHARE * weight * weight;
            }
            norm = Math.sqrt(sum);
        }
    }

    /** Adds a cut, and tells whether it is new. */
    public boolean add(Inequality cut, MasterProblem problem) {
        return entries.putIfAbsent(cut, new PooledCut(cut, problem)) == null;
    }

    /** At most so many cuts that a point violates, the most efficacious first. */
    public List<Inequality> violatedBy(MasterPoint point, int most) {
        List<PooledCut> violated = new ArrayList<>();
        for (Iterator<PooledCut> all = entries.values().iterator(); all.hasNext(); ) {
            PooledCut entry = all.next();
            entry.efficacy = entry.cut.violation(point) / entry.norm;
            entry.age = entry.efficacy > -Tolerance.SOLVER ? 0 : entry.age + 1;
            if (entry.efficacy > selection.leastEfficacy()) {
                violated.add(entry);
            } else if (entry.age > MOST_AGE) {
                all.remove();
            }
        }
        violated.sort((a, b) -> Double.compare(b.efficacy, a.efficacy));
        List<Inequality> cuts = new ArrayList<>();
        List<BitSet> supports = new ArrayList<>();
        for (int i = 0; i < violated.size() && cuts.size() < most; i++) {
            BitSet support = support(violated.get(i).cut, point);
            if (supports.stream().noneMatch(other -> areParallel(support, other))) {
                cuts.add(violated.get(i).cut);
                supports.add(support);
            }
        }
        return cuts;
    }

    private static BitSet support(Inequality cut, MasterPoint point) {
        var nodes = new BitSet();
        for (int j : cut.counts()) {
            if (point.count(j) > 0) {
                nodes.set(point.problem().nodeOf(j));
            }
        }
        return nodes;
    }

    private boolean areParallel(BitSet a, BitSet b) {
        if (a.cardinality() < 2 || !a.intersects(b)) {
            return false;
        }
        var common = (BitSet) a.clone();
        common.and(b);
        return common.cardinality()
                > selection.mostParallelism() * Math.sqrt((double) a.cardinality() * b.cardinality());
    }
}
