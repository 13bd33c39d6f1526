package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Cascade.Inlet;
import io.nfvplacer.internal.bilevel.scenario.Cascade.Stage;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A cascade's leak as columns and rows. The defender chooses a cut, with a binary y for each stage that says whether it
 * lies behind it. The leak is the cut's capacity less the tolls that count, and a toll counts only where y is 1.
 *
 * <p>The tight form adds what holds for some minimum cut. No more is filtered at and ahead of a stage than the cut lets
 * in there. A stage with a single feeder is behind the cut if that is. A branch with a single outlet is behind the cut
 * only if what it feeds is. A stage that no plan can keep from filling its outlets is never behind it.
 */
final class CutChoice {
    /** How the cut is chosen. */
    enum Form {
        /** By binaries, with no further rows. */
        PLAIN,
        /** By binaries, in the tight form. */
        TIGHT,
        /** As it is best at the reference plan. This needs no binary, and overstates the leak of other plans. */
        SETTLED
    }

    private final Draft draft;
    private final Form form;
    private final List<Stage> stages;
    private final Cascade.Cut cut;
    private final BitSet[] ancestors;
    private final BitSet branches = new BitSet();
    private final double[] outflow;
    private final List<Sum> behind = new ArrayList<>();

    private CutChoice(Draft draft, Cascade cascade, Form form) {
        this.draft = draft;
        this.form = form;
        stages = cascade.stages();
        cut = cascade.cut(draft::value);
        ancestors = new BitSet[stages.size()];
        outflow = new double[stages.size()];
        for (int v = 0; v < ancestors.length; v++) {
            ancestors[v] = new BitSet();
            ancestors[v].set(v);
            for (Inlet inlet : stages.get(v).inlets()) {
                if (inlet.from() != Cascade.SOURCE) {
                    ancestors[v].or(ancestors[inlet.from()]);
                    outflow[inlet.from()] += inlet.capacity();
                }
            }
        }
        if (form != Form.PLAIN) {
            findBranches();
        }
    }

    /** A sum that the defender can bring down to the cascade's leak, and no further unless that is 0. */
    static Sum leak(Draft draft, Cascade cascade, Form form) {
        return new CutChoice(draft, cascade, form).write();
    }

    // A branch is a stage and its ancestors, if only one arc leaves them. Behind the cut it is of use only with its
    // heir.
    private void findBranches() {
        for (int u = stages.size() - 2; u >= 0; u--) {
            int exits = 0;
            int heir = u;
            for (int v = ancestors[u].nextClearBit(0); v < stages.size(); v = ancestors[u].nextClearBit(v + 1)) {
                for (Inlet inlet : stages.get(v).inlets()) {
                    if (inlet.from() != Cascade.SOURCE && ancestors[u].get(inlet.from())) {
                        exits++;
                        heir = v;
                    }
                }
            }
            branches.set(u, exits == 1);
            if (exits == 1 && !cut.behind().get(heir)) {
                cut.behind().andNot(ancestors[u]);
            }
        }
    }

    private Sum write() {
        List<Sum> balances = new ArrayList<>();
        var passed = new Sum();
        for (int v = 0; v < stages.size(); v++) {
            behind.add(side(v));
            var balance = new Sum();
            for (Inlet inlet : stages.get(v).inlets()) {
                balance.add(crossing(inlet, v), 1);
            }
            Sum filtered = filtered(v);
            balances.add(balance.add(filtered, -1));
            if (v == stages.size() - 1 || (form != Form.PLAIN && !filtered.isConstant())) {
                passed = new Sum();
                for (int u : Indices.of(ancestors[v])) {
                    passed.add(balances.get(u), 1);
                }
                if (v < stages.size() - 1) {
                    draft.require(passed, new Sum());
                }
            }
        }
        return passed;
    }

    private Sum side(int v) {
        double now = cut.behind().get(v) ? 1 : 0;
        if (v == stages.size() - 1 || form == Form.SETTLED) {
            return Sum.constant(now);
        }
        return form == Form.TIGHT && isAlwaysFull(v) ? Sum.constant(0) : draft.add(Column.integer(1, 0), now);
    }

    private boolean isAlwaysFull(int v) {
        double arriving = 0;
        for (Inlet inlet : stages.get(v).inlets()) {
            arriving += sideOf(inlet.from()).is(0) && Double.isFinite(inlet.capacity()) ? inlet.capacity() : 0;
        }
        return Tolerance.exceeds(arriving, outflow[v] + draft.most(stages.get(v).toll()));
    }

    private Sum sideOf(int stage) {
        return stage == Cascade.SOURCE ? Sum.constant(0) : behind.get(stage);
    }

    // An inlet's capacity if it crosses the cut, and otherwise 0.
    private Sum crossing(Inlet inlet, int v) {
        Sum tail = sideOf(inlet.from());
        Sum head = behind.get(v);
        if (Double.isInfinite(inlet.capacity())) {
            draft.require(tail, head);
            return new Sum();
        } else if (tail.is(1) || head.is(0)) {
            return new Sum();
        }
        Sum crosses = head.minus(tail);
        if (!tail.is(0) && !head.is(1)) {
            if (form == Form.TIGHT && (stages.get(v).inlets().size() == 1 || branches.get(inlet.from()))) {
                draft.require(head, tail);
            } else {
                Sum difference = crosses;
                crosses = draft.add(Column.continuous(1, 0), Math.max(0, draft.value(difference)));
                draft.require(crosses, difference);
            }
        }
        return new Sum().add(crosses, inlet.capacity());
    }

    // The part of a stage's toll that counts.
    private Sum filtered(int v) {
        Stage stage = stages.get(v);
        double most = Math.min(stage.reach(), draft.most(stage.toll()));
        if (most == 0 || behind.get(v).is(0)) {
            return new Sum();
        } else if (v == stages.size() - 1) {
            return draft.toll(stage.toll());
        }
        Sum counted = draft.add(Column.continuous(most, 0), cut.behind().get(v) ? cut.paid()[v] : 0);
        draft.require(draft.toll(stage.toll()), counted);
        if (!behind.get(v).isConstant()) {
            draft.require(new Sum().add(behind.get(v), most), counted);
        }
        return counted;
    }
}
