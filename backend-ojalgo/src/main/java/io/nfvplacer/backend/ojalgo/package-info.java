/** The ojAlgo backend. Start at {@link io.nfvplacer.backend.ojalgo.OjAlgoBackend}. */
@NullMarked
package io.nfvplacer.backend.ojalgo;

import org.jspecify.annotations.NullMarked;
