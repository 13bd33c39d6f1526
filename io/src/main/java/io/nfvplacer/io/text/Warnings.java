package io.nfvplacer.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader assumed or left out. A remark that recurs is kept once, at its first place. Not thread-safe. */
public final class Warnings {
    private static final int MOST = 200;

    private record Remark(String file, String text) {}

    private final Map<Remark, Place> first = new LinkedHashMap<>();
    private final Map<Remark, Integer> counts = new HashMap<>();
    private int unlisted;

    /** Records a remark. */
    public void add(Place place, String text) {
        var remark = new Remark(place.file(), text);
        if (first.size() < MOST || first.containsKey(remark)) {
            first.putIfAbsent(remark, place);
            counts.merge(remark, 1, Integer::sum);
        } else {
            unlisted++;
        }
    }

    /** The remarks so far, each as one line. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        first.forEach((remark, place) -> {
            int more = counts.getOrDefault(remark, 1) - 1;
            lines.add(place + (more > 0 ? " (and " + more + " more)" : "") + ": " + remark.text);
        });
        if (unlisted > 0) {
            lines.add(unlisted + " more warnings are not listed. Settle those above to see them.");
        }
        return List.copyOf(lines);
    }
}
