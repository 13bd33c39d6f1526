package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Strike;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** An arc-path routing that is built lane by lane, within every limit. Not thread-safe. */
final class Loading {
    private final List<Lane> lanes;
    private final double[] filtered;
    private final Headroom headroom;
    private final double[] unsent;
    private final List<Strike> strikes = new ArrayList<>();

    /** Starts with no traffic, given Σ_v δ_pv for each lane. */
    Loading(IndexedInstance network, List<Lane> lanes, double[] filtered) {
        this.lanes = lanes;
        this.filtered = filtered;
        headroom = new Headroom(network);
        unsent = network.attacks().stream().mapToDouble(IndexedAttack::volume).toArray();
    }

    /** How much more a lane can carry. */
    double room(int p) {
        Lane lane = lanes.get(p);
        double room = Math.min(unsent[lane.attack()], headroom.into(lane.nodes().get(0)));
        for (int arc : lane.arcs()) {
            room = Math.min(room, headroom.across(arc));
        }
        return room;
    }

    /** Sends as much of an amount as fits along a lane that is not yet in use, if any of it gets past the filters. */
    void send(int p, double amount) {
        Lane lane = lanes.get(p);
        double sent = Math.min(amount, room(p));
        if (Tolerance.exceeds(sent, filtered[p])) {
            unsent[lane.attack()] -= headroom.enter(lane.nodes().get(0), sent);
            List<Strike.Leg> legs = new ArrayList<>();
            for (int arc : lane.arcs()) {
                legs.add(new Strike.Leg(arc, headroom.cross(arc, sent)));
            }
            strikes.add(new Strike(p, sent, sent - filtered[p], legs));
        }
    }

    Assault assault() {
        strikes.sort(Comparator.comparingInt(Strike::attack));
        return new Assault(strikes);
    }
}
