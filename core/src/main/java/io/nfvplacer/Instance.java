package io.nfvplacer;

import io.nfvplacer.internal.validation.InstalledNfvs;
import io.nfvplacer.internal.validation.Validation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A network, its spare compute, the filters on offer and the attacks to stop. Immutable and always valid.
 *
 * <p>All traffic figures share one unit, any unit, and so does all money. The reports take traffic to be in Mbps.
 */
public final class Instance {
    private final String name;
    private final boolean directed;
    private final boolean filterAtSource;
    private final boolean filterAtTarget;
    private final List<Node> nodes;
    private final List<Link> links;
    private final List<NfvType> nfvTypes;
    private final List<Attack> attacks;
    private final Map<String, List<String>> groups;

    private Instance(Builder builder) {
        name = builder.name;
        directed = builder.directed;
        filterAtSource = builder.filterAtSource;
        filterAtTarget = builder.filterAtTarget;
        nodes = List.copyOf(builder.nodes);
        links = List.copyOf(builder.links);
        nfvTypes = List.copyOf(builder.nfvTypes);
        attacks = named(builder.attacks);
        groups = Frozen.copy(builder.groups);
    }

    /** Starts an empty, undirected instance in which both ends of an attack may filter it. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds all of this instance. */
    public Builder toBuilder() {
        return builder()
                .name(name)
                .directed(directed)
                .filterAtSource(filterAtSource)
                .filterAtTarget(filterAtTarget)
                .nodes(nodes)
                .links(links)
                .nfvTypes(nfvTypes)
                .groups(groups)
                .attacks(attacks);
    }

    /**
     * This instance once an earlier plan is carried out: its placement runs on top of what was installed, and what it
     * calls {@link Plan#unneeded()} has stopped. If those still run, pass {@code earlier.withUnneeded(List.of())}.
     *
     * <p>Where the plan says how many NFVs of a type were installed at a node, that number replaces this instance's. So
     * you can call this on the original instance after each solve, with only the latest plan. The plan may name a node
     * by its label.
     *
     * @throws InvalidInputException if the plan names an unknown node or type, or does not fit a node's resources
     */
    public Instance withInstalled(Plan earlier) {
        return InstalledNfvs.after(this, earlier);
    }

    /** The name, or the empty string. */
    public String name() {
        return name;
    }

    /** Whether links are one-way. */
    public boolean directed() {
        return directed;
    }

    /** Whether an attack may be filtered at its own source. */
    public boolean filterAtSource() {
        return filterAtSource;
    }

    /** Whether an attack may be filtered at its own victim. */
    public boolean filterAtTarget() {
        return filterAtTarget;
    }

    /** The nodes, in the order given. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The links, in the order given. */
    public List<Link> links() {
        return links;
    }

    /** The NFV types, in the order given. */
    public List<NfvType> nfvTypes() {
        return nfvTypes;
    }

    /** The attacks, in the order given, each with an id. */
    public List<Attack> attacks() {
        return attacks;
    }

    /** The ids of each group's nodes, by the group's name, in the order given. */
    public Map<String, List<String>> groups() {
        return groups;
    }

    /** The ids of the nodes that an attack's source or target stands for: a group's members, or else just that node. */
    public List<String> members(String end) {
        return groups.getOrDefault(end, List.of(end));
    }

    /** The scenarios that the attacks name, in the order of their first attacks. */
    public List<String> scenarios() {
        return attacks.stream()
                .flatMap(attack -> attack.scenario().stream())
                .distinct()
                .toList();
    }

    private static List<Attack> named(List<Attack> attacks) {
        Set<String> taken = new HashSet<>();
        for (Attack attack : attacks) {
            taken.add(attack.id());
        }
        List<Attack> named = new ArrayList<>();
        int number = 0;
        for (Attack attack : attacks) {
            if (attack.id().isEmpty()) {
                number = Math.max(number, named.size() + 1);
                while (!taken.add("a" + number)) {
                    number++;
                }
            }
            named.add(attack.id().isEmpty() ? attack.withId("a" + number) : attack);
        }
        return List.copyOf(named);
    }

