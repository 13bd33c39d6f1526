package io.nfvplacer;

import java.util.Optional;

/**
 * What gets through of one attack, on its weakest path and in its worst case.
 *
 * @param attack the attack's id
 * @param failed the id of the node that has failed in that case, if a failure makes it worse
 */
public record AttackLeak(String attack, double leak, Optional<String> failed) {}
