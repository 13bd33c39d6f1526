package io.nfvplacer.internal.graph;

import java.util.Arrays;

/** A binary min-heap of nodes by key, on primitive arrays. A node may be in it more than once. */
public final class NodeHeap {
    private int[] nodes = new int[64];
    private double[] keys = new double[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public double leastKey() {
        return keys[0];
    }

    public void add(int node, double key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            hole = move((hole - 1) / 2, hole);
        }
        nodes[hole] = node;
        keys[hole] = key;
    }

    /** Removes and returns the node of the least key. */
    public int poll() {
        int least = nodes[0];
        double last = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= last) {
                break;
            }
            hole = move(child, hole);
        }
        move(size, hole);
        return least;
    }

    private int move(int from, int to) {
        nodes[to] = nodes[from];
        keys[to] = keys[from];
        return from;
    }
}
