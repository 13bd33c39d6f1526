package io.nfvplacer.operations.rules;

import io.nfvplacer.NfvType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Divides one node's filters among kinds of attack. It is a maximum flow by augmenting paths, so a later demand may move
 * an earlier one to another type, but never takes from it.
 */
public final class TypeShares {
    /** Less traffic than this, in Mbps, is an error of rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final List<NfvType> types;
    private final double[] spare;
    /** What each type takes of each kind. */
    private final Map<Optional<String>, double[]> taken = new LinkedHashMap<>();

    /** Starts with all of a node's filters idle. Takes their number for each type's id. */
    public TypeShares(List<NfvType> catalogue, ToLongFunction<String> filters) {
        types = catalogue.stream()
                .filter(type -> filters.applyAsLong(type.id()) > 0)
                // Specialists fill first, which leaves the spare capacity with the types that can take anything.
                .sorted(Comparator.comparingInt(
                        type -> type.handles().map(List::size).orElse(Integer.MAX_VALUE)))
                .toList();
        spare = types.stream()
                .mapToDouble(type -> type.filteringCapacity() * (double) filters.applyAsLong(type.id()))
                .toArray();
    }

    /** Finds filters for traffic of a kind, and returns how much of it they take. */
    public double take(Optional<String> kind, double demand) {
        taken.computeIfAbsent(kind, first -> new double[types.size()]);
        double left = demand;
        while (left > NEGLIGIBLE) {
            double moved = augment(kind, left, new BitSet());
            if (moved == 0) {
                return demand - left;
            }
            left -= moved;
        }
        return demand;
    }

    /** The fraction of a kind's traffic that each type takes. */
    Map<String, Double> fractions(Optional<String> kind) {
        double[] parts = Objects.requireNonNull(taken.get(kind));
        double total = Arrays.stream(parts).sum();
        Map<String, Double> fractions = new LinkedHashMap<>();
        for (int n = 0; n < parts.length; n++) {
            if (parts[n] > NEGLIGIBLE) {
                fractions.put(types.get(n).id(), parts[n] / total);
            }
        }
        return fractions;
    }

    private double augment(Optional<String> kind, double most, BitSet visited) {
        for (int n = 0; n < spare.length; n++) {
            if (!visited.get(n) && handles(types.get(n), kind)) {
                visited.set(n);
                double freed = spare[n] > NEGLIGIBLE ? useSpare(n, most) : moveOthers(n, kind, most, visited);
                if (freed > 0) {
                    Objects.requireNonNull(taken.get(kind))[n] += freed;
                    return freed;
                }
            }
        }
        return 0;
    }

    private double useSpare(int type, double most) {
        double used = Math.min(most, spare[type]);
        spare[type] -= used;
        return used;
    }

    private double moveOthers(int type, Optional<String> kind, double most, BitSet visited) {
        for (var other : taken.entrySet()) {
            double[] parts = other.getValue();
            if (!other.getKey().equals(kind) && parts[type] > NEGLIGIBLE) {
                double moved = augment(other.getKey(), Math.min(most, parts[type]), visited);
                if (moved > 0) {
                    parts[type] -= moved;
                    return moved;
                }
            }
        }
        return 0;
    }

    private static boolean handles(NfvType type, Optional<String> kind) {
        return type.handles()
                .map(kinds -> kind.filter(kinds::contains).isPresent())
                .orElse(true);
    }
}
