package io.nfvplacer.internal.full;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.LightestPathOracle;
import io.nfvplacer.internal.program.PathSeparator;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Tally;
import io.nfvplacer.spi.Monitor;

/** The paper's two methods and the analyst's one. They get no extra cuts, reductions or heuristics, and no handicap. */
public enum Baseline {
    /** Every row (1.3) up front. */
    EXP {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, Tally tally) {
            PathEnumeration.addRows(program, monitor, tally);
        }
    },
    /** Each flood's fewest-hop path; the others are separated at integer solutions. */
    LCG {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, Tally tally) {
            Problem problem = program.problem();
            var oracle = new LightestPathOracle(problem.graph());
            double[] nothing = new double[problem.nodeCount()];
            for (int k : problem.threats()) {
                Flood flood = problem.flood(k);
                int[] path = oracle.lightest(flood.source(), flood.target(), nothing)
                        .orElseThrow()
                        .nodes();
                program.builder().addRow(program.pathRow(k, path));
                tally.pathRows().incrementAndGet();
            }
        }
    },
    /** Shortest-path potentials in place of (1.3). */
    COMPACT {
        @Override
        void addRows(PlacementProgram program, Monitor monitor, Tally tally) {
            for (int k : program.problem().threats()) {
                if (!monitor.shouldStop()) {
                    Potentials.add(program, k);
                }
            }
        }
    };

    abstract void addRows(PlacementProgram program, Monitor monitor, Tally tally);

    /** The program, which lacks rows if the run had to stop meanwhile. */
    public PlacementProgram formulate(Problem problem, Monitor monitor, Tally tally) {
        var program = new PlacementProgram(problem, Scope.whole(problem), 1);
        addRows(program, monitor, tally);
        return program;
    }

    /** Solves, and tells whether the backend called the program infeasible. */
    boolean search(Problem problem, Run run, Incumbent incumbent) {
        PlacementProgram program = formulate(problem, run, run.tally());
        return Proof.seek(run, incumbent, program, Long.MAX_VALUE, (search, tolerance) -> {
            if (this == LCG) {
                search.lazyRows(new PathSeparator(program, tolerance, run.tally()));
            }
        });
    }
}
