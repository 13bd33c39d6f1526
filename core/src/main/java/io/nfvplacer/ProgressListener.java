package io.nfvplacer;

/**
 * Is called with each better plan and bound. Calls never overlap; with one thread they come from the thread that
 * solves. An exception ends the solve and reaches its caller unchanged.
 */
@FunctionalInterface
public interface ProgressListener {
    /** Takes the new state. The solve waits meanwhile, so return quickly. */
    void improved(Progress progress);
}
