package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.CapacitySharing;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.SideRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Divides the types into families, each of which has a {@link MixTable} at every node. A family is a group of types that
 * handle the same classes. But a type that a side row rations is a family alone, since the cheapest mix may need more of
 * it than is left. Not thread-safe.
 */
final class TypeFamilies {
    final AttackClasses classes;
    final CapacitySharing sharing;
    final SideRows.Tally tally;

    // By family.
    final int[][] types;
    final int[] group;
    final boolean[] rationed;

    /** By class, the families that handle it. */
    final int[][] able;

    private final IndexedInstance instance;
    private final Map<List<Double>, Offer> offers = new HashMap<>();

    /** A table for each family, which all nodes with the same prices and room share. */
    record Offer(int number, MixTable[] tables) {}

    /** For an instance with one scenario. */
    TypeFamilies(MasterProblem problem) {
        instance = problem.instance();
        classes = instance.classes();
        sharing = new CapacitySharing(classes, 0);
        SideRows sideRows = problem.sideRows();
        tally = sideRows.tally(List.of());
        List<int[]> families = new ArrayList<>();
        IntStream.Builder groups = IntStream.builder();
        for (int g = 0; g < classes.groupCount(); g++) {
            Map<Integer, BitSet> parts = new TreeMap<>();
            for (int n : classes.group(g).types()) {
                parts.computeIfAbsent(sideRows.rations(n) ? n : -1, first -> new BitSet())
                        .set(n);
            }
            for (BitSet part : parts.values()) {
                families.add(Indices.of(part));
                groups.add(g);
            }
        }
        types = families.toArray(new int[0][]);
        group = groups.build().toArray();
        rationed = new boolean[types.length];
        for (int f = 0; f < types.length; f++) {
            rationed[f] = sideRows.rations(types[f][0]);
        }
        able = new int[classes.count()][];
        Arrays.setAll(
                able,
                c -> IntStream.range(0, types.length)
                        .filter(f -> Arrays.binarySearch(classes.groupsOf(c), group[f]) >= 0)
                        .toArray());
    }

    Offer offerAt(int v) {
        NfvCatalogue catalogue = instance.catalogue();
        List<Double> offer = new ArrayList<>();
        for (int n = 0; n < catalogue.typeCount(); n++) {
            offer.add(catalogue.cost()[n][v]);
            offer.add(catalogue.limit(n, v));
            offer.add((double) catalogue.installed()[n][v]);
        }
        for (double spare : spare(v)) {
            offer.add(spare);
        }
        return offers.computeIfAbsent(
                offer,
                first -> new Offer(
                        offers.size(),
                        Arrays.stream(types)
                                .map(family -> new MixTable(instance, v, family))
                                .toArray(MixTable[]::new)));
    }

    double[] spare(int v) {
        return instance.catalogue().spare()[v];
    }
}
