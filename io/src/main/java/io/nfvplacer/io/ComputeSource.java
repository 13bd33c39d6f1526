package io.nfvplacer.io;

import io.nfvplacer.Instance;
import java.util.function.Consumer;

/** A live account of the nodes' spare compute and running NFVs, such as a cluster's; see {@link Importer#withCompute}. */
@FunctionalInterface
public interface ComputeSource {
    /**
     * The instance with the resources and installed NFVs that this source knows of.
     *
     * @param warnings told of all that was assumed or left out, one printable line each
     */
    Instance equip(Instance instance, Consumer<String> warnings);
}
