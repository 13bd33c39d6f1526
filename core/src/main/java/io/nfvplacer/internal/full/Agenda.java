package io.nfvplacer.internal.full;

import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** The subproblems that are still open, and the bound that follows from them. Thread-safe. */
final class Agenda {
    private static final long POLL_MILLIS = 5;

    private final Incumbent incumbent;
    private final PriorityQueue<Subproblem> waiting = new PriorityQueue<>();
    private final List<Subproblem> taken = new ArrayList<>();
    private double abandoned = Double.POSITIVE_INFINITY;

    /** A lower bound on the plans within some limits. It equals only itself. */
    static final class Subproblem implements Comparable<Subproblem> {
        private final double bound;
        private final List<Limit> limits;

        Subproblem(double bound, List<Limit> limits) {
            this.bound = bound;
            this.limits = limits;
        }

        double bound() {
            return bound;
        }

        List<Limit> limits() {
            return limits;
        }

        @Override
        public int compareTo(Subproblem other) {
            return Double.compare(bound, other.bound);
        }
    }

    /** Starts with the whole instance. */
    Agenda(Incumbent incumbent) {
        this.incumbent = incumbent;
        waiting.add(new Subproblem(0, List.of()));
    }

    /**
     * The next subproblem, unless none is left or the run must stop: the last of a thread's recent ones that still
     * waits, since its master is near to solving it, or else the one of the least bound.
     */
    synchronized Optional<Subproblem> take(Deque<Subproblem> recent, Monitor monitor) {
        while (waiting.isEmpty() && !taken.isEmpty() && !monitor.shouldStop()) {
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            }
        }
        if (waiting.isEmpty() || monitor.shouldStop()) {
            return Optional.empty();
        }
        Subproblem next = recent.pollLast();
        while (next != null && !waiting.remove(next)) {
            next = recent.pollLast();
        }
        next = next == null ? waiting.remove() : next;
        taken.add(next);
        return Optional.of(next);
    }

    /** Replaces a subproblem by its parts, or by nothing if it cannot hold a better plan. */
    synchronized void settle(Subproblem done, List<Subproblem> parts) {
        taken.remove(done);
        waiting.addAll(parts);
        double least = Math.min(
                abandoned,
                waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound());
        for (Subproblem other : taken) {
            least = Math.min(least, other.bound());
        }
        notifyAll();
        incumbent.raiseBound(Math.min(least, incumbent.value()));
    }

    /** Gives up a subproblem that could be neither ruled out nor split. The overall bound never passes its own. */
    synchronized void abandon(Subproblem done, double bound) {
        abandoned = Math.min(abandoned, bound);
        settle(done, List.of());
    }

    /** Whether every subproblem is settled or abandoned. */
    synchronized boolean isEmpty() {
        return waiting.isEmpty() && taken.isEmpty();
    }
}
