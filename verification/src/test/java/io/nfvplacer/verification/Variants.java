package io.nfvplacer.verification;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import java.util.ArrayList;
import java.util.List;

/** Changes to a drawn instance. */
public final class Variants {
    private Variants() {}

    /** The first attack enters at its victim's own node. */
    public static Instance enteringAtVictim(Instance instance) {
        List<Attack> attacks = new ArrayList<>(instance.attacks());
        Attack first = attacks.get(0);
        Attack local = Attack.of(first.target(), first.target(), first.volume()).withId(first.id());
        attacks.set(0, first.kind().map(local::withKind).orElse(local));
        return instance.toBuilder().attacks(attacks).build();
    }
}
