package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes a type off the offer if some NFVs of another can stand in for it everywhere: they filter as much of the same
 * attacks, in no more room, for no more money, and weigh no more in any side row. Installed NFVs stay.
 */
public final class TypeDominance implements Reduction {
    private final IndexedInstance instance;
    private final NfvCatalogue catalogue;
    private final IndexedInstance reduced;

    /** By type, one that stands in for it, or itself. */
    private final int[] substitute;

    public TypeDominance(IndexedInstance instance, Objective objective) {
        this.instance = instance;
        catalogue = instance.catalogue();
        SideRows sideRows = SideRows.of(instance, objective);
        BitSet[] handled = handledClasses();
        substitute = IntStream.range(0, catalogue.typeCount()).toArray();
        double[][] limits = catalogue.limits().clone();
        var gone = new BitSet();
        for (int n = substitute.length - 1; n >= 0; n--) {
            for (int m = 0; m < substitute.length && substitute[n] == n; m++) {
                if (m != n && substitute[m] == m && covers(handled[m], handled[n]) && dominates(m, n, sideRows)) {
                    substitute[n] = m;
                    limits[n] = new double[instance.nodeCount()];
                    gone.set(n, Arrays.stream(catalogue.installed()[n]).allMatch(count -> count == 0));
                }
            }
        }
        IndexedInstance limited = instance.withCatalogue(catalogue.withLimits(limits));
        reduced = gone.isEmpty()
                ? limited
                : limited.withAttacks(instance.attacks().stream()
                        .map(attack -> attack.handledBy(without(attack.types(), gone)))
                        .toList());
    }

    private BitSet[] handledClasses() {
        BitSet[] handled = new BitSet[catalogue.typeCount()];
        Arrays.setAll(handled, n -> new BitSet());
        for (int c = 0; c < instance.classes().count(); c++) {
            for (int n : instance.classes().types(c)) {
                handled[n].set(c);
            }
        }
        return handled;
    }

    private static boolean covers(BitSet larger, BitSet smaller) {
        return !smaller.isEmpty() && without(smaller, larger).isEmpty();
    }

    private static BitSet without(BitSet set, BitSet others) {
        var rest = (BitSet) set.clone();
        rest.andNot(others);
        return rest;
    }

    private double copies(int m, int n) {
        return Math.ceil(catalogue.capacity()[n] / catalogue.capacity()[m]);
    }

    private boolean dominates(int m, int n, SideRows sideRows) {
        double copies = copies(m, n);
        for (int r = 0; r < catalogue.need()[n].length; r++) {
            if (copies * catalogue.need()[m][r] > catalogue.need()[n][r]) {
                return false;
            }
        }
        for (int v = 0; v < instance.nodeCount(); v++) {
            // A limit that is below what fits would cap the stand-ins and the type's own NFVs together.
            boolean capped =
                    catalogue.limit(m, v) < catalogue.fitting(m, catalogue.spare()[v]);
            if (catalogue.limit(n, v) > 0
                    && (capped
                            || copies * catalogue.cost()[m][v] > catalogue.cost()[n][v]
                            || !sideRows.allowReplacing(n, v, copies, m, v))) {
                return false;
            }
        }
        return true;
    }

    /** How many types were taken off the offer. */
    public long dominated() {
        return IntStream.range(0, substitute.length)
                .filter(n -> substitute[n] != n)
                .count();
    }

    @Override
    public IndexedInstance reduced() {
        return reduced;
    }

    @Override
    public IndexedPlan reduce(IndexedPlan plan) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (IndexedPlan.Start start : plan.starts()) {
            int n = start.type();
            long count = start.count();
            for (; substitute[n] != n; n = substitute[n]) {
                count *= (long) copies(substitute[n], n);
            }
            starts.add(new IndexedPlan.Start(start.node(), n, count));
        }
        return new IndexedPlan(starts, plan.shares()).addedUp();
    }

    @Override
    public IndexedPlan restore(IndexedPlan plan) {
        return plan;
    }
}
