package io.nfvplacer.operations;

import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Content;

/** Hands an {@link Input} to io's own readers, whose types its API cannot show. */
final class Inputs {
    private Inputs() {}

    static Content content(Input input) {
        return Content.read(input.open(), input.name());
    }
}
