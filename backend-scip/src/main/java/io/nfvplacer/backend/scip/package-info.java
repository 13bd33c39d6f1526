/** The SCIP backend. Start at {@link io.nfvplacer.backend.scip.ScipBackend}. */
@NullMarked
package io.nfvplacer.backend.scip;

import org.jspecify.annotations.NullMarked;
