package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Draws a connected network that looks like a long-haul backbone, in linear time.
 *
 * <p>Hubs stand on a jittered grid. A random spanning tree joins neighbouring hubs, and further spans close rings,
 * first at dead ends. Most other nodes then divide spans into chains, and a few hang on a hub as spurs. Dividing and
 * hanging add no ring, so the number of rings alone sets the mean degree.
 */
public final class Backbone {
    private static final double MEAN_DEGREE = 2.7;
    private static final double HUB_SHARE = 0.45;
    private static final double SPUR_SHARE = 0.08;
    private static final double JITTER = 0.35;

    private record GridPoint(double x, double y) {}

    private record Span(int from, int to) {}

    private final SeededRandom random;
    private final int hubs;
    private final int side;
    private final List<GridPoint> points = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private Backbone(int size, SeededRandom random) {
        this.random = random;
        hubs = Math.min(size, Math.max(6, (int) (HUB_SHARE * size)));
        side = (int) Math.ceil(Math.sqrt(hubs));
    }

    /** A network of so many nodes, with coordinates and nothing else. */
    public static Instance draw(int size, SeededRandom random) {
        var backbone = new Backbone(size, random);
        for (int hub = 0; hub < backbone.hubs; hub++) {
            int row = hub / backbone.side;
            backbone.addNear(new GridPoint(hub % backbone.side, row), JITTER);
        }
        int spurs = Math.min(size - backbone.hubs, (int) (SPUR_SHARE * size));
        int rings = (int) Math.round((MEAN_DEGREE / 2 - 1) * size) + 1;
        backbone.divide(backbone.spans(rings), size - backbone.hubs - spurs);
        for (int i = 0; i < spurs; i++) {
            int hub = random.below(backbone.hubs);
            backbone.join(hub, backbone.addNear(backbone.points.get(hub), JITTER));
        }
        return Instance.builder()
                .name("backbone-" + size)
                .nodes(IntStream.range(0, size).mapToObj(backbone::node).toList())
                .links(backbone.links)
                .build();
    }

    /** The sides of the grid's cells and one diagonal of each, in random order. */
    private List<Span> neighbours() {
        List<Span> spans = new ArrayList<>();
        for (int hub = 0; hub < hubs; hub++) {
            boolean east = hub % side < side - 1 && hub + 1 < hubs;
            boolean north = hub + side < hubs;
            if (east) {
                spans.add(new Span(hub, hub + 1));
            }
            if (north) {
                spans.add(new Span(hub, hub + side));
            }
            if (east && north) {
                boolean rising = hub + side + 1 < hubs && random.below(2) == 0;
                spans.add(rising ? new Span(hub, hub + side + 1) : new Span(hub + 1, hub + side));
            }
        }
        return random.sample(spans, spans.size());
    }

    private List<Span> spans(int rings) {
        var joined = new UnionFind<>(IntStream.range(0, hubs).boxed().collect(Collectors.toSet()));
        int[] degree = new int[hubs];
        List<Predicate<Span>> rounds = List.of(
                span -> !joined.inSameSet(span.from, span.to),
                span -> degree[span.from] == 1 || degree[span.to] == 1,
                span -> true);
        List<Span> chosen = new ArrayList<>();
        List<Span> candidates = neighbours();
        for (Predicate<Span> wanted : rounds) {
            List<Span> rest = new ArrayList<>();
            for (Span span : candidates) {
                if (chosen.size() < hubs - 1 + rings && wanted.test(span)) {
                    chosen.add(span);
                    joined.union(span.from, span.to);
                    degree[span.from]++;
                    degree[span.to]++;
                } else {
                    rest.add(span);
                }
            }
            candidates = rest;
        }
        return chosen;
    }

    private void divide(List<Span> spans, int nodes) {
        int[] stops = new int[spans.size()];
        for (int i = 0; i < nodes; i++) {
            stops[random.below(stops.length)]++;
        }
        for (int i = 0; i < stops.length; i++) {
            GridPoint a = points.get(spans.get(i).from);
            GridPoint b = points.get(spans.get(i).to);
            int last = spans.get(i).from;
            for (int stop = 1; stop <= stops[i]; stop++) {
                double along = stop / (stops[i] + 1.0);
                int next = addNear(new GridPoint(a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)), JITTER / 5);
                join(last, next);
                last = next;
            }
            join(last, spans.get(i).to);
        }
    }

    private int addNear(GridPoint centre, double reach) {
        points.add(new GridPoint(centre.x + random.between(-reach, reach), centre.y + random.between(-reach, reach)));
        return points.size() - 1;
    }

    private void join(int from, int to) {
        links.add(Link.of(Integer.toString(from), Integer.toString(to)));
    }

    /** The node, on a map of the size of Europe. */
    private Node node(int index) {
        GridPoint point = points.get(index);
        return Node.of(Integer.toString(index)).withCoordinates(degrees(36, 24, point.y), degrees(-10, 40, point.x));
    }

    private double degrees(double start, double extent, double position) {
        return Math.round((start + extent * (position + 0.5) / side) * 1e4) / 1e4;
    }
}
