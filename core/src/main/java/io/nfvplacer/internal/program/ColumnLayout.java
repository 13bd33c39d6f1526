package io.nfvplacer.internal.program;

/** Where a program keeps x and ϕ. */
public interface ColumnLayout {
    /** The column of x^n_v, or −1. */
    int countColumn(int n, int v);

    /** The column of ϕ^k_v / {@link #unit}(k), or −1. */
    int filterColumn(int k, int v);

    /** The traffic that 1 in a column of attack k stands for. */
    double unit(int k);
}
