package io.nfvplacer.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A case of a standing defence: one scenario, with at most one node whose NFVs have failed.
 *
 * @param failed a node, or {@link #NO_FAILURE}
 */
public record IndexedCase(int scenario, int failed) implements Comparable<IndexedCase> {
    public static final int NO_FAILURE = -1;

    /** The case of a scenario in which nothing has failed. */
    public static IndexedCase intact(int scenario) {
        return new IndexedCase(scenario, NO_FAILURE);
    }

    /** Each scenario intact and then, if wanted, without each node that could filter one of its attacks. */
    public static List<IndexedCase> all(IndexedInstance instance, boolean failures) {
        List<IndexedCase> cases = new ArrayList<>();
        for (int s = 0; s < instance.scenarioCount(); s++) {
            cases.add(intact(s));
        }
        for (int v = 0; failures && v < instance.nodeCount(); v++) {
            int node = v;
            for (int s = 0; s < instance.scenarioCount(); s++) {
                if (Arrays.stream(instance.activeAttacks(s)).anyMatch(k -> instance.mayFilter(k, node))) {
                    cases.add(new IndexedCase(s, v));
                }
            }
        }
        return cases;
    }

    public boolean isIntact() {
        return failed == NO_FAILURE;
    }

    @Override
    public int compareTo(IndexedCase other) {
        return failed != other.failed
                ? Integer.compare(failed, other.failed)
                : Integer.compare(scenario, other.scenario);
    }
}
