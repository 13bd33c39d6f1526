package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.instance.CapacitySharing;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A node's load by class, and the mix that it runs of each family of types. Mutable. */
final class LoadedNode {
    /** Of parts whose prices per unit differ by less than this factor, the larger is the better fit. */
    private static final double SAME_RATE = 1.02;

    /** So many mixes below the one that takes the whole amount are tried for a better fit. */
    private static final int SMALLER_MIXES = 6;

    final int number;

    /** The attacks that it filters. Its owner keeps this set. */
    final BitSet attacks = new BitSet();

    /** By class, how much more the present mixes can filter. */
    final double[] idle;

    /** By class, the least price of a unit of capacity; infinite if the node can have none. */
    final double[] rate;

    /** A purchase may not raise the cost above this. */
    double ceiling = Double.POSITIVE_INFINITY;

    private final TypeFamilies families;
    private final MixTable[] tables;

    /** The same number for all nodes that have the same offer. */
    final int offer;

    private final int[] mix;
    private final double[] load;
    private final boolean hasInstalled;
    private double cost;
    private int familiesRunning;

    // By resource: what installed NFVs leave and, with several families, what the mixes leave of that.
    private final double[] spare;
    private final double[] free;

    private final int[] savedMix;
    private final double[] savedLoad;

    // What the last costOfAdding found.
    private double bestFit;
    private int chosenFamily;
    private int chosenMix;

    LoadedNode(TypeFamilies families, int number) {
        this.families = families;
        this.number = number;
        TypeFamilies.Offer at = families.offerAt(number);
        tables = at.tables();
        offer = at.number();
        spare = families.spare(number);
        free = spare.clone();
        mix = new int[tables.length];
        savedMix = new int[tables.length];
        load = new double[families.able.length];
        savedLoad = new double[load.length];
        idle = new double[load.length];
        rate = new double[load.length];
        for (int c = 0; c < rate.length; c++) {
            rate[c] = Double.POSITIVE_INFINITY;
            for (int f : families.able[c]) {
                rate[c] = Math.min(rate[c], tables[f].rate);
            }
        }
        updateIdle();
        hasInstalled = Arrays.stream(idle).anyMatch(room -> room > 0);
    }

    double cost() {
        return cost;
    }

    /** Whether it acts like any other node with its offer, since it runs nothing and may buy anything. */
    boolean isUntouched() {
        return familiesRunning == 0 && ceiling == Double.POSITIVE_INFINITY && !hasInstalled;
    }

    /** It is infinite for a node that costs nothing. */
    double loadPerCost() {
        return cost > 0 ? Arrays.stream(load).sum() / cost : Double.POSITIVE_INFINITY;
    }

    /** After {@link #costOfAdding}: that amount, or a smaller one that is cheap per unit because it just fills a mix. */
    double bestFit() {
        return bestFit;
    }

    /**
     * What it would cost to have this much idle capacity for a class; infinite if that does not fit. {@link #bestFit}
     * considers only amounts that cost at most the money.
     */
    double costOfAdding(int c, double amount, double money) {
        double missing = amount - idle[c] - Tolerance.OVERLOAD;
        bestFit = amount;
        chosenFamily = -1;
        if (missing <= 0) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        double bestRate = Double.POSITIVE_INFINITY;
        double part = 0;
        for (int f : families.able[c]) {
            MixTable table = tables[f];
            int now = mix[f];
            int covering = table.covering(now, table.capacity[now] + missing);
            if (covering < table.size && table.cost[covering] - table.cost[now] < least && allows(f, covering)) {
                least = table.cost[covering] - table.cost[now];
                chosenFamily = f;
                chosenMix = covering;
            }
            for (int smaller = covering - 1, tried = 0; smaller > now && tried < SMALLER_MIXES; smaller--) {
                double room = idle[c] + table.capacity[smaller] - table.capacity[now];
                double extra = table.cost[smaller] - table.cost[now];
                if (extra <= money && allows(f, smaller)) {
                    tried++;
                    if (extra * SAME_RATE < bestRate * room) {
                        bestRate = extra / room;
                        part = room;
                    }
                }
            }
        }
        bestFit = part > 0 ? part : chosenFamily >= 0 ? amount : idle[c];
        return least;
    }

    /** Whether the ceiling, the side rows and the resources allow a larger mix of one family. */
    private boolean allows(int f, int position) {
        if (cost + tables[f].cost[position] - tables[f].cost[mix[f]] > ceiling) {
            return false;
        } else if (families.rationed[f] && position - mix[f] > families.tally.room(tables[f].types[0], number)) {
            return false;
        }
        boolean alone = familiesRunning == (mix[f] > 0 ? 1 : 0);
        for (int r = 0; !alone && r < free.length; r++) {
            if (tables[f].used(position, r) - tables[f].used(mix[f], r) > free[r]) {
                return false;
            }
        }
        return true;
    }

