/**
 * What a solver implements to serve as a backend. Nothing here knows of networks: a backend gets a linear program,
 * limits, a start solution and a separator. Start at {@link io.nfvplacer.spi.SolverBackend}.
 */
@NullMarked
package io.nfvplacer.spi;

import org.jspecify.annotations.NullMarked;
