package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Draws the order in which the removed attacks go back: at random, the largest first, or the hardest to place first. */
final class InsertionOrder {
    private final SplittableRandom random;

    // By attack, its place in each order.
    private final int[] largestFirst;
    private final int[] hardestFirst;

    private final long[] keys;
    private final int[] order;

    InsertionOrder(MasterProblem problem, SplittableRandom random) {
        this.random = random;
        keys = new long[problem.attackCount()];
        order = new int[keys.length];
        Comparator<Integer> byVolume = Comparator.comparingDouble(k -> -problem.volume(k));
        largestFirst = places(byVolume);
        hardestFirst = places(Comparator.<Integer>comparingInt(problem::level)
                .thenComparingInt(k -> problem.classes().groupsOf(problem.classOf(k)).length)
                .thenComparing(byVolume));
    }

    private int[] places(Comparator<Integer> comparator) {
        Integer[] sorted = new Integer[keys.length];
        Arrays.setAll(sorted, k -> k);
        Arrays.sort(sorted, comparator);
        int[] places = new int[sorted.length];
        for (int place = 0; place < sorted.length; place++) {
            places[sorted[place]] = place;
        }
        return places;
    }

    /** The removed attacks, at the start of an array that the next call overwrites. */
    int[] of(CutAssignment assignment) {
        int count = assignment.removedCount();
        int rule = count == keys.length ? 3 : random.nextInt(4);
        for (int i = 0; i < count; i++) {
            int k = assignment.removed(i);
            if (rule < 2) {
                int other = random.nextInt(i + 1);
                order[i] = order[other];
                order[other] = k;
            } else {
                keys[i] = (long) (rule == 2 ? largestFirst : hardestFirst)[k] << Integer.SIZE | k;
            }
        }
        if (rule >= 2) {
            Arrays.sort(keys, 0, count);
            for (int i = 0; i < count; i++) {
                order[i] = (int) keys[i];
            }
        }
        return order;
    }
}
