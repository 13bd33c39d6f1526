package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Capacity;
import io.nfvplacer.Conflict;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.PriorityLeak;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the map points out in one case.
 *
 * @param blamed the attacks of a conflict
 * @param notes what the result says of a case that has no plan
 */
record CaseRemarks(List<String> blamed, List<Mark> marks, List<FloodedLink> floodedLinks, List<String> notes) {
    static final CaseRemarks NONE = new CaseRemarks(List.of(), List.of(), List.of(), List.of());

    private static final String MORE_COMPUTE = "More compute would help";

    /** A node that gets a frame, with the frame's name in the legend and a sentence for the node's details. */
    record Mark(String node, String legend, String message) {}

    /** A conflict shows only in the cases that cause it. */
    static CaseRemarks of(Optional<Conflict> found, CaseView view, List<Attack> attacks) {
        if (found.isEmpty()) {
            return new CaseRemarks(List.of(), List.of(), List.of(), List.of("There is no plan."));
        }
        Conflict conflict = found.get();
        Set<String> named = Set.copyOf(conflict.attacks());
        List<String> blamed = attacks.stream()
                .map(Attack::id)
                .filter(id -> named.contains(id) && view.failed().equals(conflict.failed()))
                .toList();
        return blamed.isEmpty()
                ? new CaseRemarks(List.of(), List.of(), List.of(), List.of("This case is not part of the conflict."))
                : new CaseRemarks(
                        blamed,
                        marks(conflict.nodes(), "Out of room", "It has no room for more filters."),
                        List.of(),
                        List.of("Its attacks are in conflict."));
    }

    /** A priority's bottleneck shows in the cases in which that priority leaks. */
    static CaseRemarks of(
            List<PriorityLeak> priorities, CaseView view, List<Attack> attacks, List<FloodedLink> floods) {
        Set<OptionalInt> leaking = attacks.stream()
                .filter(attack -> view.leakOf(attack) > 0)
                .map(Attack::priority)
                .collect(Collectors.toSet());
        List<Mark> marks = new ArrayList<>();
        for (PriorityLeak level : priorities) {
            if (leaking.contains(level.priority())) {
                String whose = level.priority().isPresent()
                        ? " of priority " + level.priority().getAsInt()
                        : priorities.size() > 1 ? " of the attacks without a priority" : "";
                marks.addAll(
                        marks(level.bottleneck(), MORE_COMPUTE, "More compute would lower the leak" + whose + "."));
            }
        }
        return new CaseRemarks(List.of(), marks, floods, List.of());
    }

    static CaseRemarks of(Audit audit, List<FloodedLink> floods) {
        List<Mark> marks = audit.violations().stream()
                .map(broken -> new Mark(broken.node(), "Broken constraint", broken.message()))
                .toList();
        return new CaseRemarks(List.of(), marks, floods, List.of());
    }

    static CaseRemarks of(Capacity.Scenario scenario, List<String> sentences) {
        return new CaseRemarks(
                List.of(),
                marks(scenario.bottleneck(), MORE_COMPUTE, "More compute would raise the capacity."),
                List.of(),
                sentences);
    }

    private static List<Mark> marks(List<String> nodes, String legend, String message) {
        return nodes.stream().map(node -> new Mark(node, legend, message)).toList();
    }
}
