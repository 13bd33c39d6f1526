package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Turns the master's duals into a lower bound for the whole network, and into the columns that the kernel lacks.
 *
 * <p>With (1.1), (1.2) and the cuts moved into the objective, the instance falls apart. Each x goes to a bound. Each
 * attack pays a price a unit at each node, and the cheapest ϕ that satisfies all its rows (1.3) is its volume on the
 * lightest node cut. This Lagrangian bound holds for any multipliers, so it does not rest on the backend.
 */
public final class Pricing {
    private final IndexedInstance instance;
    private final Master master;
    private final Monitor monitor;
    private final NodeCutFinder cuts;
    private final double[][] reducedCost;
    private final double[][] poolPrice;
    private final double[] demandPrice;
    private final double[] congestion;
    private final double[] weight;
    private final List<Integer> poolsLargestFirst = new ArrayList<>();
    private List<Master.Priced> rows = List.of();
    private double bound;
    private boolean grew;

    /** A lower bound on Model 1, and whether the kernel gained columns. */
    public record Result(double bound, boolean grew) {}

    /** The nodes of a row, and what the row charges for a unit of traffic. */
    public record Binding(BitSet nodes, double price) {}

    public Pricing(IndexedInstance instance, Master master, Monitor monitor) {
        this.instance = instance;
        this.master = master;
        this.monitor = monitor;
        cuts = new NodeCutFinder(instance.graph());
        reducedCost = new double[instance.catalogue().typeCount()][instance.nodeCount()];
        poolPrice = new double[instance.pools().size()][instance.nodeCount()];
        demandPrice = new double[instance.attacks().size()];
        congestion = new double[instance.nodeCount()];
        weight = new double[instance.nodeCount()];
        for (int p = 0; p < poolPrice.length; p++) {
            poolsLargestFirst.add(p);
        }
        if (poolPrice.length > 1) {
            poolsLargestFirst.sort(
                    Comparator.comparingInt(p -> -instance.pools().get(p).types().length));
        }
    }

    /** For each node, the share of an NFV's cost that the cuts took up in the last pricing. */
    public double[] congestion() {
        return congestion;
    }

    /** The paths, cuts and limits that had a price in the last pricing, the dearest first. */
    public List<Binding> binding() {
        double[] capacity = instance.catalogue().capacity();
        List<Binding> binding = new ArrayList<>();
        for (Master.Priced priced : rows) {
            if (priced.constraint() instanceof Constraint.Generated row) {
                binding.add(new Binding(
                        row.inequality().nodes(),
                        priced.price() * row.inequality().weightPerTraffic(capacity)));
            } else if (priced.constraint() instanceof Constraint.Branch row) {
                binding.add(new Binding(
                        row.limit().nodes(),
                        priced.price() / capacity[row.limit().type()]));
            }
        }
        binding.sort((a, b) -> Double.compare(b.price(), a.price()));
        return binding;
    }

    /** Prices the master's last solve, and admits the columns that can lower its optimum. */
    public Result price() {
        rows = master.pricedRows();
        bound = 0;
        grew = false;
        for (int n = 0; n < reducedCost.length; n++) {
            System.arraycopy(instance.catalogue().cost()[n], 0, reducedCost[n], 0, weight.length);
        }
        for (double[] prices : poolPrice) {
            Arrays.fill(prices, 0);
        }
        Arrays.fill(demandPrice, 0);
        Arrays.fill(congestion, 0);
        for (Master.Priced row : rows) {
            relax(row.constraint(), row.price());
        }
        for (int v = 0; v < weight.length; v++) {
            priceCounts(v);
        }
        for (int k : instance.activeAttacks()) {
            if (monitor.shouldStop()) {
                return new Result(0, false);
            }
            priceFiltering(k);
        }
        return new Result(bound, grew);
    }

