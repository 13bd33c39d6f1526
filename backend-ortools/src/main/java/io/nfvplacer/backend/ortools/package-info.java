/** The OR-Tools backend. Start at {@link io.nfvplacer.backend.ortools.OrToolsBackend}. */
@NullMarked
package io.nfvplacer.backend.ortools;

import org.jspecify.annotations.NullMarked;
