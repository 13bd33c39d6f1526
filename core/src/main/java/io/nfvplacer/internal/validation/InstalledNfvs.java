package io.nfvplacer.internal.validation;

import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Turns an earlier plan into installed NFVs; see {@link Instance#withInstalled}. */
public final class InstalledNfvs {
    private final List<Node> nodes;
    private final Map<String, Integer> nodeAt;
    private final Map<String, Integer> typeAt;

    private InstalledNfvs(Instance instance) {
        nodes = new ArrayList<>(instance.nodes());
        nodeAt = Validation.positions("nodes", nodes, Node::id);
        typeAt = Validation.positions("nfvTypes", instance.nfvTypes(), NfvType::id);
    }

    public static List<Node> nodes(Instance instance, Plan earlier) {
        var handover = new InstalledNfvs(instance);
        // The instance may list the same running NFVs as the earlier solve saw, so those are not added twice.
        Validation.each("installed", earlier.installed(), entry -> handover.merge(entry, Math::max));
        Validation.each("placement", earlier.placement(), entry -> handover.merge(entry, Long::sum));
        return handover.nodes;
    }

    private void merge(Placement entry, BiFunction<Long, Long, Long> combine) {
        int v = Validation.resolve("node", "node", entry.node(), nodeAt);
        Validation.resolve("type", "NFV type", entry.type(), typeAt);
        Validation.checkAmount("count", (double) entry.count());
        long running = nodes.get(v).installed().getOrDefault(entry.type(), 0L);
        nodes.set(v, nodes.get(v).withInstalled(entry.type(), combine.apply(running, entry.count())));
    }
}
