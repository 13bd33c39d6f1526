package io.nfvplacer.io.json;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.Map;
import java.util.TreeMap;

/** Writes an instance, version 1. Defaults are left out and maps are sorted, so equal instances give the same text. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** Writes the members of an instance. */
    public static void instance(JsonOutput out, Instance instance) {
        out.count("version", 1);
        if (!instance.name().isEmpty()) {
            out.text("name", instance.name());
        }
        if (instance.directed()) {
            out.flag("directed", true);
        }
        if (!instance.filterAtSource()) {
            out.flag("filterAtSource", false);
        }
        if (!instance.filterAtTarget()) {
            out.flag("filterAtTarget", false);
        }
        out.objects("nodes", instance.nodes(), InstanceWriter::node)
                .objects("links", instance.links(), InstanceWriter::link);
        if (!instance.groups().isEmpty()) {
            out.object("groups", () -> new TreeMap<>(instance.groups()).forEach(out::texts));
        }
        out.objects("nfvTypes", instance.nfvTypes(), InstanceWriter::type)
                .objects("attacks", instance.attacks(), InstanceWriter::attack);
    }

    private static void node(JsonOutput out, Node node) {
        out.text("id", node.id());
        node.label().ifPresent(label -> out.text("label", label));
        amounts(out, "resources", node.resources());
        counts(out, "installed", node.installed());
        counts(out, "down", node.down());
        out.number("forwardingCapacity", node.forwardingCapacity())
                .number("latitude", node.latitude())
                .number("longitude", node.longitude());
    }

    private static void link(JsonOutput out, Link link) {
        out.text("from", link.from()).text("to", link.to()).number("bandwidth", link.bandwidth());
    }

    private static void type(JsonOutput out, NfvType type) {
        out.text("id", type.id())
                .number("filteringCapacity", type.filteringCapacity())
                .number("cost", type.cost());
        amounts(out, "resources", type.resources());
        amounts(out, "costAt", type.costAt());
        type.handles().ifPresent(kinds -> out.texts("handles", kinds));
        type.limit().ifPresent(most -> out.count("limit", most));
    }

    private static void attack(JsonOutput out, Attack attack) {
        out.text("id", attack.id())
                .text("source", attack.source())
                .text("target", attack.target())
                .number("volume", attack.volume());
        attack.kind().ifPresent(kind -> out.text("kind", kind));
        attack.scenario().ifPresent(scenario -> out.text("scenario", scenario));
        attack.priority().ifPresent(priority -> out.count("priority", priority));
    }

    private static void counts(JsonOutput out, String key, Map<String, Long> counts) {
        if (!counts.isEmpty()) {
            out.object(key, () -> new TreeMap<>(counts).forEach(out::count));
        }
    }

    private static void amounts(JsonOutput out, String key, Map<String, Double> amounts) {
        if (!amounts.isEmpty()) {
            out.object(key, () -> new TreeMap<>(amounts).forEach(out::number));
        }
    }
}
