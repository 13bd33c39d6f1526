package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The NFVs on offer and the room for them, by type n, node v and resource r. No array is ever changed.
 *
 * @param capacity φ^n
 * @param cost K^n_v, by type and then node
 * @param need γ^rn, by type and then resource; at most 1
 * @param spare what installed NFVs leave of cap^r_v, by node and then resource
 * @param installed by type and then node
 * @param limits the value of {@link #limit}, by type and then node
 * @param licences by type, how many more may start in the whole network; it may be infinite
 * @param wholeCosts whether every cost is a whole number, so that a bound may be rounded up
 */
public record NfvCatalogue(
        double[] capacity,
        double[][] cost,
        double[][] need,
        double[][] spare,
        long[][] installed,
        double[][] limits,
        double[] licences,
        boolean wholeCosts) {

    public NfvCatalogue(
            double[] capacity,
            double[][] cost,
            double[][] need,
            double[][] spare,
            long[][] installed,
            boolean wholeCosts) {
        this(
                capacity,
                cost,
                need,
                spare,
                installed,
                new double[capacity.length][spare.length],
                new double[capacity.length],
                wholeCosts);
        Arrays.fill(licences, Double.POSITIVE_INFINITY);
        for (int n = 0; n < capacity.length; n++) {
            for (int v = 0; v < spare.length; v++) {
                limits[n][v] = fitting(n, spare[v]);
            }
        }
    }

    public int typeCount() {
        return capacity.length;
    }

    /** The most NFVs of a type that can start at a node by (1.1), if no other does. It may be infinite. */
    public double limit(int n, int v) {
        return limits[n][v];
    }

    /** The price of a unit of filtering capacity. */
    public double rate(int n, int v) {
        return cost[n][v] / capacity[n];
    }

    /** The most NFVs of a type that fit into these resources. A type that filters nothing never fits. */
    public double fitting(int n, double[] room) {
        double most = capacity[n] > 0 ? Double.POSITIVE_INFINITY : 0;
        for (int r = 0; r < room.length; r++) {
            if (need[n][r] > 0) {
                most = Math.min(most, Tolerance.floor(room[r] / need[n][r]));
            }
        }
        return Math.max(most, 0);
    }

    /** An upper bound on all filtering at a node. It may be infinite. */
    public double mostFiltering(int v) {
        double sum = 0;
        for (int n = 0; n < capacity.length; n++) {
            sum += capacity[n] * (limit(n, v) + installed[n][v]);
        }
        return sum;
    }

    /** An upper bound on the capacity of these types that can start at a node. */
    public double mostCapacity(int[] types, int v) {
        double most = 0;
        for (int n : types) {
            most += capacity[n] * limit(n, v);
        }
        for (int r = 0; r < spare[v].length; r++) {
            double byResource = 0;
            for (int n : types) {
                if (limit(n, v) > 0) {
                    byResource = Math.max(byResource, need[n][r] > 0 ? spare[v][r] / need[n][r] * capacity[n] : most);
                }
            }
            most = Math.min(most, byResource);
        }
        return most;
    }

    /** The nodes at which some NFV runs or fits. */
    public BitSet nodesWithRoom() {
        var nodes = new BitSet();
        for (int v = 0; v < spare.length; v++) {
            nodes.set(v, mostFiltering(v) > 0);
        }
        return nodes;
    }

    /** The same offer, where these NFVs run and these resources are spare. */
    public NfvCatalogue with(long[][] newInstalled, double[][] newSpare) {
        return new NfvCatalogue(capacity, cost, need, newSpare, newInstalled, wholeCosts).withLicences(licences);
    }

    /** The same, with other values for {@link #limit}. */
    public NfvCatalogue withLimits(double[][] newLimits) {
        return new NfvCatalogue(capacity, cost, need, spare, installed, newLimits, licences, wholeCosts);
    }

    /** The same, with no more licences left than these. */
    public NfvCatalogue withLicences(double[] left) {
        double[][] capped = limits.clone();
        for (int n = 0; n < left.length; n++) {
            double most = left[n];
            if (Double.isFinite(most)) {
                capped[n] = Arrays.stream(limits[n])
                        .map(limit -> Math.min(limit, most))
                        .toArray();
            }
        }
        return new NfvCatalogue(capacity, cost, need, spare, installed, capped, left, wholeCosts);
    }

    /** The same catalogue, but nothing runs or can start outside these nodes. */
    public NfvCatalogue onlyAt(BitSet nodes) {
        return renumbered(IntStream.range(0, spare.length).toArray(), nodes);
    }

    /** The catalogue of some nodes, numbered in the given order. Only those in the set keep their room. */
    public NfvCatalogue renumbered(int[] nodes, BitSet withRoom) {
        double[][] prices = new double[typeCount()][nodes.length];
        long[][] running = new long[typeCount()][nodes.length];
        double[][] most = new double[typeCount()][nodes.length];
        double[][] room = new double[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            int v = nodes[i];
            room[i] = withRoom.get(v) ? spare[v] : new double[spare[v].length];
            for (int n = 0; n < typeCount(); n++) {
                prices[n][i] = cost[n][v];
                running[n][i] = withRoom.get(v) ? installed[n][v] : 0;
                most[n][i] = withRoom.get(v) ? limits[n][v] : 0;
            }
        }
        return new NfvCatalogue(capacity, prices, need, room, running, most, licences, wholeCosts);
    }

    public boolean runsAnything() {
        return Arrays.stream(installed).flatMapToLong(Arrays::stream).anyMatch(count -> count > 0);
    }

    /** The filtering capacity of the NFVs of these types that already run at a node. */
    public double installedCapacity(int[] types, int v) {
        double sum = 0;
        for (int n : types) {
            sum += capacity[n] * installed[n][v];
        }
        return sum;
    }
}
