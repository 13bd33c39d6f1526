package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Progress;
import io.nfvplacer.Solution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A best effort beside the {@link PrioritySequence} on HiGHS, in turn and in one warm JVM. Attacks take three priorities in
 * turn, and each instance loses room until about half of its volume leaks.
 */
public final class PriorityComparison {
    private static final int PRIORITIES = 3;
    private static final int BISECTIONS = 6;

    /** Leaks and costs that differ by less than this part of the larger, or of the volume, count as equal. */
    private static final double TOLERANCE = 1e-4;

    private PriorityComparison() {}

    /** Takes {@code WORKLOAD SECONDS}; see {@link Workload}. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("usage: priority FOLDER|field-NODESxDRAWS|carpet-NODESxDRAWS[,...] SECONDS");
            System.exit(2);
        }
        double limit = Double.parseDouble(args[1]);
        Options options = Contender.parse("auto", limit).options().withBestEffort(true);
        for (Instance other : Workload.of("field-50x2")) {
            Instance crowded = crowded(other);
            Placer.solve(crowded, options.withTimeLimit(Duration.ofMillis(300)));
            new PrioritySequence(crowded, PRIORITIES).solve("highs", 0.05);
        }
        System.out.println(
                "| instance | leaks | first plan, s | s | HiGHS, s | better plan |\n|---|---:|---:|---:|---:|---|");
        double[] seconds = new double[2];
        Workload.of(args[0]).forEach(instance -> race(crowded(instance), options, limit, seconds));
        System.out.printf(
                Locale.ROOT,
                "%nOn those that HiGHS proves, it takes %.2f s, and a best effort %.2f s.%n",
                seconds[1],
                seconds[0]);
    }

    private static void race(Instance instance, Options options, double limit, double[] seconds) {
        List<Progress> progress = new ArrayList<>();
        Solution ours = Placer.solve(instance, options.withListener(progress::add));
        var sequence = new PrioritySequence(instance, PRIORITIES);
        PrioritySequence.Result theirs = sequence.solve("highs-presolve", limit);
        if (theirs.proven()) {
            // With its presolver HiGHS at times calls a plan optimal that ours beats. That run does not count.
            boolean refuted = better(instance, ours, theirs.values()).startsWith("ours");
            PrioritySequence.Result plain = sequence.solve("highs", refuted ? limit : theirs.seconds());
            theirs = refuted || (plain.proven() && plain.seconds() < theirs.seconds()) ? plain : theirs;
        }
        if (theirs.proven()) {
            seconds[0] += ours.statistics().seconds();
            seconds[1] += theirs.seconds();
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f%% | %.3f | %s%.3f | %s%.3f | %s |%n",
                instance.name(),
                100 * ours.leak() / volume(instance),
                progress.stream()
                        .filter(report -> Double.isFinite(report.objective()))
                        .mapToDouble(Progress::seconds)
                        .min()
                        .orElseThrow(),
                Score.isProven(ours) ? "" : "> ",
                ours.statistics().seconds(),
                theirs.proven() ? "" : "> ",
                theirs.seconds(),
                better(instance, ours, theirs.values()));
    }

    private static String better(Instance instance, Solution ours, double[] theirs) {
        for (int p = 0; p <= PRIORITIES; p++) {
            double own = p < PRIORITIES ? ours.priorities().get(p).leak() : ours.cost();
            if (Math.abs(own - theirs[p]) > TOLERANCE * (p < PRIORITIES ? volume(instance) : own)) {
                return String.format(
                        Locale.ROOT,
                        "%s: %s %,.0f against %,.0f",
                        own < theirs[p] ? "ours" : "HiGHS",
                        p < PRIORITIES ? "leak " + (p + 1) : "cost",
                        own,
                        theirs[p]);
            }
        }
        return "equal";
    }

    /** Every node's room is scaled by one factor, which bisection on the greedy plan's leak finds. */
    static Instance crowded(Instance instance) {
        List<Attack> attacks = IntStream.range(0, instance.attacks().size())
                .mapToObj(k -> instance.attacks().get(k).withPriority(1 + k % PRIORITIES))
                .toList();
        Instance ranked = instance.toBuilder().attacks(attacks).build();
        Instance best = ranked;
        double nearest = Double.POSITIVE_INFINITY;
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double factor = (low + high) / 2;
            Instance trial = withRoom(ranked, factor);
            double excess =
                    Placer.solve(trial, Options.defaults().withBestEffort(true).withGap(1))
                                            .leak()
                                    / volume(trial)
                            - 0.5;
            low = excess > 0 ? factor : low;
            high = excess > 0 ? high : factor;
            best = Math.abs(excess) < nearest ? trial : best;
            nearest = Math.min(nearest, Math.abs(excess));
        }
        return best;
    }

    private static Instance withRoom(Instance instance, double factor) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : instance.nodes()) {
            Map<String, Double> room = new LinkedHashMap<>(node.resources());
            room.replaceAll(
                    (resource, amount) -> Math.max(used(instance, node, resource), Math.floor(factor * amount)));
            nodes.add(node.withResources(room));
        }
        return instance.toBuilder().nodes(nodes).build();
    }

    private static double volume(Instance instance) {
        return instance.attacks().stream().mapToDouble(Attack::volume).sum();
    }

    private static double used(Instance instance, Node node, String resource) {
        return instance.nfvTypes().stream()
                .mapToDouble(type -> node.installed().getOrDefault(type.id(), 0L)
                        * type.resources().getOrDefault(resource, 0.0))
                .sum();
    }
}
