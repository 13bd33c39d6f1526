package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as parts of attacks on node cuts, with the NFVs of each node. The last move can be undone. Mutable. */
final class CutAssignment {
    private final MasterProblem problem;
    private final LoadedNode[] nodes;
    private final int[] classOf;
    private final int[] level;

    /** By attack. */
    private final @Nullable Part[] parts;

    private double cost;
    private double linearCost;

    /** By level. */
    private final double[] leak;

    private long work;

    // The state before the move, of what the move has touched.
    private final List<LoadedNode> touched = new ArrayList<>();
    private final boolean[] isTouched;
    private final int[] moved;
    private final @Nullable Part[] partsBefore;
    private final double[] leakBefore;
    private int movedCount;
    private double costBefore;
    private double linearCostBefore;

    /** So much of an attack is filtered at every node of a cut. The attack's earlier parts follow. */
    record Part(CandidateCut cut, double amount, @Nullable Part next) {}

    /** The parts of each attack, and the mixes of each node that starts anything. */
    record Checkpoint(@Nullable Part[] parts, Map<Integer, int[]> mixes) {}

    CutAssignment(MasterProblem problem, LoadedNode[] nodes) {
        this.problem = problem;
        this.nodes = nodes;
        parts = new Part[problem.attackCount()];
        partsBefore = new Part[parts.length];
        moved = new int[parts.length];
        classOf = new int[parts.length];
        Arrays.setAll(classOf, problem::classOf);
        level = new int[parts.length];
        Arrays.setAll(level, problem::level);
        leak = new double[problem.objective().levels()];
        leakBefore = new double[leak.length];
        isTouched = new boolean[nodes.length];
    }

    double cost() {
        return cost;
    }

    /** The cost if NFVs could be divided. */
    double linearCost() {
        return linearCost;
    }

    /** By level. Do not change the array. */
    double[] leaks() {
        return leak;
    }

    @Nullable
    Part parts(int k) {
        return parts[k];
    }

    boolean leaks(int k) {
        for (Part part = parts[k]; part != null; part = part.next()) {
            if (part.cut().isLeak()) {
                return true;
            }
        }
        return false;
    }

    long work() {
        return work;
    }

    /** Begins a move. */
    void begin() {
        for (LoadedNode node : touched) {
            isTouched[node.number] = false;
            node.ceiling = Double.POSITIVE_INFINITY;
        }
        touched.clear();
        movedCount = 0;
        costBefore = cost;
        linearCostBefore = linearCost;
        System.arraycopy(leak, 0, leakBefore, 0, leak.length);
    }

    private void touch(LoadedNode node) {
        if (!isTouched[node.number]) {
            isTouched[node.number] = true;
            touched.add(node);
            node.save();
            work += 20 + 15L * node.idle.length;
        }
    }

    /** Keeps a node's cost at most this during the move. */
    void cap(LoadedNode node, double ceiling) {
        touch(node);
        node.ceiling = ceiling;
    }

    /** Takes an attack out, unless the move has done so already. {@link #trim} must follow. */
    void remove(int k) {
        if (parts[k] != null) {
            partsBefore[movedCount] = parts[k];
            moved[movedCount++] = k;
            for (Part part = parts[k]; part != null; part = part.next()) {
                count(k, part.cut(), -part.amount());
                for (LoadedNode node : part.cut().nodes) {
                    touch(node);
                    node.filterUnchecked(classOf[k], -part.amount());
                    node.attacks.clear(k);
                }
            }
            parts[k] = null;
        }
    }

    /** Takes out all attacks that a node filters. */
    void empty(LoadedNode node) {
        touch(node);
        for (int k = node.attacks.nextSetBit(0); k >= 0; k = node.attacks.nextSetBit(k + 1)) {
            remove(k);
        }
    }

    /** How many attacks the move has taken out. */
    int removedCount() {
        return movedCount;
    }

    int removed(int i) {
        return moved[i];
    }

    /** Stops the NFVs that the move has left without use. */
    void trim() {
        for (LoadedNode node : touched) {
            cost -= node.cost();
            node.trim();
            cost += node.cost();
        }
    }

    /** Starts what gives a class this much idle capacity at a node, and tells whether that fits. */
    boolean buy(LoadedNode node, int c, double amount) {
        touch(node);
        cost -= node.cost();
        boolean fits = node.buy(c, amount);
        cost += node.cost();
        return fits;
    }

