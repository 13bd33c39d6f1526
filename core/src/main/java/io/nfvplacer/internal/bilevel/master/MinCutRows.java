package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.InArc;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.Stage;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The leak of a {@link FixedShareNetwork} as columns and rows, by max-flow min-cut duality. The defender chooses a cut,
 * with a binary y for each stage that says whether it lies behind it. The leak is the cut's capacity less the losses
 * where y is 1.
 *
 * <p>The tight form adds rows that some minimum cut keeps. No more is filtered at and ahead of a stage than the cut
 * lets in there. A stage with one predecessor is behind the cut if that is. A branch with one arc out is behind the cut
 * only if that arc's head is. A stage whose arcs out are full under every plan is never behind it.
 */
final class MinCutRows {
    /** How the cut is chosen. */
    enum Form {
        /** By binaries, with no further rows. */
        PLAIN,
        /** By binaries, in the tight form. */
        TIGHT,
        /** As it is best at the reference plan. This needs no binary, and overstates the leak of other plans. */
        SETTLED
    }

    private final MasterBuilder master;
    private final Form form;
    private final List<Stage> stages;
    private final FixedShareNetwork.Cut cut;
    private final BitSet[] ancestors;
    private final BitSet branches = new BitSet();
    private final double[] outflow;
    private final List<LinearExpression> behind = new ArrayList<>();

    private MinCutRows(MasterBuilder master, FixedShareNetwork network, Form form) {
        this.master = master;
        this.form = form;
        stages = network.stages();
        cut = network.cut(master::value);
        ancestors = new BitSet[stages.size()];
        outflow = new double[stages.size()];
        for (int v = 0; v < ancestors.length; v++) {
            ancestors[v] = new BitSet();
            ancestors[v].set(v);
            for (InArc inArc : stages.get(v).inArcs()) {
                if (inArc.from() != FixedShareNetwork.SOURCE) {
                    ancestors[v].or(ancestors[inArc.from()]);
                    outflow[inArc.from()] += inArc.capacity();
                }
            }
        }
        if (form != Form.PLAIN) {
            findBranches();
        }
    }

    /** A sum that the defender can bring down to the network's leak, and no further unless that is 0. */
    static LinearExpression leak(MasterBuilder master, FixedShareNetwork network, Form form) {
        return new MinCutRows(master, network, form).write();
    }

    // A branch is a stage and its ancestors, if only one arc leaves them. It counts only with that arc's head.
    private void findBranches() {
        for (int u = stages.size() - 2; u >= 0; u--) {
            int exits = 0;
            int successor = u;
            for (int v = ancestors[u].nextClearBit(0); v < stages.size(); v = ancestors[u].nextClearBit(v + 1)) {
                for (InArc inArc : stages.get(v).inArcs()) {
                    if (inArc.from() != FixedShareNetwork.SOURCE && ancestors[u].get(inArc.from())) {
                        exits++;
                        successor = v;
                    }
                }
            }
            branches.set(u, exits == 1);
            if (exits == 1 && !cut.behind().get(successor)) {
                cut.behind().andNot(ancestors[u]);
            }
        }
    }

    private LinearExpression write() {
        List<LinearExpression> balances = new ArrayList<>();
        var passed = new LinearExpression();
        for (int v = 0; v < stages.size(); v++) {
            behind.add(side(v));
            var balance = new LinearExpression();
            for (InArc inArc : stages.get(v).inArcs()) {
                balance.add(crossing(inArc, v), 1);
            }
            LinearExpression filtered = filtered(v);
            balances.add(balance.add(filtered, -1));
            if (v == stages.size() - 1 || (form != Form.PLAIN && !filtered.isConstant())) {
                passed = new LinearExpression();
                for (int u : Indices.of(ancestors[v])) {
                    passed.add(balances.get(u), 1);
                }
                if (v < stages.size() - 1) {
                    master.require(passed, new LinearExpression());
                }
            }
        }
        return passed;
    }

    private LinearExpression side(int v) {
        double now = cut.behind().get(v) ? 1 : 0;
        if (v == stages.size() - 1 || form == Form.SETTLED) {
            return LinearExpression.constant(now);
        }
        return form == Form.TIGHT && isAlwaysFull(v)
                ? LinearExpression.constant(0)
                : master.add(Column.integer(1, 0), now);
    }

    private boolean isAlwaysFull(int v) {
        double arriving = 0;
        for (InArc inArc : stages.get(v).inArcs()) {
            arriving += sideOf(inArc.from()).is(0) && Double.isFinite(inArc.capacity()) ? inArc.capacity() : 0;
        }
        return Tolerance.exceeds(
                arriving, outflow[v] + master.most(stages.get(v).loss()));
    }

    private LinearExpression sideOf(int stage) {
        return stage == FixedShareNetwork.SOURCE ? LinearExpression.constant(0) : behind.get(stage);
    }

    // An arc's capacity if it crosses the cut, and otherwise 0.
    private LinearExpression crossing(InArc inArc, int v) {
        LinearExpression tail = sideOf(inArc.from());
        LinearExpression head = behind.get(v);
        if (Double.isInfinite(inArc.capacity())) {
            master.require(tail, head);
            return new LinearExpression();
        } else if (tail.is(1) || head.is(0)) {
            return new LinearExpression();
        }
        LinearExpression crosses = head.minus(tail);
        if (!tail.is(0) && !head.is(1)) {
            if (form == Form.TIGHT && (stages.get(v).inArcs().size() == 1 || branches.get(inArc.from()))) {
                master.require(head, tail);
            } else {
                LinearExpression difference = crosses;
                crosses = master.add(Column.continuous(1, 0), Math.max(0, master.value(difference)));
                master.require(crosses, difference);
            }
        }
        return new LinearExpression().add(crosses, inArc.capacity());
    }

    // The part of a stage's loss that counts.
    private LinearExpression filtered(int v) {
        Stage stage = stages.get(v);
        double most = Math.min(stage.reach(), master.most(stage.loss()));
        if (most == 0 || behind.get(v).is(0)) {
            return new LinearExpression();
        } else if (v == stages.size() - 1) {
            return master.loss(stage.loss());
        }
        LinearExpression counted =
                master.add(Column.continuous(most, 0), cut.behind().get(v) ? cut.absorbed()[v] : 0);
        master.require(master.loss(stage.loss()), counted);
        if (!behind.get(v).isConstant()) {
            master.require(new LinearExpression().add(behind.get(v), most), counted);
        }
        return counted;
    }
}
