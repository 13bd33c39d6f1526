package io.nfvplacer.internal.mapping;

import io.nfvplacer.FloodedLink;
import io.nfvplacer.internal.advice.LinkFlooding;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The links that a plan lets flood, in the instance's terms and in words. */
public final class FloodedLinks {
    private FloodedLinks() {}

    /** The most overloaded first. A two-way link is listed once, in its worse direction. */
    public static List<FloodedLink> of(InstanceIndexer indexer, IndexedPlan plan) {
        Digraph graph = indexer.indexed().graph();
        Set<List<Integer>> listed = new HashSet<>();
        List<FloodedLink> links = new ArrayList<>();
        for (LinkFlooding.Flood flood : LinkFlooding.of(
                indexer.indexed(), plan, indexer.instance().nodes().size())) {
            int u = graph.tail(flood.arc());
            int v = graph.head(flood.arc());
            listed.add(List.of(u, v));
            if (indexer.instance().directed() || !listed.contains(List.of(v, u))) {
                links.add(describe(indexer, flood, u, v));
            }
        }
        return links;
    }

    private static FloodedLink describe(InstanceIndexer indexer, LinkFlooding.Flood flood, int u, int v) {
        double bandwidth = indexer.traffic(indexer.indexed().graph().bandwidth(flood.arc()));
        double volume = indexer.traffic(flood.volume());
        String from = indexer.nodeName(u);
        return new FloodedLink(
                indexer.nodeId(u),
                indexer.nodeId(v),
                bandwidth,
                volume,
                Words.printable("The link " + from + " → " + indexer.nodeName(v) + " carries " + Words.number(bandwidth)
                        + ", but up to " + Words.number(volume) + " can reach it unfiltered, on the way to "
                        + indexer.nodeName(
                                indexer.indexed().attack(flood.attack()).target())
                        + ". Honest traffic on it is then lost. Filter at " + from
                        + " or before it, have the upstream network drop the traffic, or add bandwidth."));
    }
}
