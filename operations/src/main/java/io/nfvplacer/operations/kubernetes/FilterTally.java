package io.nfvplacer.operations.kubernetes;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** The pods of one NFV type at one node, by state. Only its package changes it. */
public final class FilterTally {
    private final Map<Pod.State, Long> byState = new EnumMap<>(Pod.State.class);
    private final Map<String, Long> byNamespace = new TreeMap<>();

    FilterTally() {}

    void add(Pod.State state, String namespace) {
        byState.merge(state, 1L, Long::sum);
        if (state != Pod.State.UNSCHEDULED && !namespace.isEmpty()) {
            byNamespace.merge(namespace, 1L, Long::sum);
        }
    }

    /** Those that take traffic. */
    public long ready() {
        return byState.getOrDefault(Pod.State.READY, 0L);
    }

    /** Those that have a host, and should be ready soon. */
    public long starting() {
        return byState.getOrDefault(Pod.State.STARTING, 0L);
    }

    /** Those that have a host, and do not work. */
    public long down() {
        return byState.getOrDefault(Pod.State.FAILING, 0L);
    }

    /** Those that wait for a host. */
    public long unscheduled() {
        return byState.getOrDefault(Pod.State.UNSCHEDULED, 0L);
    }

    long installed() {
        return ready() + starting();
    }

    /** Those that have a host, by namespace. */
    Map<String, Long> byNamespace() {
        return byNamespace;
    }
}
