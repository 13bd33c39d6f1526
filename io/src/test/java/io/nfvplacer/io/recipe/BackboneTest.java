package io.nfvplacer.io.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BackboneTest {
    @Property(seed = "6", tries = 100)
    void isConnectedSparseAndSimple(@ForAll @IntRange(min = 2, max = 600) int size, @ForAll long seed) {
        Instance network = Backbone.draw(size, new SeededRandom(seed));
        assertThat(new Components(network).largest()).hasSize(size);
        assertThat(network.links().stream().map(link -> Set.of(link.from(), link.to())))
                .doesNotHaveDuplicates();
        assertThat(network.nodes()).allMatch(node -> Math.abs(node.latitude().orElseThrow()) < 90);
        if (size >= 30) {
            assertThat(2.0 * network.links().size() / size).isBetween(2.6, 2.8);
        }
    }
}
