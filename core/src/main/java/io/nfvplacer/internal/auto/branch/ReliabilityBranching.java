package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.branch.BranchingRule.Proposal;
import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses among the rules' proposals by pseudocosts, and by strong branching while those are little known (Achterberg,
 * Koch and Martin, 2005). Threads may share it, and so learn from each other.
 */
public final class ReliabilityBranching {
    private static final int RELIABLE = 2;
    private static final int TRIALS = 3;
    private static final int PIVOTS = 15;

    /** Above this depth a choice matters more, and gets four times the trials. */
    private static final int SHALLOW = 3;

    private final List<BranchingRule> rules;
    private final Pseudocosts pseudocosts = new Pseudocosts();

    /** One side of a branch. */
    public static final class Child {
        private final BranchingBound bound;
        private final Pseudocosts.Key key;
        private final double distance;
        private double gain;

        private Child(BranchingBound bound, Pseudocosts.Key key, double total) {
            this.bound = bound;
            this.key = key;
            distance = Math.abs(total - bound.side());
        }

        public BranchingBound bound() {
            return bound;
        }
    }

    private record Branch(Child down, Child up) {
        double score(double room) {
            return (Math.min(room, down.gain) + Tolerance.LEAST_BRANCHING_GAIN * room)
                    * (Math.min(room, up.gain) + Tolerance.LEAST_BRANCHING_GAIN * room);
        }
    }

    public ReliabilityBranching(List<BranchingRule> rules) {
        this.rules = rules;
    }

    /** The two sides of the best branch at the last point, the more promising first; none if every total is whole. */
    public List<Child> split(ColumnGeneration relaxation, MasterPoint point, double value, double cutoff) {
        double room = Math.max(0, Math.min(cutoff, 2 * value + 1) - value);
        List<Branch> candidates = candidates(relaxation, point);
        candidates.sort((a, b) -> Double.compare(b.score(room), a.score(room)));
        Branch best = null;
        int trials = relaxation.master().bounds().size() < SHALLOW ? 4 * TRIALS : TRIALS;
        for (Branch candidate : candidates) {
            boolean reliable = pseudocosts.trials(candidate.down().key) >= RELIABLE;
            if (!reliable && trials-- > 0) {
                tryOut(candidate.down(), relaxation, value, room);
                tryOut(candidate.up(), relaxation, value, room);
            } else if (!reliable && best != null) {
                continue;
            }
            best = best == null || candidate.score(room) > best.score(room) ? candidate : best;
            if (Math.min(best.down().gain, best.up().gain) >= room) {
                break;
            }
        }
        if (best == null) {
            return List.of();
        }
        return best.down().gain < best.up().gain ? List.of(best.down(), best.up()) : List.of(best.up(), best.down());
    }

    /** A branch on a count that is whole only within a solver's tolerance: a tiny part of a huge NFV may filter much. */
    public List<Child> splitTinyFraction(MasterPoint point) {
        int[] counts = point.fractionalCounts(Tolerance.LEAST_COUNT);
        if (counts.length == 0) {
            return List.of();
        }
        var single = new Proposal(new int[] {counts[0]}, 1);
        Branch branch = branch(single, key(single, point), point);
        return List.of(branch.down(), branch.up());
    }

    /** Records what one side of a branch has gained. */
    public void learn(Child child, double gain) {
        pseudocosts.record(child.key, child.bound.sign() > 0, child.distance, gain);
    }

    private List<Branch> candidates(ColumnGeneration relaxation, MasterPoint point) {
        Map<Pseudocosts.Key, Branch> branches = new LinkedHashMap<>();
        for (BranchingRule rule : rules) {
            rule.propose(point, relaxation.pricedRows(), proposal -> {
                if (MasterPoint.isFractional(point.total(proposal.counts()))) {
                    branches.computeIfAbsent(key(proposal, point), key -> branch(proposal, key, point));
                }
            });
        }
        return new ArrayList<>(branches.values());
    }

    private static Pseudocosts.Key key(Proposal proposal, MasterPoint point) {
        var positive = new BitSet();
        for (int j : proposal.counts()) {
            positive.set(j, point.count(j) > 0);
        }
        return new Pseudocosts.Key(positive, proposal.counts().length == 1);
    }

    private Branch branch(Proposal proposal, Pseudocosts.Key key, MasterPoint point) {
        double total = point.total(proposal.counts());
        var down = new Child(BranchingBound.atMost(proposal.counts(), Math.floor(total)), key, total);
        var up = new Child(BranchingBound.atLeast(proposal.counts(), Math.ceil(total)), key, total);
        down.gain = down.distance * pseudocosts.perUnit(key, false, proposal.promise());
        up.gain = up.distance * pseudocosts.perUnit(key, true, proposal.promise());
        return new Branch(down, up);
    }

    private void tryOut(Child child, ColumnGeneration relaxation, double value, double room) {
        child.gain = Math.max(0, Math.min(room, relaxation.estimate(child.bound, PIVOTS, value + room) - value));
        learn(child, child.gain);
    }
}
