package io.nfvplacer.internal.master;

/** lower ≤ x^n_v ≤ upper, as a branch or a dive asks. */
public record Range(int type, int node, double lower, double upper) {}
