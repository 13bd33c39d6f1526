package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Empties one to three sites that are near each other or serve the same attacks. Taking out a few attacks would never
 * free an NFV that hundreds share. The first site must usually come back smaller, and a node nearby may get an NFV
 * beforehand, to draw the attacks there. Not thread-safe.
 */
final class SiteRemoval {
    private static final int MOST_SITES = 3;
    private static final int LONGEST_WALK = 6;

    // Chances.
    private static final double ONE_CLASS = 0.3;
    private static final double SHRINKING = 0.7;
    private static final double REFITTING = 0.35;
    private static final double CLOSING = 0.3;
    private static final double OPENING = 0.4;
    private static final double WHOLE_END = 0.3;

    private final MasterProblem problem;
    private final Digraph[] directions;
    private final CutAssignment assignment;
    private final CandidateCuts candidates;
    private final LoadedNode[] nodes;
    private final SplittableRandom random;
    private final double budget;

    SiteRemoval(
            MasterProblem problem,
            CutAssignment assignment,
            CandidateCuts candidates,
            LoadedNode[] nodes,
            SplittableRandom random) {
        this.problem = problem;
        this.assignment = assignment;
        this.candidates = candidates;
        this.nodes = nodes;
        this.random = random;
        budget = problem.sideRows().budget();
        directions =
                new Digraph[] {problem.instance().graph(), problem.instance().reversedGraph()};
    }

    /** Ruins a part of the plan. If the given attack leaks, those that leak with it are taken out too. */
    void ruin(int suggested) {
        boolean leaks = assignment.leaks(suggested);
        if (leaks || random.nextDouble() < WHOLE_END) {
            for (int k : candidates.sharingEnd(suggested, random.nextBoolean())) {
                if (!leaks || assignment.leaks(k)) {
                    assignment.remove(k);
                }
            }
        }
        LoadedNode first = assignment.removedCount() > 0 && random.nextBoolean() ? relatedTo(suggested) : anySite();
        int k = first == null ? -1 : Indices.any(first.attacks, random);
        if (first == null || k < 0) {
            assignment.trim();
            return;
        }
        int onlyClass = random.nextDouble() < ONE_CLASS ? problem.classOf(k) : -1;
        double costBefore = first.cost();
        empty(first, onlyClass);
        for (int more = random.nextInt(MOST_SITES); more > 0; more--) {
            int other = assignment.removed(random.nextInt(assignment.removedCount()));
            LoadedNode site = random.nextBoolean() ? near(first, true) : relatedTo(other);
            if (site != null) {
                empty(site, onlyClass);
            }
        }
        assignment.trim();
        if (first.idle.length > 1 && random.nextDouble() < REFITTING) {
            // Classes compete for a small site's room, and the one that came first would otherwise get it back.
            int c = problem.classOf(assignment.removed(random.nextInt(assignment.removedCount())));
            first.costOfAdding(c, 4 * problem.largestCapacity() * random.nextDouble(), Double.POSITIVE_INFINITY);
            open(first, c, first.bestFit());
        } else if (random.nextDouble() < SHRINKING) {
            assignment.cap(first, random.nextDouble() < CLOSING ? 0 : Math.nextDown(costBefore));
        }
        for (int opened = 0; opened < 2 && random.nextDouble() < OPENING; opened++) {
            LoadedNode node = near(first, false);
            int other = assignment.removed(random.nextInt(assignment.removedCount()));
            if (node != null) {
                int c = problem.classOf(other);
                open(node, c, node.idle[c] + Math.min(problem.volume(other), random.nextDouble()));
            }
        }
    }

    private void empty(LoadedNode site, int onlyClass) {
        for (int k = site.attacks.nextSetBit(0); k >= 0; k = site.attacks.nextSetBit(k + 1)) {
            if (onlyClass < 0 || problem.classOf(k) == onlyClass) {
                assignment.remove(k);
            }
        }
    }

    private void open(LoadedNode node, int c, double amount) {
        if (node.costOfAdding(c, amount, 0) + assignment.cost() <= budget) {
            assignment.buy(node, c, amount);
        }
    }

    private @Nullable LoadedNode anySite() {
        for (int tries = 0; tries < 2 * nodes.length; tries++) {
            LoadedNode node = nodes[random.nextInt(nodes.length)];
            if (!node.attacks.isEmpty()) {
                return node;
            }
        }
        return null;
    }

    /** A site on a cut that could serve an attack. */
    private @Nullable LoadedNode relatedTo(int k) {
        for (int tries = 0; tries < 3; tries++) {
            CandidateCut cut = candidates.any(k);
            LoadedNode node = cut.isLeak() ? null : cut.nodes[random.nextInt(cut.nodes.length)];
            if (node != null && !node.attacks.isEmpty()) {
                return node;
            }
        }
        return null;
    }

    /** The end of a short random walk that does not turn back: a site, or else any node with room. */
    private @Nullable LoadedNode near(LoadedNode start, boolean site) {
        int previous = -1;
        int v = start.number;
        int least = site ? 1 : 1 + random.nextInt(LONGEST_WALK / 2);
        for (int steps = 1; steps <= (site ? 2 : 1) * LONGEST_WALK; steps++) {
            Digraph graph = directions[random.nextInt(2)];
            int degree = graph.firstOut(v + 1) - graph.firstOut(v);
            int choice = random.nextInt(Math.max(1, degree));
            for (int i = 0; i < Math.min(2, degree); i++) {
                int next = graph.head(graph.firstOut(v) + (choice + i) % degree);
                if (next != previous || degree == 1) {
                    previous = v;
                    v = next;
                    break;
                }
            }
            boolean suits = site ? !nodes[v].attacks.isEmpty() : nodes[v].rate[0] < Double.POSITIVE_INFINITY;
            if (suits && steps >= least && v != start.number) {
                return nodes[v];
            }
        }
        return null;
    }
}
