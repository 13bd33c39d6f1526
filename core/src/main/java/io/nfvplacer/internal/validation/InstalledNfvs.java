package io.nfvplacer.internal.validation;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What runs once a plan is carried out; see {@link Instance#withInstalled}. */
public final class InstalledNfvs {
    private final Instance instance;
    private final Map<String, Integer> nodeAt;
    private final Map<String, Integer> typeAt;
    /** For each node and type that the plan speaks of, how many run. */
    private final Map<List<String>, Long> counts = new LinkedHashMap<>();

    /** Begins with the installed NFVs that the plan keeps. Its nodes must be named by their ids. */
    private InstalledNfvs(Instance instance, Plan plan) {
        this.instance = instance;
        nodeAt = Validation.positions("nodes", instance.nodes(), Node::id);
        typeAt = Validation.positions("nfvTypes", instance.nfvTypes(), NfvType::id);
        // The plan's count overrules the instance's, which may still list what an even earlier plan stopped.
        Validation.each("installed", plan.installed(), entry -> counts.merge(key(entry), entry.count(), Math::max));
        Validation.each("unneeded", plan.unneeded(), entry -> add(entry, -entry.count()));
    }

    /** The instance once the plan's NFVs have started, and its unneeded ones have stopped. */
    public static Instance after(Instance instance, Plan written) {
        Plan plan = NodeNames.resolve(instance, written);
        var running = new InstalledNfvs(instance, plan);
        Validation.each("placement", plan.placement(), entry -> running.add(entry, entry.count()));
        return running.toInstance();
    }

    /** The instance without the NFVs that the plan knows to be stopped. Its nodes must be named by their ids. */
    public static Instance withoutStopped(Instance instance, Plan plan) {
        var running = new InstalledNfvs(instance, plan);
        running.counts.entrySet().removeIf(entry -> entry.getValue() >= running.listed(entry.getKey()));
        return running.counts.isEmpty() ? instance : running.toInstance();
    }

    private List<String> key(Placement entry) {
        Validation.resolve("type", "NFV type", entry.type(), typeAt);
        Validation.checkAmount("count", (double) entry.count());
        return List.of(entry.node(), entry.type());
    }

    private void add(Placement entry, long change) {
        List<String> key = key(entry);
        counts.put(key, Math.max(0, counts.getOrDefault(key, listed(key)) + change));
    }

    private int position(List<String> key) {
        return Validation.resolve("node", "node", key.get(0), nodeAt);
    }

    private long listed(List<String> key) {
        return instance.nodes().get(position(key)).installed().getOrDefault(key.get(1), 0L);
    }

    private Instance toInstance() {
        List<Node> nodes = new ArrayList<>(instance.nodes());
        counts.forEach((key, count) -> {
            int v = position(key);
            // A count of 0 stays where the instance lists the type, so that the next solution passes the stop on.
            if (count > 0 || listed(key) > 0) {
                nodes.set(v, nodes.get(v).withInstalled(key.get(1), count));
            }
        });
        return instance.toBuilder().nodes(nodes).build();
    }
}
