package io.nfvplacer.io;

import io.nfvplacer.Instance;
import java.util.List;

/** What an {@link Importer} read. Immutable. */
public final class Imported {
    private final Instance instance;
    private final List<String> warnings;

    Imported(Instance instance, List<String> warnings) {
        this.instance = instance;
        this.warnings = List.copyOf(warnings);
    }

    /** The instance. */
    public Instance instance() {
        return instance;
    }

    /** All that was assumed or left out, one line each and safe to print. Show them to whoever owns the files. */
    public List<String> warnings() {
        return warnings;
    }
}
