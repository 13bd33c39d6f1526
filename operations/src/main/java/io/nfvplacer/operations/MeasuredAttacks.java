package io.nfvplacer.operations;

import io.nfvplacer.Attack;
import io.nfvplacer.io.Input;
import io.nfvplacer.operations.flow.AttackCsv;
import io.nfvplacer.operations.flow.Measurement;
import io.nfvplacer.operations.flow.MeterSettings;
import io.nfvplacer.operations.round.Observation;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a {@link FlowImporter} measured. Immutable. */
public final class MeasuredAttacks {
    private final Measurement measurement;
    private final List<Attack> withoutIds;
    private final AttackCsv table;
    private final List<String> warnings;
    private final boolean anyInputLacking;
    private final MeterSettings settings;
    private final Map<String, List<String>> nodesByTable;

    MeasuredAttacks(
            Measurement measurement,
            AttackCsv table,
            List<String> warnings,
            boolean anyInputLacking,
            MeterSettings settings,
            Map<String, List<String>> nodesByTable) {
        this.settings = settings;
        this.nodesByTable = nodesByTable;
        this.measurement = measurement;
        this.table = table;
        this.warnings = List.copyOf(warnings);
        this.anyInputLacking = anyInputLacking;
        withoutIds =
                measurement.attacks().stream().map(attack -> attack.withId("")).toList();
    }

    /**
     * One attack for each ingress node, victim's node, priority and kind, in Mbps. Nodes are named as in the tables. The
     * attacks have no ids, so those of several windows can be the scenarios of one instance.
     */
    public List<Attack> attacks() {
        return withoutIds;
    }

    /** The same attacks with the ids of {@link #toCsv()}. An attack has the same id in every window. */
    public List<Attack> attacksWithIds() {
        return measurement.attacks();
    }

    /**
     * For each attack's id, the prefixes whose traffic is in its volume, such as {@code 203.0.113.128/25}. They do not
     * overlap, and a longer prefix whose traffic was counted elsewhere is cut out.
     */
    public Map<String, List<String>> prefixes() {
        return measurement.prefixes();
    }

    /** The addresses of the listed routers that sent no record, apart from those that are {@code internal}. */
    public List<String> silentRouters() {
        return measurement.silentRouters();
    }

    /** The ingress nodes that have a {@linkplain #silentRouters() silent router}. Attacks from them may be missing. */
    public List<String> silentNodes() {
        return measurement.silentNodes();
    }

    /**
     * Whether one of several inputs was empty, or one showed a sign of being cut short that is too weak for a refusal,
     * or a {@linkplain FlowImporter#tolerant tolerant} importer passed over a fault. Attacks from any node may then be missing. A warning has the details.
     */
    public boolean mayBeIncomplete() {
        return anyInputLacking || measurement.mayBeCut();
    }

    /** The number of flow records that were read. */
    public long records() {
        return measurement.records();
    }

    /** How much traffic went to the victims, and how much was left out as it should be. One line each, safe to print. */
    public List<String> summary() {
        return measurement.summary();
    }

    /** Traffic that was left out though it may belong to an attack, and all else that casts doubt on the volumes. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The table of attacks: source, target, volume, its unit Mbps, kind if they were split, id, prefixes, and priority if
     * the table of prefixes has it. A name that begins like a spreadsheet's formula gets an apostrophe before it.
     */
    public String toCsv() {
        return table.write(measurement.attacks(), measurement.prefixes());
    }

    /** That table, for {@link io.nfvplacer.io.Importer#withAttacks}. */
    public Input toInput() {
        return Input.of(new ByteArrayInputStream(toCsv().getBytes(StandardCharsets.UTF_8)), "the measured attacks");
    }

    /** The nodes that the tables of routers and prefixes name, by the table's name. */
    Map<String, List<String>> nodesByTable() {
        return nodesByTable;
    }

    Observation observation() {
        return new Observation(
                attacksWithIds(),
                prefixes(),
                silentRouters(),
                Set.copyOf(silentNodes()),
                mayBeIncomplete() || records() == 0,
                records(),
                settings);
    }
}
