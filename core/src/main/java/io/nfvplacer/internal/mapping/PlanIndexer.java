package io.nfvplacer.internal.mapping;

import io.nfvplacer.Filtering;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.internal.validation.Validation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a plan that anyone may have written into indices and scaled amounts, or says what is wrong with it. */
public final class PlanIndexer {
    private final InstanceIndexer indexer;
    private final Map<List<Integer>, Long> beyondInstalled = new LinkedHashMap<>();
    private final List<IndexedPlan.Start> starts = new ArrayList<>();
    private final List<IndexedPlan.Share> shares = new ArrayList<>();

    /** Reads a plan whose filtering is by path, or else by attack. */
    public PlanIndexer(InstanceIndexer indexer, Plan plan, boolean byPath) {
        this.indexer = indexer;

        Validation.each("placement", plan.placement(), entry -> starts.add(start(entry)));
        Validation.each("installed", plan.installed(), entry -> {
            IndexedPlan.Start running = start(entry);
            long more = running.count() - indexer.indexed().catalogue().installed()[running.type()][running.node()];
            beyondInstalled.merge(List.of(running.node(), running.type()), more, Math::max);
        });
        Validation.each("unneeded", plan.unneeded(), entry -> {
            IndexedPlan.Start stopped = start(entry);
            beyondInstalled.computeIfPresent(
                    List.of(stopped.node(), stopped.type()), (at, more) -> more - stopped.count());
        });
        Validation.each("filtering", plan.filtering(), entry -> shares.add(share(entry, byPath)));
    }

    /** Only says what is wrong with a plan, if anything is. */
    public static void check(InstanceIndexer indexer, Plan plan, boolean byPath) {
        new PlanIndexer(indexer, plan, byPath).indexedPlan();
    }

    /** What the plan starts and filters. */
    public IndexedPlan indexedPlan() {
        return new IndexedPlan(starts, shares);
    }

    /** The plan's filtering alone, without that at barred nodes, which does not count. */
    public IndexedPlan counted() {
        return new IndexedPlan(
                List.of(),
                shares.stream()
                        .filter(share -> !indexer.indexed().isBarred(share.attack(), share.node()))
                        .toList());
    }

    /** The NFVs that run on top of the instance's: those that the plan starts, and those that only it knows and keeps. */
    public List<IndexedPlan.Start> running() {
        List<IndexedPlan.Start> running = new ArrayList<>(starts);
        beyondInstalled.forEach(
                (at, more) -> running.add(new IndexedPlan.Start(at.get(0), at.get(1), Math.max(0, more))));
        return running;
    }

    /** The catalogue in which all of those are installed, and nothing more can start. */
    public NfvCatalogue deployed() {
        return new IndexedPlan(running(), List.of()).deployed(indexer.indexed().catalogue());
    }

    private IndexedPlan.Start start(Placement entry) {
        Validation.checkAmount("count", (double) entry.count());
        return new IndexedPlan.Start(
                indexer.node("node", entry.node()), indexer.type("type", entry.type()), entry.count());
    }

    private IndexedPlan.Share share(Filtering entry, boolean byPath) {
        int k = indexer.attack("attack", entry.attack());
        int v = indexer.node("node", entry.node());
        Validation.checkAmount("capacity", entry.capacity());
        if (entry.path().isEmpty() == byPath) {
            throw new InvalidInputException(
                    "path",
                    byPath
                            ? "in the model arc-path, capacity serves one path. Give every filtering entry its path, or none and use node-arc."
                            : "in the model node-arc, capacity serves all of an attack's paths. Leave the paths out, or use arc-path.");
        }
        List<Integer> path =
                entry.path().stream().map(id -> indexer.node("path", id)).toList();
        if (byPath && !(isPath(indexer.indexed().attack(k), path) && path.contains(v))) {
            throw new InvalidInputException(
                    "path",
                    "this is no path of " + Words.quote(entry.attack()) + " through " + Words.quote(entry.node())
                            + ". List linked nodes from the attack's source to its target, each once.");
        }
        return new IndexedPlan.Share(k, v, entry.capacity() / indexer.units().traffic(), path);
    }

    private boolean isPath(IndexedAttack indexedAttack, List<Integer> path) {
        Digraph graph = indexer.indexed().graph();
        return path.get(0) == indexedAttack.source()
                && path.get(path.size() - 1) == indexedAttack.target()
                && Set.copyOf(path).size() == path.size()
                && IntStream.range(1, path.size()).allMatch(i -> graph.arc(path.get(i - 1), path.get(i)) >= 0);
    }
}
