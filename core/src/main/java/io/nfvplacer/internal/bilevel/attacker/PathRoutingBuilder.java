package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An arc-path routing that is built path by path, within every limit. Not thread-safe. */
final class PathRoutingBuilder {
    private final List<AttackPath> paths;
    private final double[] filtered;
    private final ResidualCapacities residual;
    private final double[] unsent;
    private final List<AttackFlow> attackFlows = new ArrayList<>();

    /** Starts with no traffic, given Σ_v δ_pv for each path. */
    PathRoutingBuilder(IndexedInstance network, List<AttackPath> paths, double[] filtered) {
        this.paths = paths;
        this.filtered = filtered;
        residual = new ResidualCapacities(network);
        unsent = network.attacks().stream().mapToDouble(IndexedAttack::volume).toArray();
    }

    /** How much more a path can carry. */
    double room(int p) {
        AttackPath path = paths.get(p);
        double room = Math.min(unsent[path.attack()], residual.into(path.nodes().get(0)));
        for (int arc : path.arcs()) {
            room = Math.min(room, residual.across(arc));
        }
        return room;
    }

    /** Sends as much of an amount as fits along a path that is not yet in use, if any of it gets past the filters. */
    void send(int p, double amount) {
        AttackPath path = paths.get(p);
        double sent = Math.min(amount, room(p));
        if (Tolerance.exceeds(sent, filtered[p])) {
            unsent[path.attack()] -= residual.enter(path.nodes().get(0), sent);
            List<AttackFlow.ArcFlow> arcFlows = new ArrayList<>();
            for (int arc : path.arcs()) {
                arcFlows.add(new AttackFlow.ArcFlow(arc, residual.cross(arc, sent)));
            }
            attackFlows.add(new AttackFlow(p, sent, sent - filtered[p], arcFlows));
        }
    }

    AttackerRouting routing() {
        attackFlows.sort(Comparator.comparingInt(AttackFlow::attack));
        return new AttackerRouting(attackFlows);
    }
}
