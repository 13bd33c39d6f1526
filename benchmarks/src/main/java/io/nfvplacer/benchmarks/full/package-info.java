/** Benchmarks of Model 1. {@code docs/performance.md} gives the commands. */
@NullMarked
package io.nfvplacer.benchmarks.full;

import org.jspecify.annotations.NullMarked;