    private void relax(Constraint constraint, double price) {
        if (constraint instanceof Constraint.Capacity row) {
            charge(row.position(), row.node(), price);
        } else if (constraint instanceof Constraint.Resource row) {
            bound -= price * row.packing().room();
            for (int n = 0; n < reducedCost.length; n++) {
                reducedCost[n][row.packing().node()] += price * row.packing().size()[n];
            }
        } else if (constraint instanceof Constraint.Branch row) {
            Limit limit = row.limit();
            bound += price * limit.sign() * limit.count();
            for (int v : Indices.of(limit.nodes())) {
                reducedCost[limit.type()][v] -= price * limit.sign();
            }
        } else if (constraint instanceof Constraint.Generated row) {
            Inequality inequality = row.inequality();
            if (inequality.isPath()) {
                demandPrice[inequality.legs().get(0).attack()] += price;
                return;
            }
            bound += price * inequality.side();
            for (int n = 0; n < reducedCost.length; n++) {
                double rebate = price * inequality.typeWeight()[n];
                for (int v : inequality.counted()) {
                    reducedCost[n][v] -= rebate;
                    congestion[v] += rebate
                            / Math.max(rebate, instance.catalogue().cost()[n][v] + Tolerance.NOISE)
                            / reducedCost.length;
                }
            }
        }
    }

    private void charge(int pool, int v, double price) {
        int[] types = instance.pools().get(pool).types();
        poolPrice[pool][v] += price;
        bound -= price * instance.catalogue().installedCapacity(types, v);
        for (int n : types) {
            reducedCost[n][v] -= price * instance.catalogue().capacity()[n];
        }
    }

    // Capacity is priced as high as it can be before an NFV pays for itself. That costs the bound nothing.
    private void priceCounts(int v) {
        for (int p : poolsLargestFirst) {
            int[] types = instance.pools().get(p).types();
            double rise = Double.POSITIVE_INFINITY;
            for (int n : types) {
                if (master.domain().upper(n, v) > 0) {
                    rise = Math.min(
                            rise, reducedCost[n][v] / instance.catalogue().capacity()[n]);
                }
            }
            double present = instance.catalogue().installedCapacity(types, v);
            for (int n : types) {
                present += master.domain().lower(n, v);
            }
            if (rise > 0 && present == 0) {
                charge(p, v, Math.min(rise, master.penalty()));
            }
        }
        for (int n = 0; n < reducedCost.length; n++) {
            if (reducedCost[n][v] < 0) {
                double gain = reducedCost[n][v] * master.domain().upper(n, v);
                bound += gain;
                grew |= gain < -Tolerance.SOLVER && master.admit(v);
            } else {
                bound += reducedCost[n][v] * master.domain().lower(n, v);
            }
        }
    }

    private void priceFiltering(int k) {
        IndexedAttack attack = instance.attack(k);
        weighNodes(k);
        for (int v = 0; v < weight.length; v++) {
            if (!instance.mayFilter(k, v)) {
                weight[v] = Double.POSITIVE_INFINITY;
            } else if (weight[v] < 0) {
                bound += weight[v] * attack.volume();
                grew |= weight[v] < -Tolerance.SOLVER && master.admit(k, v);
                weight[v] = 0;
            }
        }
        cuts.reset(attack.source(), attack.target(), weight);
        double limit = demandPrice[k] * (1 - Tolerance.NOISE);
        Optional<int[]> cut = cuts.lighterThan(limit);
        bound += attack.volume() * Math.min(cuts.flow(), demandPrice[k]);
        // A cut through a small node filters little, so the next cheapest ones are taken along.
        for (double left = attack.volume(); cut.isPresent() && left > 0; cut = cuts.lighterThan(limit)) {
            int narrowest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int v : cut.get()) {
                grew |= master.admit(k, v);
                double room = room(k, v);
                if (room < least) {
                    least = room;
                    narrowest = v;
                }
            }
            left -= least;
            cuts.raise(narrowest, Double.POSITIVE_INFINITY);
        }
    }

    private double room(int k, int v) {
        int[] types = Indices.of(instance.attack(k).types());
        double most = 0;
        for (int n : types) {
            most = Math.max(
                    most, master.domain().upper(n, v) * instance.catalogue().capacity()[n]);
        }
        return most + instance.catalogue().installedCapacity(types, v);
    }

    private void weighNodes(int k) {
        Arrays.fill(weight, 0);
        for (int p = 0; p < poolPrice.length; p++) {
            if (instance.pools().get(p).serves(k)) {
                for (int v = 0; v < weight.length; v++) {
                    weight[v] += poolPrice[p][v];
                }
            }
        }
        for (Master.Priced priced : rows) {
            if (priced.constraint() instanceof Constraint.Generated row
                    && !row.inequality().isPath()) {
                for (Inequality.Leg leg : row.inequality().legs()) {
                    for (int i = 0; leg.attack() == k && i < leg.nodes().length; i++) {
                        weight[leg.nodes()[i]] -=
                                priced.price() * row.inequality().filterWeight();
                    }
                }
            }
        }
    }
}
