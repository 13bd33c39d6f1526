package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.rules.Victim;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Says in a few lines what a round changed and why, and what is wrong. */
public final class Narrative {
    private static final int MOST_NAMED = 6;

    /** A smaller change of a victim's volume is not worth a line. */
    private static final double NOTABLE = 0.01;

    private final Decision round;
    private final Counts before;
    private final SortedMap<Victim, Double> volumes;
    private final SortedMap<Victim, Double> volumesBefore;

    /** Compares a round with the one before it. */
    public Narrative(Decision round) {
        this.round = round;
        before = round.last.rounds == 0 ? round.census.running() : round.room.known(round.last.asked);
        volumes = Decision.byVictim(round.envelope.attacks(), Attack::volume);
        volumesBefore = Decision.byVictim(round.last.envelope.attacks(), Attack::volume);
    }

    /** The round's number and attacks, what changed, and what the rules stop. */
    public List<String> changes() {
        List<String> lines = new ArrayList<>();
        int measured = round.seen.attacks().size();
        int held = round.envelope.held().size() - measured;
        lines.add("round " + (round.last.rounds + 1) + ": " + count(measured, "attack") + " measured"
                + (held > 0 ? ", and " + held + " more held" : "") + ".");
        victims(lines);
        filters(lines);
        lines.add(rules());
        return List.copyOf(lines);
    }

    private void victims(List<String> lines) {
        List<String> grown = new ArrayList<>();
        List<String> shrunk = new ArrayList<>();
        SortedSet<Victim> all = new TreeSet<>(volumes.keySet());
        all.addAll(volumesBefore.keySet());
        for (Victim victim : all) {
            double now = volumes.getOrDefault(victim, 0.0);
            double then = volumesBefore.getOrDefault(victim, 0.0);
            if (Math.abs(now - then) > NOTABLE * then) {
                (now > then ? grown : shrunk).add(victim + " from " + mbps(then) + " to " + mbps(now) + " Mbps");
            }
        }
        if (!grown.isEmpty()) {
            lines.add("more to stop: " + some(grown) + ".");
        }
        if (!shrunk.isEmpty()) {
            lines.add("less to stop, as the hold has passed: " + some(shrunk) + ".");
        }
    }

    private void filters(List<String> lines) {
        Counts asked = round.scaling.asked();
        Counts started = asked.minus(before);
        Counts stopped = before.minus(asked);
        // Filters that are down or have lost their host leave the count too, though nothing stops them.
        Counts lost = before.minus(round.census.running()).min(stopped);
        Counts spare = asked.minus(round.plan.filters());
        tell(lines, "start", started, whyStarted());
        tell(
                lines,
                "stop",
                stopped.minus(lost),
                round.plan.reason() == Planner.Reason.DISPLACES
                        ? "the plan needs their room or money"
                        : "no plan has wanted them for " + Words.number(round.hold) + " s");
        tell(lines, "give up", lost, "they do not run");
        tell(
                lines,
                "keep",
                spare,
                "the plan does not need them, but " + round.scaling.obstacle().orElse("one within the hold did"));
        if (started.isEmpty() && stopped.isEmpty()) {
            lines.add("the manifests ask for " + count(asked.total(), "filter") + ", as before.");
        }
    }

    private String whyStarted() {
        Map<String, Double> earlier = new HashMap<>();
        round.last.envelope.attacks().forEach(attack -> earlier.put(attack.id(), attack.volume()));
        if (round.envelope.attacks().stream()
                .anyMatch(attack -> attack.volume() > earlier.getOrDefault(attack.id(), 0.0))) {
            return "attacks are new or have grown";
        }
        if (!round.census.running().covers(before)) {
            return "others that were asked for do not run";
        }
        return "the plan with them costs less, or stops more";
    }

    private static void tell(List<String> lines, String verb, Counts filters, String reason) {
        if (!filters.isEmpty()) {
            List<String> slots = filters.entries().stream()
                    .map(entry -> entry.count() + " " + Words.quote(entry.type()) + " at " + Words.quote(entry.node()))
                    .toList();
            lines.add(verb + " " + count(filters.total(), "filter") + " (" + some(slots) + "): " + reason + ".");
        }
    }

    private String rules() {
        long waiting = round.plan.filters().minus(round.census.ready()).total();
        double leak = sum(round.leaks(true));
        return count(round.policers.size(), "rule")
                + (round.steering.filtering().equals(round.last.steered) ? ", as before" : ", changed")
                + (leak > 0 ? ". Up to " + mbps(leak) + " Mbps of the present traffic get through" : "")
                + (waiting > 0 ? ". Waiting for " + count(waiting, "filter") + " to be ready" : "") + ".";
    }

    /** The import's warnings, and the round's own trouble. */
    public List<String> warnings() {
        List<String> lines = new ArrayList<>(round.warnings);
        SortedSet<String> silent = new TreeSet<>(round.seen.silentNodes());
        silent.retainAll(round.envelope.attacks().stream().map(Attack::source).collect(Collectors.toSet()));
        if (round.seen.incomplete()) {
            lines.add("flow records are missing, so all attacks are held and no filter stops. Check the collector.");
        } else if (!silent.isEmpty()) {
            lines.add("the last volumes from " + Names.quoted(silent)
                    + " stand until their routers report again. Take a router that is gone out of the table.");
        }
        if (!round.plan.settled()) {
            lines.add("the solve ran out of time, so its plan may not be the best, and no filter stops. If that lasts,"
                    + " raise --time-limit.");
        }
        if (round.clock.isBehind()) {
            lines.add("the clock is behind an earlier round's " + round.clock.latest()
                    + ". Nothing is lost, but check it.");
        }
        if (round.plan.solution().leak() > 0) {
            List<String> leaking = Metrics.plannedLeaks(round).entrySet().stream()
                    .filter(victim -> victim.getValue() > 0)
                    .map(victim -> mbps(victim.getValue()) + " Mbps to " + victim.getKey())
                    .toList();
            lines.add("even with all its filters, the plan lets through " + some(leaking)
                    + ". The report says where room or money is short.");
        }
        return List.copyOf(lines);
    }

    private static double sum(Map<Victim, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static String mbps(double volume) {
        return Words.number(Math.ceil(volume));
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
