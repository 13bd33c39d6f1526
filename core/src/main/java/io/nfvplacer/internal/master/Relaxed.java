package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Point;

/**
 * An optimum of the master.
 *
 * @param value its objective, with the penalty for any violation
 * @param holds whether the point satisfies the master's rows, which it cannot under some limits
 */
public record Relaxed(Point point, double value, boolean holds) {}
