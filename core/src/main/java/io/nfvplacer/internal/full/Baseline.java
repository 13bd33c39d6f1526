package io.nfvplacer.internal.full;

import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.program.PathSeparator;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.program.Scope;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.Monitor;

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
            var oracle = new LightestPathOracle(instance.graph());
            double[] nothing = new double[instance.nodeCount()];
            for (int k : instance.activeAttacks()) {
                IndexedAttack attack = instance.attack(k);
                int[] path = oracle.lightest(attack.source(), attack.target(), nothing)
                        .orElseThrow()
                        .nodes();
                program.builder().addRow(program.pathRow(k, path));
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

    /** The program, which lacks rows if the run had to stop meanwhile. */
    public PlacementProgram formulate(IndexedInstance instance, Monitor monitor, SolveCounters counters) {
        var program = new PlacementProgram(instance, Scope.whole(instance), 1);
        addRows(program, monitor, counters);
        return program;
    }

    /** Solves, and tells whether the backend called the program infeasible. */
    boolean search(IndexedInstance instance, SolveContext context, Incumbent incumbent) {
        PlacementProgram program = formulate(instance, context, context.counters());
        return Proof.seek(context, incumbent, program, Long.MAX_VALUE, (search, tolerance) -> {
            if (this == LCG) {
                search.lazyRows(new PathSeparator(program, tolerance, context.counters()));
            }
        });
    }
}
