package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Placement;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.rules.Victim;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;

/** A round in Prometheus's text format. Rates are in bytes a second, as its conventions ask. Single use. */
public final class Metrics {
    private static final double BYTES_IN_MEGABIT = 125_000;

    private final StringBuilder text = new StringBuilder();
    private final Decision round;
    private String family = "";

    private Metrics(Decision round) {
        this.round = round;
    }

    /** The whole file. */
    public static String of(Decision round, int warnings) {
        var metrics = new Metrics(round);
        metrics.health(warnings);
        metrics.traffic();
        metrics.filters();
        return metrics.text.toString();
    }

    private void health(int warnings) {
        family("rounds_total", "Rounds since the state was made.").sample((double) (round.last.rounds + 1));
        family("round_timestamp_seconds", "When the last round ran.")
                .sample((double) round.clock.time().getEpochSecond());
        family("trouble", "1 if the last round had this trouble, else 0.");
        trouble("flows_incomplete", round.seen.incomplete());
        trouble("silent_router", !round.seen.silentRouters().isEmpty());
        trouble("time_limit", !round.plan.settled());
        trouble("clock_behind", round.clock.isBehind());
        family("silent_routers", "Routers that sent no record.")
                .sample(round.seen.silentRouters().size());
        family("flow_records", "Flow records that the last round read.").sample((double) round.seen.records());
        family("warnings", "Warnings that the last round printed.").sample(warnings);
    }

    private void trouble(String reason, boolean present) {
        sample(present ? 1 : 0, "reason", reason);
    }

    private void traffic() {
        int measured = round.seen.attacks().size();
        family("attacks", "Attacks that were planned for: measured in the last window, or only held.");
        sample(measured, "state", "measured");
        sample(Math.max(0, round.envelope.held().size() - measured), "state", "held");
        List<Attack> attacks = round.instance.attacks();
        rates(
                "traffic",
                "Traffic to a victim that flows now, without headroom.",
                Decision.byVictim(attacks, attack -> round.flowing.getOrDefault(attack.id(), 0.0)));
        rates("leak", "What the rules may let through of the traffic that flows now.", round.leaks(true));
        rates(
                "held_traffic",
                "Traffic to a victim that was planned for: the most within the hold, with headroom.",
                Decision.byVictim(attacks, Attack::volume));
        rates("held_leak", "What the rules may let through of the held traffic.", round.leaks(false));
        rates("planned_leak", "What gets through of the held traffic once all filters are ready.", plannedLeaks(round));
    }

    static SortedMap<Victim, Double> plannedLeaks(Decision round) {
        Map<String, Double> leaks = new HashMap<>();
        round.plan.solution().leaks().forEach(one -> leaks.put(one.attack(), one.leak()));
        return Decision.byVictim(round.instance.attacks(), attack -> leaks.getOrDefault(attack.id(), 0.0));
    }

    private void rates(String name, String help, Map<Victim, Double> mbps) {
        family(name + "_bytes_per_second", help);
        mbps.forEach((victim, rate) -> sample(
                Math.rint(rate * BYTES_IN_MEGABIT),
                "victim",
                victim.node(),
                "priority",
                victim.priority().isPresent() ? String.valueOf(victim.priority().getAsInt()) : "none"));
    }

    private void filters() {
        Map<String, Counts> byState = new LinkedHashMap<>();
        byState.put("planned", round.plan.filters());
        byState.put("asked", round.scaling.asked());
        byState.put("ready", round.census.ready());
        byState.put("starting", round.census.starting());
        byState.put("down", round.census.down());
        byState.put("unscheduled", round.census.unscheduled());
        family("filters", "Filters that the plan needs, that the manifests ask for, and that the cluster listed.");
        for (Placement slot : round.deployments()) {
            byState.forEach((state, counts) -> sample(
                    (double) counts.get(slot.node(), slot.type()),
                    "node",
                    slot.node(),
                    "type",
                    slot.type(),
                    "state",
                    state));
        }
        family("cost", "The price of the filters that the plan needs, and that the manifests ask for.");
        sample(round.room.price(round.plan.filters()), "state", "planned");
        sample(round.room.price(round.scaling.asked()), "state", "asked");
        family("rules", "Policers on all nodes.").sample(round.policers.size());
    }

    private Metrics family(String name, String help) {
        family = "nfvplacer_" + name;
        text.append("# HELP " + family + " " + help + "\n")
                .append("# TYPE " + family + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
        return this;
    }

    /** Takes each label's name, and then its value. */
    private void sample(double value, String... labels) {
        var joined = new StringJoiner(",", "{", "}").setEmptyValue("");
        for (int i = 0; i < labels.length; i += 2) {
            String escaped =
                    labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            joined.add(labels[i] + "=\"" + escaped + "\"");
        }
        text.append(family)
                .append(joined)
                .append(' ')
                .append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .append('\n');
    }
}
