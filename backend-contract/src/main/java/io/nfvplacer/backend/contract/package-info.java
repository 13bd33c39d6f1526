/** The tests that every backend must pass. Extend {@link io.nfvplacer.backend.contract.BackendContract}. */
@NullMarked
package io.nfvplacer.backend.contract;

import org.jspecify.annotations.NullMarked;