    /** Assigns more of a removed attack to a cut that has the idle capacity. */
    void assign(int k, CandidateCut cut, double amount) {
        Part last = parts[k];
        parts[k] = last != null && last.cut().equals(cut)
                ? new Part(cut, last.amount() + amount, last.next())
                : new Part(cut, amount, last);
        filter(k, cut, amount);
        for (LoadedNode node : cut.nodes) {
            node.attacks.set(k);
        }
    }

    /** Moves an attack's earlier parts into the spare capacity of its last, which frees what they took elsewhere. */
    void consolidate(int k, Part last) {
        CandidateCut cut = last.cut();
        double total = last.amount();
        Part kept = null;
        list(k, false);
        for (Part part = last.next(); part != null; part = part.next()) {
            double shifted = part.amount();
            for (int at = 0; at < cut.nodes.length; at++) {
                if (Arrays.binarySearch(part.cut().numbers, cut.numbers[at]) < 0) {
                    shifted = Math.min(shifted, cut.nodes[at].idle[classOf[k]]);
                }
            }
            shifted = shifted > Tolerance.NOISE ? shifted : 0;
            if (shifted > 0) {
                filter(k, part.cut(), -shifted);
                filter(k, cut, shifted);
                total += shifted;
            }
            kept = shifted < part.amount() ? new Part(part.cut(), part.amount() - shifted, kept) : kept;
        }
        parts[k] = new Part(cut, total, kept);
        list(k, true);
    }

    private void filter(int k, CandidateCut cut, double amount) {
        count(k, cut, amount);
        for (LoadedNode node : cut.nodes) {
            touch(node);
            node.filter(classOf[k], amount);
        }
    }

    private void count(int k, CandidateCut cut, double amount) {
        if (cut.isLeak()) {
            leak[level[k]] += amount;
        } else {
            linearCost += cut.rate[classOf[k]] * amount;
        }
        work += 20 + 15L * cut.nodes.length;
    }

    /** Returns to the state before the move. */
    void undo() {
        for (int i = 0; i < movedCount; i++) {
            int k = moved[i];
            list(k, false);
            parts[k] = partsBefore[i];
            list(k, true);
        }
        touched.forEach(LoadedNode::revert);
        cost = costBefore;
        linearCost = linearCostBefore;
        System.arraycopy(leakBefore, 0, leak, 0, leak.length);
    }

    private void list(int k, boolean listed) {
        for (Part part = parts[k]; part != null; part = part.next()) {
            for (LoadedNode node : part.cut().nodes) {
                node.attacks.set(k, listed);
            }
        }
    }

    Checkpoint snapshot() {
        Map<Integer, int[]> mixes = new HashMap<>();
        for (LoadedNode node : nodes) {
            if (!node.attacks.isEmpty()) {
                mixes.put(node.number, node.mixes());
            }
        }
        work += parts.length + 10L * nodes.length;
        return new Checkpoint(parts.clone(), mixes);
    }

    /**
     * Starts afresh from a snapshot. A node for which it has no mixes gets what its load needs, and those where that does
     * not fit are returned.
     */
    List<LoadedNode> load(Checkpoint snapshot) {
        begin();
        Arrays.stream(nodes).forEach(LoadedNode::clear);
        Arrays.fill(leak, 0);
        linearCost = 0;
        cost = 0;
        for (int k : problem.attacks()) {
            parts[k] = snapshot.parts()[k];
            list(k, true);
            for (Part part = parts[k]; part != null; part = part.next()) {
                count(k, part.cut(), part.amount());
                for (LoadedNode node : part.cut().nodes) {
                    node.filterUnchecked(classOf[k], part.amount());
                }
            }
        }
        List<LoadedNode> overloaded = new ArrayList<>();
        for (LoadedNode node : nodes) {
            int[] mixes = snapshot.mixes().get(node.number);
            if (mixes != null) {
                node.run(mixes);
            } else if (!node.attacks.isEmpty() && !node.provideForLoad()) {
                overloaded.add(node);
            }
            cost += node.cost();
        }
        return overloaded;
    }

    IndexedPlan plan(Checkpoint snapshot) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        snapshot.mixes().forEach((v, mixes) -> nodes[v].addStartsTo(starts, mixes));
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int k : problem.attacks()) {
            for (Part part = snapshot.parts()[k]; part != null; part = part.next()) {
                for (int v : part.cut().numbers) {
                    shares.add(new IndexedPlan.Share(k, v, part.amount()));
                }
            }
        }
        return new IndexedPlan(starts, shares).addedUp();
    }
}
