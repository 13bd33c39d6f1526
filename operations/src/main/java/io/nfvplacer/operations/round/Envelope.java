package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.operations.flow.AttackCsv;
import io.nfvplacer.operations.rules.Victim;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Each attack's largest volume within the hold, so that a plan outlasts a pause. Immutable. */
public final class Envelope {
    static final Envelope EMPTY = new Envelope(List.of());

    private final SortedMap<String, HeldAttack> byId = new TreeMap<>();

    Envelope(Collection<HeldAttack> held) {
        held.forEach(one -> byId.put(one.attack().id(), one));
    }

    /** Ages what could have been seen, forgets what is older than the hold, and adds a window's attacks. */
    Envelope next(Observation seen, double elapsed, double hold) {
        Map<String, Attack> attacks = new HashMap<>();
        Map<String, List<HeldAttack.Sample>> samples = new HashMap<>();
        Map<String, Victim> owners = new HashMap<>();
        for (Attack attack : seen.attacks()) {
            List<String> prefixes = seen.prefixes().getOrDefault(attack.id(), List.of());
            var victim = Victim.of(attack);
            prefixes.forEach(prefix -> owners.put(prefix, victim));
            attacks.put(attack.id(), attack);
            samples.put(attack.id(), new ArrayList<>(List.of(new HeldAttack.Sample(0, attack.volume(), prefixes))));
        }
        Set<String> unseen = unseen(seen);
        byId.forEach((id, held) -> {
            attacks.putIfAbsent(id, held.attack());
            var victim = Victim.of(held.attack());
            for (HeldAttack.Sample sample : held.samples()) {
                double age = sample.age() + (unseen.contains(id) ? 0 : elapsed);
                // The table of prefixes may have given a prefix another node or priority since.
                List<String> own = sample.prefixes().stream()
                        .filter(prefix -> owners.getOrDefault(prefix, victim).equals(victim))
                        .toList();
                if (age <= hold || unseen.contains(id)) {
                    samples.computeIfAbsent(id, first -> new ArrayList<>())
                            .add(new HeldAttack.Sample(age, sample.volume(), own));
                }
            }
        });
        return new Envelope(attacks.values().stream()
                .flatMap(attack -> HeldAttack.of(attack, samples.getOrDefault(attack.id(), List.of())).stream())
                .toList());
    }

    /**
     * The ids of the attacks that may go on unseen. Without a silent router's share, its victim may fall below the
     * threshold, which hides the attacks from all other routers too.
     */
    private Set<String> unseen(Observation seen) {
        Set<String> measured = seen.attacks().stream().map(Attack::id).collect(Collectors.toSet());
        Predicate<Attack> silent = attack -> seen.silentNodes().contains(attack.source());
        Set<Victim> underrated =
                attacks().stream().filter(silent).map(Victim::of).collect(Collectors.toSet());
        return attacks().stream()
                .filter(attack -> seen.incomplete()
                        || silent.test(attack)
                        || (underrated.contains(Victim.of(attack)) && !measured.contains(attack.id())))
                .map(Attack::id)
                .collect(Collectors.toSet());
    }

    /** By id, the volumes that flow now, without headroom. An attack that may go on unseen has its last volume. */
    Map<String, Double> flowing(Observation seen) {
        Map<String, Double> volumes = new HashMap<>();
        seen.attacks().forEach(attack -> volumes.put(attack.id(), attack.volume()));
        for (String id : unseen(seen)) {
            volumes.merge(
                    id, Objects.requireNonNull(byId.get(id)).samples().get(0).volume(), Math::max);
        }
        volumes.replaceAll((id, volume) -> volume / (1 + seen.settings().headroom()));
        return volumes;
    }

    /** Only the attacks that pass a test. */
    Envelope only(Predicate<Attack> test) {
        return new Envelope(
                held().stream().filter(one -> test.test(one.attack())).toList());
    }

    Collection<HeldAttack> held() {
        return byId.values();
    }

    /** In the order of their ids. */
    List<Attack> attacks() {
        return held().stream().map(HeldAttack::attack).toList();
    }

    Map<String, List<String>> prefixes() {
        return held().stream().collect(Collectors.toMap(one -> one.attack().id(), HeldAttack::prefixes));
    }

    /** The table of attacks, as {@code placer attacks} would write it. */
    public String toCsv() {
        return table(attacks(), prefixes());
    }

    static String table(List<Attack> attacks, Map<String, List<String>> prefixes) {
        return new AttackCsv(
                        attacks.stream().anyMatch(attack -> attack.kind().isPresent()),
                        attacks.stream().anyMatch(attack -> attack.priority().isPresent()))
                .write(attacks, prefixes);
    }
}
