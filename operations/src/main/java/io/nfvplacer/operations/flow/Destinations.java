package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.operations.flow.PrefixTable.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The blocks by which traffic is summed: the listed prefixes and the named victims. The longest match wins. */
final class Destinations {
    /**
     * A block.
     *
     * @param index its position in {@link #all()}
     * @param target its position in {@link #targets()}; -1 for a named victim's addresses that no listed prefix holds
     * @param candidate whether it may be a victim: it lies in a named one, or none is named
     */
    record Destination(int index, Block block, int target, boolean candidate) {
        boolean isListed() {
            return target >= 0;
        }
    }

    private final List<Destination> all = new ArrayList<>();
    private final List<Target> targets;
    private final PrefixMap matches;

    Destinations(PrefixTable table, List<IPAddress> victims) {
        targets = table.targets().values().stream()
                .distinct()
                .sorted(Comparator.comparing(Target::node)
                        .thenComparingInt(target -> target.priority().orElse(Integer.MAX_VALUE)))
                .toList();
        Map<Target, Integer> targetIndex = new HashMap<>();
        targets.forEach(target -> targetIndex.put(target, targetIndex.size()));
        Set<Block> named = victims.stream().map(Block::of).collect(Collectors.toSet());
        List<Block> sorted = Stream.concat(table.targets().keySet().stream(), named.stream())
                .sorted()
                .distinct()
                .toList();
        Deque<Destination> enclosing = new ArrayDeque<>();
        for (Block block : sorted) {
            while (!enclosing.isEmpty() && !enclosing.element().block().contains(block)) {
                enclosing.pop();
            }
            Destination parent = enclosing.peek();
            int target = targetIndex.getOrDefault(table.targets().get(block), parent == null ? -1 : parent.target());
            boolean candidate = named.isEmpty() || named.contains(block) || (parent != null && parent.candidate());
            var destination = new Destination(all.size(), block, target, candidate);
            all.add(destination);
            enclosing.push(destination);
        }
        matches = new PrefixMap(sorted);
    }

    @Nullable
    Destination find(@Nullable PackedAddress address) {
        int position = address == null ? PrefixMap.NONE : matches.find(address);
        return position == PrefixMap.NONE ? null : all.get(position);
    }

    /** Whether an address is in a listed prefix. */
    boolean lists(@Nullable PackedAddress address) {
        Destination destination = find(address);
        return destination != null && destination.isListed();
    }

    /** In the order of their blocks, so those inside a block follow it directly. */
    List<Destination> all() {
        return all;
    }

    /** By node, and then by priority. */
    List<Target> targets() {
        return targets;
    }
}
