package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The extensive form of some cases: an instance in which each case is a scenario of its own, with copies of its attacks
 * that its failed node may not filter. Whatever solves or checks an instance thereby covers these cases. Immutable.
 */
public final class CaseExpansion {
    private final List<IndexedCase> cases;
    private final IndexedInstance instance;
    private final int[] originals;

    public CaseExpansion(IndexedInstance whole, List<IndexedCase> cases) {
        this.cases = List.copyOf(cases);
        List<IndexedAttack> copies = new ArrayList<>();
        IntStream.Builder copied = IntStream.builder();
        for (int c = 0; c < cases.size(); c++) {
            for (int k : whole.activeAttacks(cases.get(c).scenario())) {
                copies.add(whole.attack(k).in(c, cases.get(c).failed()));
                copied.add(k);
            }
        }
        instance = whole.withAttacks(copies);
        originals = copied.build().toArray();
    }

    public IndexedInstance instance() {
        return instance;
    }

    /** The attack that was copied. */
    public int original(int copy) {
        return originals[copy];
    }

    public IndexedCase caseOf(int copy) {
        return cases.get(instance.attack(copy).scenario());
    }

    /** The filtering of each case in a plan for the copies, in terms of the original attacks. */
    public SortedMap<IndexedCase, List<IndexedPlan.Share>> split(IndexedPlan plan) {
        SortedMap<IndexedCase, List<IndexedPlan.Share>> byCase = new TreeMap<>();
        for (IndexedPlan.Share share : plan.shares()) {
            byCase.computeIfAbsent(caseOf(share.attack()), key -> new ArrayList<>())
                    .add(new IndexedPlan.Share(originals[share.attack()], share.node(), share.amount()));
        }
        return byCase;
    }
}
