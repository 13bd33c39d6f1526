package io.nfvplacer.operations.rules;

import io.nfvplacer.Attack;
import io.nfvplacer.operations.flow.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The addresses that each class's policers match. Every policer of a class must match all of its prefixes, and no other
 * victim's: traffic that it misses goes unfiltered, and other traffic uses up its rate.
 */
final class ClassPrefixes {
    private final Map<TrafficClass, SortedSet<Block>> listed = new TreeMap<>();
    private final NavigableMap<Block, Victim> owners = new TreeMap<>();
    private final Map<Victim, List<String>> kinds = new HashMap<>();
    private final Map<TrafficClass, List<String>> matched = new HashMap<>();

    /**
     * Joins the prefixes of each class's attacks.
     *
     * @param prefixes by the attack's id
     * @param clashes told of a prefix that two victims list. The more important one keeps it.
     */
    ClassPrefixes(List<Attack> attacks, Map<String, List<String>> prefixes, boolean byKind, Consumer<String> clashes) {
        Map<TrafficClass, Set<String>> texts = new TreeMap<>();
        for (Attack attack : attacks) {
            texts.computeIfAbsent(TrafficClass.of(attack, byKind), first -> new HashSet<>())
                    .addAll(prefixes.getOrDefault(attack.id(), List.of()));
        }
        Map<String, Block> parsed = new HashMap<>();
        texts.forEach((traffic, names) -> {
            SortedSet<Block> blocks = new TreeSet<>();
            names.forEach(name -> blocks.add(parsed.computeIfAbsent(name, Block::parse)));
            listed.put(traffic, blocks);
            List<String> known = kinds.computeIfAbsent(traffic.victim(), first -> new ArrayList<>());
            traffic.kind().ifPresent(known::add);
            blocks.forEach(block -> claim(block, traffic.victim(), clashes));
        });
        listed.keySet().stream().filter(traffic -> traffic.kind().isEmpty()).forEach(this::shareWithKinds);
    }

    private void claim(Block block, Victim victim, Consumer<String> clashes) {
        Victim owner = owners.putIfAbsent(block, victim);
        if (owner != null && !owner.equals(victim)) {
            clashes.accept("the attacks on " + owner + " and on " + victim + " both list " + block
                    + ", so no router can tell them apart. Give each prefix one target and one priority.");
        }
    }

    /** A class without a kind takes the other kinds. That is exact only if all of the victim's classes match alike. */
    private void shareWithKinds(TrafficClass rest) {
        SortedSet<Block> all = Objects.requireNonNull(listed.get(rest));
        for (String kind : exceptKinds(rest)) {
            all.addAll(Objects.requireNonNull(listed.put(new TrafficClass(rest.victim(), Optional.of(kind)), all)));
        }
    }

    /** The kinds that a class without a kind leaves to other classes. */
    List<String> exceptKinds(TrafficClass traffic) {
        return traffic.kind().isEmpty() ? List.copyOf(kinds.getOrDefault(traffic.victim(), List.of())) : List.of();
    }

    /** Disjoint prefixes in the order of their addresses. As in routing, the longest match wins. */
    List<String> of(TrafficClass traffic) {
        return matched.computeIfAbsent(traffic, first -> {
            List<Block> pieces = new ArrayList<>();
            for (Block block : Objects.requireNonNull(listed.get(traffic))) {
                List<Block> holes = owners.tailMap(block, true).entrySet().stream()
                        .takeWhile(inner -> block.contains(inner.getKey()))
                        .filter(inner -> !inner.getValue().equals(traffic.victim()))
                        .map(Map.Entry::getKey)
                        .toList();
                block.subtract(Block.outermost(holes, hole -> hole), pieces, Integer.MAX_VALUE);
            }
            Collections.sort(pieces);
            return Block.outermost(pieces, piece -> piece).stream()
                    .map(Block::toString)
                    .toList();
        });
    }
}
