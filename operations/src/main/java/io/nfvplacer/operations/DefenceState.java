package io.nfvplacer.operations;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Input;
import io.nfvplacer.operations.round.Memory;
import io.nfvplacer.operations.round.MemoryJson;

/** What one {@link Round} hands to the next: the attacks and filters that are held. Immutable. */
public final class DefenceState {
    private static final DefenceState INITIAL = new DefenceState(Memory.NONE);

    private final Memory memory;

    DefenceState(Memory memory) {
        this.memory = memory;
    }

    /** The state before the first round. Filters that run already are held for one hold. */
    public static DefenceState initial() {
        return INITIAL;
    }

    /**
     * Reads what {@link #toJson()} wrote.
     *
     * @throws InvalidInputException if it is damaged, or of a newer version
     */
    public static DefenceState read(Input json) {
        return new DefenceState(MemoryJson.read(Inputs.content(json)));
    }

    /** The number of rounds so far. */
    public long rounds() {
        return memory.rounds();
    }

    /** One JSON document, with a version and a checksum. Later releases read it; its members are no API. */
    public String toJson() {
        return MemoryJson.write(memory);
    }

    Memory memory() {
        return memory;
    }
}
