package io.nfvplacer.io.topology;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of Graphviz's DOT language. Subgraphs are flattened, and one at the end of an edge stands for all of its
 * nodes. The file is parsed as it streams by, so that it stays within the limits on input.
 */
final class Dot implements TopologyFormat {
    private static final Pattern NAMED_GRAPH = Pattern.compile("(?i)graph[^{\\r\\n]{0,1000}+\\s*+\\{(?!['}])");

    @Override
    public boolean recognises(String head, Text text) {
        try {
            var tokens = new DotTokens(text);
            tokens.accept("strict");
            if (!tokens.accept("graph") && !tokens.accept("digraph")) {
                return false;
            }
            // GML goes on with a square bracket, and a table with a separator or a few names.
            if (tokens.is("[") || tokens.is(",")) {
                return false;
            }
            return tokens.is("{") || NAMED_GRAPH.matcher(head).find();
        } catch (InvalidInputException anotherFormat) {
            return false;
        }
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var tokens = new DotTokens(text);
        boolean strict = tokens.accept("strict");
        boolean directed = tokens.is("digraph");
        tokens.expect(directed ? "digraph" : "graph");
        var graph = new DotGraph(builder, strict, directed);
        String name = tokens.isId() ? tokens.id("the graph's name") : "";
        var root = new Scope(null);
        new DotDocument(tokens, graph, directed ? "->" : "--").body(root, 1);
        if (!tokens.isEnd()) {
            throw tokens.place()
                    .fault("more follows the end of the graph. Keep one graph in a file, and check the braces.");
        }
        graph.finish(name, root.graph, Place.of(text.name()));
    }

    /** A graph or subgraph: its nodes, and the defaults that it sets on top of its parent's. */
    private static final class Scope {
        final @Nullable Scope parent;
        final Set<String> nodes = new LinkedHashSet<>();
        final Map<String, Scope> subgraphs = new HashMap<>();
        final Map<String, String> graph = new LinkedHashMap<>();
        final Map<String, String> node = new LinkedHashMap<>();
        final Map<String, String> edge = new LinkedHashMap<>();

        Scope(@Nullable Scope parent) {
            this.parent = parent;
        }

        Map<String, String> defaults(Function<Scope, Map<String, String>> kind) {
            Map<String, String> defaults = parent == null ? new LinkedHashMap<>() : parent.defaults(kind);
            defaults.putAll(kind.apply(this));
            return defaults;
        }
    }

    private static final class DotDocument {
        /** What a named subgraph costs in memory, as a number of entries. */
        private static final int SUBGRAPH_ENTRIES = 5;

        private final DotTokens tokens;
        private final DotGraph graph;
        private final String edgeSymbol;

        DotDocument(DotTokens tokens, DotGraph graph, String edgeSymbol) {
            this.tokens = tokens;
            this.graph = graph;
            this.edgeSymbol = edgeSymbol;
        }

        void body(Scope scope, int depth) {
            InputLimit.NESTING.check(depth, tokens::place);
            tokens.expect("{");
            while (!tokens.accept("}")) {
                if (!tokens.accept(";")) {
                    statement(scope, depth);
                }
            }
        }

        private void statement(Scope scope, int depth) {
            Map<String, String> defaults = tokens.accept("node")
                    ? scope.node
                    : tokens.accept("edge") ? scope.edge : tokens.accept("graph") ? scope.graph : null;
            if (defaults != null) {
                if (!tokens.is("[")) {
                    throw tokens.unexpected("[ after the keyword node, edge or graph");
                }
                set(defaults, attributes());
                return;
            }
            Place place = tokens.place();
            if (opensSubgraph()) {
                edges(subgraph(scope, depth), scope, depth, place);
                return;
            }
            String id = tokens.id("a node, a subgraph or }");
            if (tokens.accept("=")) {
                set(scope.graph, Map.of(id, tokens.id("a value")));
                return;
            }
            List<String> nodes = nodes(id, scope, place);
            if (continuesEdge()) {
                edges(nodes, scope, depth, place);
            } else {
                Map<String, String> attributes = attributes();
                nodes.forEach(node -> graph.describe(node, attributes, place));
            }
        }