    /** Starts what gives a class this much idle capacity, and tells whether that fits. */
    boolean buy(int c, double amount) {
        if (costOfAdding(c, amount, 0) == Double.POSITIVE_INFINITY) {
            return false;
        } else if (chosenFamily >= 0) {
            setMix(chosenFamily, chosenMix);
            // The new NFVs may take over from those of another family.
            if (tables.length > 1) {
                load[c] += amount;
                trim();
                load[c] -= amount;
            }
            updateIdle();
        }
        return true;
    }

    /** Filters more of a class, within the idle capacity, or less if the amount is negative. */
    void filter(int c, double amount) {
        load[c] += amount;
        if (load.length == 1) {
            idle[0] -= amount;
        } else {
            updateIdle();
        }
    }

    /** The same, but {@link #idle} is wrong until the next {@link #trim}. */
    void filterUnchecked(int c, double amount) {
        load[c] += amount;
    }

    /** Stops the NFVs that the load does not need, those that handle most classes first. */
    void trim() {
        for (int f = tables.length - 1; f >= 0; f--) {
            if (mix[f] > 0) {
                int needed = tables[f].covering(0, unmetWithout(f) - Tolerance.OVERLOAD);
                setMix(f, Math.min(mix[f], needed));
            }
        }
        updateIdle();
    }

    /** Starts NFVs for the whole load, class by class, and tells whether they fit. */
    boolean provideForLoad() {
        double[] wanted = load.clone();
        Integer[] hardestFirst = new Integer[load.length];
        Arrays.setAll(hardestFirst, c -> c);
        Arrays.sort(hardestFirst, Comparator.comparingInt(c -> families.able[c].length));
        Arrays.fill(load, 0);
        trim();
        boolean fits = true;
        for (int c : hardestFirst) {
            fits &= buy(c, wanted[c]);
            filter(c, wanted[c]);
        }
        return fits;
    }

    /** The load that finds no room without a family, or with all of them if that is negative. */
    private double unmetWithout(int without) {
        if (load.length == 1 && tables.length == 1 && without == 0) {
            return load[0];
        }
        CapacitySharing sharing = families.sharing;
        for (int c = 0; c < load.length; c++) {
            sharing.load[c] = load[c];
        }
        for (int f = 0; f < tables.length; f++) {
            sharing.capacity[families.group[f]] = 0;
        }
        for (int f = 0; f < tables.length; f++) {
            sharing.capacity[families.group[f]] += f == without ? 0 : tables[f].capacity[mix[f]];
        }
        return sharing.share();
    }

    private void updateIdle() {
        if (load.length == 1 && tables.length == 1) {
            idle[0] = tables[0].capacity[mix[0]] - load[0];
            return;
        }
        unmetWithout(-1);
        for (int c = 0; c < idle.length; c++) {
            double sum = 0;
            for (int g : families.classes.groupsOf(c)) {
                sum += families.sharing.capacity[g];
            }
            idle[c] = sum;
        }
    }

    private void setMix(int f, int position) {
        if (position != mix[f]) {
            if (families.rationed[f]) {
                families.tally.add(tables[f].types[0], number, position - mix[f]);
            }
            mix[f] = position;
            cost = 0;
            familiesRunning = 0;
            for (int family = 0; family < mix.length; family++) {
                cost += tables[family].cost[mix[family]];
                familiesRunning += mix[family] > 0 ? 1 : 0;
            }
            for (int r = 0; mix.length > 1 && r < free.length; r++) {
                free[r] = spare[r] * (1 + Tolerance.NOISE);
                for (int family = 0; family < mix.length; family++) {
                    free[r] -= tables[family].used(mix[family], r);
                }
            }
        }
    }

    /** Notes the state for {@link #revert}. */
    void save() {
        for (int f = 0; f < mix.length; f++) {
            savedMix[f] = mix[f];
        }
        for (int c = 0; c < load.length; c++) {
            savedLoad[c] = load[c];
        }
    }

    void revert() {
        for (int f = 0; f < mix.length; f++) {
            setMix(f, savedMix[f]);
        }
        for (int c = 0; c < load.length; c++) {
            load[c] = savedLoad[c];
        }
        updateIdle();
    }

    void clear() {
        Arrays.fill(load, 0);
        attacks.clear();
        trim();
    }

    /** Runs these mixes, which {@link #mixes} gave. */
    void run(int[] mixes) {
        for (int f = 0; f < mix.length; f++) {
            setMix(f, mixes[f]);
        }
        updateIdle();
    }

    int[] mixes() {
        return mix.clone();
    }

    /** Adds the NFVs of some {@link #mixes} to a list. */
    void addStartsTo(List<IndexedPlan.Start> starts, int[] mixes) {
        for (int f = 0; f < tables.length; f++) {
            for (int i = 0; mixes[f] > 0 && i < tables[f].types.length; i++) {
                if (tables[f].count(mixes[f], i) > 0) {
                    starts.add(new IndexedPlan.Start(number, tables[f].types[i], tables[f].count(mixes[f], i)));
                }
            }
        }
    }
}
