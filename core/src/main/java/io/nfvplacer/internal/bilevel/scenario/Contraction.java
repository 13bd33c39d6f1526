package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.bilevel.scenario.Cascade.Inlet;
import io.nfvplacer.internal.bilevel.scenario.Cascade.Stage;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Shrinks a cascade to its bottlenecks. An arc that can carry all that reaches its tail is in no cut that matters. If
 * it is also the only way out of its tail, or the only way into its head, the two stages become one, which still passes
 * on whatever enters it less its toll.
 */
final class Contraction {
    private final List<Part> parts = new ArrayList<>();

    private static final class Part {
        final SortedMap<Integer, Double> in = new TreeMap<>();
        final SortedMap<Integer, Double> out = new TreeMap<>();
        Toll toll = Toll.NONE;
        double reach;
    }

    private Contraction(Cascade cascade) {
        for (Stage stage : cascade.stages()) {
            int v = parts.size();
            var part = new Part();
            parts.add(part);
            part.toll = stage.toll();
            for (Inlet inlet : stage.inlets()) {
                connect(inlet.from(), v, inlet.capacity());
                part.reach = Math.min(inlet.capacity(), reach(inlet.from()));
            }
            if (stage.inlets().size() > 1) {
                part.reach = cascade.network(v + 1).send(0, v + 1, Double.POSITIVE_INFINITY, Monitor.NONE);
            }
        }
    }

    static Cascade of(Cascade cascade) {
        var contraction = new Contraction(cascade);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int v = 0; v < cascade.victim(); v++) {
                changed |= contraction.remove(v);
            }
        }
        return contraction.result();
    }

    private boolean remove(int v) {
        Part part = parts.get(v);
        if (part.out.size() == 1 && isWide(v, part.out.firstKey())) {
            int next = part.out.firstKey();
            Part heir = parts.get(next);
            heir.toll = heir.toll.plus(part.reach < heir.reach ? part.toll.atMost(part.reach) : part.toll);
            part.in.forEach((from, capacity) -> connect(from, next, capacity));
        } else if (part.in.size() == 1 && isWide(part.in.firstKey(), v)) {
            int before = part.in.firstKey();
            parts.get(before).toll = parts.get(before).toll.plus(part.toll);
            part.out.forEach((to, capacity) -> connect(before, to, Math.min(capacity, part.reach)));
        } else if (part.toll.isNone() && part.in.size() == 1 && part.out.size() == 1) {
            int next = part.out.firstKey();
            connect(part.in.firstKey(), next, Math.min(part.reach, capacity(v, next)));
        } else {
            return false;
        }
        part.in.keySet().stream()
                .filter(from -> from != Cascade.SOURCE)
                .forEach(from -> parts.get(from).out.remove(v));
        part.out.keySet().forEach(to -> parts.get(to).in.remove(v));
        part.in.clear();
        part.out.clear();
        return true;
    }

    private void connect(int from, int to, double capacity) {
        parts.get(to).in.merge(from, capacity, Double::sum);
        if (from != Cascade.SOURCE) {
            parts.get(from).out.merge(to, capacity, Double::sum);
        }
    }

    private double capacity(int from, int to) {
        return parts.get(to).in.getOrDefault(from, 0.0);
    }

    private double reach(int v) {
        return v == Cascade.SOURCE ? Double.POSITIVE_INFINITY : parts.get(v).reach;
    }

    private boolean isWide(int from, int to) {
        return from != Cascade.SOURCE && capacity(from, to) >= reach(from) * (1 - Tolerance.NOISE / 1000);
    }

    private Cascade result() {
        List<Stage> stages = new ArrayList<>();
        int[] position = new int[parts.size()];
        for (int v = 0; v < position.length; v++) {
            position[v] = stages.size();
            List<Inlet> inlets = new ArrayList<>();
            for (int from : parts.get(v).in.keySet()) {
                inlets.add(new Inlet(
                        from == Cascade.SOURCE ? from : position[from],
                        isWide(from, v) ? Double.POSITIVE_INFINITY : capacity(from, v)));
            }
            if (!inlets.isEmpty()) {
                stages.add(new Stage(inlets, parts.get(v).toll, parts.get(v).reach));
            }
        }
        return new Cascade(stages);
    }
}