        private void set(Map<String, String> defaults, Map<String, String> attributes) {
            int before = defaults.size();
            defaults.putAll(attributes);
            InputLimit.COLUMNS.check(defaults.size(), tokens::place);
            graph.hold(defaults.size() - before, tokens.place());
        }

        /** Reads the rest of a chain such as {@code a -- {b c} -- d [bandwidth=10]}, which may have no edge. */
        private void edges(Collection<String> first, Scope scope, int depth, Place place) {
            List<Collection<String>> chain = new ArrayList<>(List.of(first));
            long ends = 0;
            while (continuesEdge()) {
                tokens.expect(edgeSymbol);
                Place next = tokens.place();
                chain.add(
                        opensSubgraph()
                                ? subgraph(scope, depth)
                                : nodes(tokens.id("the edge's other end"), scope, next));
                ends += Math.max(1, chain.get(chain.size() - 1).size());
                InputLimit.LINKS.check(ends, tokens::place);
            }
            Map<String, String> own = attributes();
            for (int i = 1; i < chain.size(); i++) {
                if (chain.get(i - 1).isEmpty() || chain.get(i).isEmpty()) {
                    continue;
                }
                Map<String, String> defaults = scope.defaults(level -> level.edge);
                for (String from : chain.get(i - 1)) {
                    chain.get(i).forEach(to -> graph.edge(from, to, defaults, own, place));
                }
            }
        }

        private boolean continuesEdge() {
            boolean edge = tokens.is("--") || tokens.is("->");
            if (edge && !tokens.is(edgeSymbol)) {
                throw tokens.place()
                        .fault("in DOT, a graph has -- and a digraph has ->. Write " + edgeSymbol
                                + " here, or change the first word.");
            }
            return edge;
        }

        private boolean opensSubgraph() {
            return tokens.is("{") || tokens.is("subgraph");
        }

        /** A subgraph whose name was used before goes on where that one ended. */
        private Set<String> subgraph(Scope parent, int depth) {
            String name = tokens.accept("subgraph") && tokens.isId() ? tokens.id("the subgraph's name") : "";
            Scope scope = name.isEmpty()
                    ? new Scope(parent)
                    : parent.subgraphs.computeIfAbsent(name, first -> {
                        graph.hold(SUBGRAPH_ENTRIES, tokens.place());
                        return new Scope(parent);
                    });
            body(scope, depth + 1);
            return scope.nodes;
        }

        /** Reads the rest of {@code a:port, b}, and adds the nodes to the graph and to each subgraph around them. */
        private List<String> nodes(String first, Scope scope, Place place) {
            List<String> nodes = new ArrayList<>(1);
            for (String name = first; ; name = tokens.id("a node")) {
                String id = graph.node(name, () -> scope.defaults(level -> level.node), place);
                for (Scope level = scope; level.parent != null && level.nodes.add(id); level = level.parent) {
                    graph.hold(1, place);
                }
                nodes.add(id);
                InputLimit.NODES.check(nodes.size(), tokens::place);
                while (tokens.accept(":")) {
                    tokens.id("a port");
                }
                if (!tokens.accept(",")) {
                    return nodes;
                }
            }
        }

        /** Reads any number of lists in square brackets. A value in HTML is a drawing, and counts as empty. */
        private Map<String, String> attributes() {
            Map<String, String> attributes = new LinkedHashMap<>();
            while (tokens.accept("[")) {
                while (!tokens.accept("]")) {
                    if (tokens.accept(",") || tokens.accept(";")) {
                        continue;
                    }
                    String name = tokens.id("an attribute or ]");
                    tokens.expect("=");
                    boolean html = tokens.isHtml();
                    String value = tokens.id("a value");
                    if (!DotGraph.isDecoration(name)) {
                        attributes.put(name, html ? "" : value);
                        InputLimit.COLUMNS.check(attributes.size(), tokens::place);
                    }
                }
            }
            return attributes;
        }
    }
}