    private List<Object> fields() {
        return List.of(name, directed, filterAtSource, filterAtTarget, nodes, links, nfvTypes, attacks, groups);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance instance && fields().equals(instance.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Instance[" + name + ": " + nodes.size() + " nodes, " + links.size() + " links, " + attacks.size()
                + " attacks]";
    }

    /** Collects the parts of an instance in any order, and checks them in {@link #build()}. Not thread-safe. */
    public static final class Builder {
        private String name = "";
        private boolean directed;
        private boolean filterAtSource = true;
        private boolean filterAtTarget = true;
        private List<Node> nodes = new ArrayList<>();
        private List<Link> links = new ArrayList<>();
        private List<NfvType> nfvTypes = new ArrayList<>();
        private List<Attack> attacks = new ArrayList<>();
        private final Map<String, List<String>> groups = new LinkedHashMap<>();

        private Builder() {}

        /** Names the instance. */
        public Builder name(String text) {
            name = Objects.requireNonNull(text);
            return this;
        }

        /** Makes every link one-way, or two-way. */
        public Builder directed(boolean oneWay) {
            directed = oneWay;
            return this;
        }

        /** Allows or forbids filtering an attack at its own source. */
        public Builder filterAtSource(boolean allowed) {
            filterAtSource = allowed;
            return this;
        }

        /** Allows or forbids filtering an attack at its own victim. */
        public Builder filterAtTarget(boolean allowed) {
            filterAtTarget = allowed;
            return this;
        }

        /** Adds a node. */
        public Builder node(Node node) {
            nodes.add(node);
            return this;
        }

        /** Adds a link. */
        public Builder link(Link link) {
            links.add(link);
            return this;
        }

        /** Adds a link of unlimited bandwidth. */
        public Builder link(String from, String to) {
            return link(Link.of(from, to));
        }

        /** Adds an NFV type. */
        public Builder nfvType(NfvType type) {
            nfvTypes.add(type);
            return this;
        }

        /** Adds an attack. */
        public Builder attack(Attack attack) {
            attacks.add(attack);
            return this;
        }

        /**
         * Names a group of nodes, which an attack may have as its source or its target. From a group, the volume enters at
         * any of its nodes, split in any way. A group is reached at any of its nodes, as with anycast.
         */
        public Builder group(String groupName, Collection<String> nodeIds) {
            groups.put(Objects.requireNonNull(groupName), List.copyOf(new LinkedHashSet<>(nodeIds)));
            return this;
        }

        /** Replaces all groups. */
        public Builder groups(Map<String, ? extends Collection<String>> all) {
            groups.clear();
            all.forEach(this::group);
            return this;
        }

        /** Replaces all nodes. */
        public Builder nodes(Collection<Node> all) {
            nodes = new ArrayList<>(all);
            return this;
        }

        /** Replaces all links. */
        public Builder links(Collection<Link> all) {
            links = new ArrayList<>(all);
            return this;
        }

        /** Replaces all NFV types. */
        public Builder nfvTypes(Collection<NfvType> all) {
            nfvTypes = new ArrayList<>(all);
            return this;
        }

        /** Replaces all attacks. */
        public Builder attacks(Collection<Attack> all) {
            attacks = new ArrayList<>(all);
            return this;
        }

        /**
         * Replaces nodes, links and direction by those of a JGraphT graph. If the graph is weighted, its weights are
         * not taken for bandwidths; use the other overload for that.
         */
        public <V, E> Builder graph(Graph<V, E> graph, Function<? super V, Node> toNode) {
            return graph(graph, toNode, edge -> Double.POSITIVE_INFINITY);
        }

        /** Like {@link #graph(Graph, Function)}, with each edge's bandwidth; infinity means no limit. */
        public <V, E> Builder graph(
                Graph<V, E> graph, Function<? super V, Node> toNode, ToDoubleFunction<? super E> toBandwidth) {
            Map<V, Node> byVertex = new LinkedHashMap<>();
            graph.vertexSet().forEach(vertex -> byVertex.put(vertex, toNode.apply(vertex)));
            nodes(byVertex.values()).links(List.of()).directed(graph.getType().isDirected());
            for (E edge : graph.edgeSet()) {
                Node from = Objects.requireNonNull(byVertex.get(graph.getEdgeSource(edge)));
                Node to = Objects.requireNonNull(byVertex.get(graph.getEdgeTarget(edge)));
                Link link = Link.of(from.id(), to.id());
                double bandwidth = toBandwidth.applyAsDouble(edge);
                link(bandwidth == Double.POSITIVE_INFINITY ? link : link.withBandwidth(bandwidth));
            }
            return this;
        }

        /**
         * Checks and freezes the instance.
         *
         * @throws InvalidInputException at the first fault, with a place such as {@code attacks[2].source}
         */
        public Instance build() {
            var instance = new Instance(this);
            Validation.check(instance);
            return instance;
        }
    }
}
