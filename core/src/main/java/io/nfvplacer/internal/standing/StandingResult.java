package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.List;

/**
 * What is known of a standing defence at the end of a solve.
 *
 * @param full the best plan, checked in every case, and the bound
 * @param unneeded the installed NFVs that the plan uses in no case
 * @param impossible if there is no plan, cases that cannot all be stopped
 */
public record StandingResult(FullResult full, List<IndexedPlan.Start> unneeded, List<IndexedCase> impossible) {}
