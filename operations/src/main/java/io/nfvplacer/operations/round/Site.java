package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.io.ComputeSource;
import io.nfvplacer.io.Imported;
import io.nfvplacer.io.Importer;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.inventory.NodeDirectory;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.text.Names;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes a round's instance of the operator's files, the cluster and the attacks that are held. */
public final class Site {
    private final Importer network;
    private final NodeDirectory ends;

    /** Reads the topology and its tables. */
    public Site(Importer network) {
        this.network = network;
        Instance bare = network.read().instance();
        ends = new NodeDirectory(bare.nodes(), new Warnings())
                .withGroups(bare.groups().keySet());
    }

    /** Refuses a name that is no node or group now, and not only once an attack has it. */
    public void check(String table, Collection<String> names) {
        names.forEach(name -> ends.resolve(name, Place.of(table)));
    }

    /** Forgets the attacks that the topology no longer has a place for. */
    Envelope known(Envelope envelope, Consumer<String> warnings) {
        Predicate<Attack> known = attack -> ends.knows(attack.source()) && ends.knows(attack.target());
        List<String> lost = envelope.attacks().stream()
                .filter(known.negate())
                .map(Attack::id)
                .toList();
        if (!lost.isEmpty()) {
            warnings.accept("the topology no longer has the nodes of these attacks, so they are not held: "
                    + Names.quoted(lost) + ".");
        }
        return envelope.only(known);
    }

    /** The importer matches names and kinds. It gets whole volumes, which read the same with either decimal mark. */
    Imported with(Envelope envelope, ComputeSource cluster) {
        Map<String, Double> exact = envelope.attacks().stream().collect(Collectors.toMap(Attack::id, Attack::volume));
        String table = Envelope.table(
                envelope.attacks().stream()
                        .map(attack -> attack.withVolume(Math.ceil(attack.volume())))
                        .toList(),
                Map.of());
        var stream = new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
        return network.withAttacks(Input.of(stream, "the measured attacks"))
                .withCompute((instance, warnings) -> cluster.equip(
                        instance.toBuilder()
                                .attacks(instance.attacks().stream()
                                        .map(attack ->
                                                attack.withVolume(exact.getOrDefault(attack.id(), attack.volume())))
                                        .toList())
                                .build(),
                        warnings))
                .read();
    }
}
