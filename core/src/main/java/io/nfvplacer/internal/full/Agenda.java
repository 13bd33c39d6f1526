package io.nfvplacer.internal.full;

import io.nfvplacer.internal.master.Limit;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The subproblems that are still open, and the bound that follows from them. Thread-safe. */
final class Agenda {
    private static final long POLL_MILLIS = 5;

    private final Incumbent incumbent;
    private final PriorityQueue<Subproblem> waiting = new PriorityQueue<>();
    private final List<Subproblem> taken = new ArrayList<>();
    private double abandoned = Double.POSITIVE_INFINITY;

    /** Limits, and a lower bound on the plans within them. */
    record Subproblem(List<Limit> limits, double bound) implements Comparable<Subproblem> {
        @Override
        public int compareTo(Subproblem other) {
            return Double.compare(bound, other.bound);
        }
    }

    /** Starts with the whole problem. */
    Agenda(Incumbent incumbent) {
        this.incumbent = incumbent;
        waiting.add(new Subproblem(List.of(), 0));
    }

    /**
     * The next subproblem, unless none is left or the run must stop. A child of the last one is cheaper to solve and
     * nearer to a plan, so it goes first while it is in the better half of the gap. Otherwise the least bound does.
     */
    synchronized Optional<Subproblem> take(@Nullable Subproblem child, Monitor monitor) {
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
        boolean plunge = child != null
                && 2 * child.bound() <= waiting.element().bound() + incumbent.cost()
                && waiting.remove(child);
        Subproblem next = plunge ? Objects.requireNonNull(child) : waiting.remove();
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
        incumbent.raiseBound(Math.min(least, incumbent.cost()));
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
