package io.nfvplacer.internal.instance;

import java.util.Arrays;

/**
 * Shares the capacity of one node's groups of types among the classes of one scenario. This small transportation problem
 * has a solution exactly when the node holds (1.2). Groups and classes are counted from the scenario's first. Mutable.
 */
public final class CapacitySharing {
    private final int[][] classesOf;

    /** By group, the capacity. {@link #share} leaves what is idle. */
    public final double[] capacity;

    /** By class, the load. {@link #share} leaves what found no room. */
    public final double[] load;

    private final double[][] flow;
    private final boolean[] visited;
    private final boolean nested;

    public CapacitySharing(AttackClasses classes, int scenario) {
        int firstClass = classes.firstClass(scenario);
        int firstGroup = classes.firstGroup(scenario);
        load = new double[classes.firstClass(scenario + 1) - firstClass];
        capacity = new double[classes.firstGroup(scenario + 1) - firstGroup];
        flow = new double[capacity.length][load.length];
        visited = new boolean[capacity.length];
        classesOf = new int[capacity.length][];
        for (int g = 0; g < classesOf.length; g++) {
            classesOf[g] = classes.group(firstGroup + g).classes().clone();
            for (int i = 0; i < classesOf[g].length; i++) {
                classesOf[g][i] -= firstClass;
            }
        }
        nested = isNested();
    }

    // Whether each group handles all or none of the classes of any more specialised one. Then no load need ever move.
    private boolean isNested() {
        for (int g = 0; g < classesOf.length; g++) {
            for (int h = g + 1; h < classesOf.length; h++) {
                int common = 0;
                for (int c : classesOf[g]) {
                    common += handles(h, c) ? 1 : 0;
                }
                if (common > 0 && common < classesOf[g].length) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean handles(int g, int c) {
        return Arrays.binarySearch(classesOf[g], c) >= 0;
    }

    /** Places as much of the load as fits, and returns how much does not. */
    public double share() {
        for (int g = 0; g < classesOf.length; g++) {
            double left = capacity[g];
            for (int c : classesOf[g]) {
                double taken = load[c] < left ? load[c] : left;
                flow[g][c] = taken;
                load[c] -= taken;
                left -= taken;
            }
            capacity[g] = left;
        }
        double unmet = 0;
        for (int c = 0; c < load.length; c++) {
            load[c] -= nested ? 0 : place(c, load[c]);
            unmet += load[c];
        }
        return unmet;
    }

    /** After {@link #share}: places up to this much more of a class, moving other load aside, and returns how much. */
    public double place(int c, double most) {
        double left = most;
        double placed = 0;
        while (left > 0) {
            Arrays.fill(visited, false);
            double amount = augment(c, left);
            if (amount == 0) {
                break;
            }
            placed += amount;
            left -= amount;
        }
        return left == 0 ? most : placed;
    }

    private double augment(int c, double most) {
        for (int g = 0; g < classesOf.length; g++) {
            if (!visited[g] && handles(g, c)) {
                visited[g] = true;
                double amount = makeRoom(g, most);
                if (amount > 0) {
                    flow[g][c] += amount;
                    return amount;
                }
            }
        }
        return 0;
    }

    private double makeRoom(int g, double most) {
        double amount = Math.min(most, capacity[g]);
        capacity[g] -= amount;
        for (int i = 0; amount == 0 && i < classesOf[g].length; i++) {
            int c = classesOf[g][i];
            amount = flow[g][c] > 0 ? augment(c, Math.min(most, flow[g][c])) : 0;
            flow[g][c] -= amount;
        }
        return amount;
    }
}
