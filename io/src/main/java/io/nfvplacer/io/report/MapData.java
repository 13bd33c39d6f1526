package io.nfvplacer.io.report;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.json.InstanceWriter;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.layout.NetworkLayout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the page's scripts draw, as JSON: the instance, a place for each node, and the views. */
final class MapData {
    private MapData() {}

    static String json(Instance instance, List<PlanView> views) {
        Set<String> known = instance.nodes().stream().map(Node::id).collect(Collectors.toSet());
        views.stream()
                .flatMap(PlanView::nodes)
                .filter(id -> !known.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InvalidInputException(
                            "report",
                            "the instance has no node " + Words.quote(id) + ". Pass the instance that was solved.");
                });
        NetworkLayout layout = NetworkLayout.of(instance);
        String json = JsonOutput.document(out -> {
            InstanceWriter.instance(out, instance);
            out.number("period", layout.period());
            out.objects(
                    "places",
                    IntStream.range(0, known.size()).boxed().toList(),
                    (place, v) -> place.number("x", rounded(layout.x()[v])).number("y", rounded(layout.y()[v])));
            out.objects("plans", views, (entry, view) -> view.write(entry));
        });
        // With no "<" in it, nothing can end the element that holds it.
        return json.replace("<", "\\u003c");
    }

    private static double rounded(double coordinate) {
        return Math.rint(coordinate * 1e4) / 1e4;
    }
}
