package io.nfvplacer.io.topology;

import io.nfvplacer.Link;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** Finds two-way links that a file lists once from each end, as routing databases and LLDP do. */
final class MirroredLinks {
    private MirroredLinks() {}

    /** Each link once, if every one has a mirror image. A few alone may be parallel links, and stay. */
    static List<Link> merge(List<Link> links, Place file, Warnings warnings) {
        List<Link> mirrored = mirrored(links);
        if (mirrored.isEmpty()) {
            return links;
        }
        if (mirrored.size() == links.stream().filter(link -> !isLoop(link)).count()) {
            Optional<List<Link>> once = paired(links);
            if (once.isPresent()) {
                warnings.add(
                        file,
                        "every link is listed in both directions, and each pair was read as one two-way link. To keep"
                                + " each as a one-way link, give --directed. List parallel links in one direction.");
                return once.get();
            }
        }
        mirrored.stream()
                .filter(link -> link.bandwidth().isPresent())
                .findFirst()
                .ifPresent(link -> warnings.add(
                        file,
                        "some links, such as " + Words.quote(link.from()) + " to " + Words.quote(link.to())
                                + ", are listed in both directions, and their bandwidths add up. If each is one"
                                + " direction of a link, give --directed."));
        return links;
    }

    /** One link of each pair, if every link has a mirror image with the same bandwidth. */
    static Optional<List<Link>> paired(List<Link> links) {
        Map<Link, Integer> unmatched = new HashMap<>();
        List<Link> once = new ArrayList<>();
        for (Link link : links) {
            Link mirror = Topology.reversed(link);
            if (isLoop(link)) {
                once.add(link);
            } else if (unmatched.containsKey(mirror)) {
                unmatched.computeIfPresent(mirror, (key, count) -> count == 1 ? null : count - 1);
            } else {
                unmatched.merge(link, 1, Integer::sum);
                once.add(link);
            }
        }
        return unmatched.isEmpty() ? Optional.of(once) : Optional.empty();
    }

    /** The links whose ends occur the other way round too. Sorted numbers keep this small for a million links. */
    private static List<Link> mirrored(List<Link> links) {
        Map<String, Integer> numbers = new HashMap<>();
        ToLongFunction<String> number = id -> numbers.computeIfAbsent(id, unseen -> numbers.size());
        ToLongBiFunction<String, String> pair = (from, to) -> (number.applyAsLong(from) << 32) | number.applyAsLong(to);
        long[] pairs = links.stream()
                .mapToLong(link -> pair.applyAsLong(link.from(), link.to()))
                .sorted()
                .toArray();
        return links.stream()
                .filter(link ->
                        !isLoop(link) && Arrays.binarySearch(pairs, pair.applyAsLong(link.to(), link.from())) >= 0)
                .toList();
    }

    private static boolean isLoop(Link link) {
        return link.from().equals(link.to());
    }
}
