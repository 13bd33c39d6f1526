/** The speed at which flow records are read. */
@NullMarked
package io.nfvplacer.benchmarks.flow;

import org.jspecify.annotations.NullMarked;
