package io.nfvplacer.operations;

import io.nfvplacer.io.Input;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Text;
import java.util.List;

/** Hands an {@link Input} to io's own readers, whose types its API cannot show. */
final class Inputs {
    private Inputs() {}

    static List<Text> texts(List<Input> inputs) {
        return inputs.stream().map(Inputs::content).map(Text::unicode).toList();
    }

    static Content content(Input input) {
        return Content.read(input.open(), input.name());
    }
}
