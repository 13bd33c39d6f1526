package io.nfvplacer.operations.rollout;

import io.nfvplacer.InvalidInputException;

/** The refusal of a solution that is not the instance's. */
final class Mismatch {
    private Mismatch() {}

    static InvalidInputException of(String evidence) {
        return new InvalidInputException(
                "", "the solution belongs to another instance: " + evidence + ". Solve this instance, and give that.");
    }
}
