package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.WorkerThreads;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** {@link RuinAndRecreate} on other threads, each with its own seed. The search only hands them its latest point. */
public final class ParallelAnnealing implements PrimalHeuristic {
    /** Handing over a point takes no work, so this only spaces out the points. */
    private static final double HANDOVER_EFFORT = 1e-4;

    private final MasterProblem problem;
    private final Incumbent incumbent;
    private final BooleanSupplier stop;
    private final WorkerThreads workers;
    private final int threads;
    private final AtomicReference<MasterPoint> latest = new AtomicReference<>();

    /** So many threads start with the first point, and end when the condition holds. */
    public ParallelAnnealing(
            MasterProblem problem, Incumbent incumbent, BooleanSupplier stop, WorkerThreads workers, int threads) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.stop = stop;
        this.workers = workers;
        this.threads = threads;
    }

    @Override
    public double effort() {
        return HANDOVER_EFFORT;
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint point) {
        if (latest.getAndSet(point) == null) {
            for (int i = 1; i <= threads; i++) {
                long seed = i;
                workers.start(() -> anneal(seed));
            }
        }
        return 0;
    }

    private void anneal(long seed) {
        var annealing = new RuinAndRecreate(problem, incumbent, stop, seed);
        while (!stop.getAsBoolean()) {
            annealing.learnFrom(Objects.requireNonNull(latest.get()));
            annealing.anneal();
        }
    }
}
