package io.nfvplacer.internal.full;

import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.program.FilteringScope;
import io.nfvplacer.internal.program.PathSeparator;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveResult;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** The paper's two methods and the analyst's one. They get no extra cuts, reductions or heuristics, and no handicap. */
public enum Baseline {
    /** Every row (1.3) up front. */
    EXP {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, SolveCounters counters) {
            PathEnumeration.addRows(program, monitor, counters);
        }
    },
    /** Each attack's fewest-hop path; the others are separated at integer solutions. */
    LCG {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, SolveCounters counters) {
            IndexedInstance instance = program.instance();
            var paths = new PathConstraints(instance);
            double[] nothing = new double[instance.nodeCount()];
            for (int k : instance.activeAttacks()) {
                program.builder()
                        .addRow(program.pathRow(k, paths.weakestPath(k, nothing).nodes()));
                counters.pathRows().incrementAndGet();
            }
        }
    },
    /** Shortest-path potentials in place of (1.3). */
    COMPACT {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, SolveCounters counters) {
            for (int k : program.instance().activeAttacks()) {
                if (!monitor.shouldStop()) {
                    Potentials.add(program, k);
                }
            }
        }
    };

    abstract void addRows(PlacementProgram program, Monitor monitor, SolveCounters counters);

    /** The program, which lacks rows if the call had to stop meanwhile. */
    public PlacementProgram formulate(IndexedInstance instance, Monitor monitor, SolveCounters counters) {
        var program = new PlacementProgram(instance, FilteringScope.whole(instance), 1);
        addRows(program, monitor, counters);
        return program;
    }

    /** Works until the incumbent is closed or the call must stop, and tells whether the instance is proven infeasible. */
    boolean search(
            IndexedInstance instance,
            SolveContext context,
            Incumbent incumbent,
            Function<MipSolve, SolveResult> solver) {
        PlacementProgram program = formulate(instance, context, context.counters());
        var infeasible = new AtomicBoolean();
        context.retryTighter(tolerance -> {
            MipSolve search = new MipSolve(
                            context.until(incumbent::isClosed),
                            program.builder().build())
                    .feasible(incumbent.best().isPresent())
                    .settings(request -> request.tolerance(tolerance).relativeGap(incumbent.wantedGap()))
                    .onSolution(values -> incumbent.offer(program.plan(values), "the backend"))
                    .onBound(incumbent::raiseBound);
            if (this == LCG) {
                search.lazyRows(new PathSeparator(program, tolerance, context.counters()));
            }
            Outcome outcome = solver.apply(search).outcome();
            // The backend's "infeasible" proves nothing, and its failure should not cost the caller a plan.
            if (incumbent.best().isEmpty() && !context.shouldStop()) {
                Feasibility feasibility = Shortfall.decide(instance, context);
                if (feasibility instanceof Feasibility.Possible possible) {
                    incumbent.offer(possible.plan(), "the elastic program");
                    if (outcome == Outcome.INFEASIBLE) {
                        context.reportFault("called a feasible program infeasible");
                    }
                }
                infeasible.set(feasibility instanceof Feasibility.Impossible);
            }
            return infeasible.get() || incumbent.isClosed();
        });
        return infeasible.get();
    }
}
