package io.nfvplacer;

/**
 * The work that a solve took.
 *
 * @param seconds the whole call, without the one-time loading of native code
 * @param pathConstraints rows (1.3) handed to the backend
 * @param cuts other generated rows: rounding cuts, or a bilevel model's routings
 * @param searchNodes branch-and-bound nodes, as far as the backend counts them
 */
public record Statistics(double seconds, long pathConstraints, long cuts, long searchNodes) {}
