package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.instance.IndexedCase;
import java.util.List;

/**
 * What is known of a standing defence at the end of a solve.
 *
 * @param full the best plan, checked in every case, and the bound
 * @param impossible if there is no plan, cases that cannot all be stopped
 */
public record StandingResult(FullResult full, List<IndexedCase> impossible) {}
