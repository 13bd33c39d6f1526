package io.nfvplacer.internal.graph;

/** A simple path from source to target, and the sum of its nodes' weights. */
public record WeightedPath(int[] nodes, double weight) {}
