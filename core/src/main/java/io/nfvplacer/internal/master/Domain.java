package io.nfvplacer.internal.master;

import io.nfvplacer.internal.instance.IndexedInstance;

/** The range of each x: at first from 0 to as many as fit and can be of use. Mutable. */
final class Domain {
    private final IndexedInstance instance;
    private final double[] enough;
    private final double[][] lower;
    private final double[][] upper;

    Domain(IndexedInstance instance) {
        this.instance = instance;
        enough = new double[instance.catalogue().typeCount()];
        lower = new double[enough.length][instance.nodeCount()];
        upper = new double[enough.length][instance.nodeCount()];
        for (int n = 0; n < enough.length; n++) {
            enough[n] = instance.enough(n);
            for (int v = 0; v < instance.nodeCount(); v++) {
                widen(n, v);
            }
        }
    }

    void widen(int n, int v) {
        lower[n][v] = 0;
        upper[n][v] = Math.min(instance.catalogue().limit(n, v), enough[n]);
    }

    void narrow(Limit bound) {
        int n = bound.type();
        int v = bound.nodes().nextSetBit(0);
        if (bound.sign() > 0) {
            lower[n][v] = Math.max(lower[n][v], bound.count());
        } else {
            upper[n][v] = Math.min(upper[n][v], bound.count());
        }
    }

    double lower(int n, int v) {
        return lower[n][v];
    }

    double upper(int n, int v) {
        return upper[n][v];
    }
}
