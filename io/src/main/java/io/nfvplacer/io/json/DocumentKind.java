package io.nfvplacer.io.json;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The files that NFV Placer writes. One that is given in place of another is refused as such, not by its first key. */
public enum DocumentKind {
    INSTANCE("an instance", "Give the JSON that placer solve --format json wrote, or a file with a \"placement\"."),
    SOLUTION("a solution or plan", ""),
    AUDIT("the result of an audit", "Give the plan that was audited."),
    FRONTIER("a frontier", "Save one of its \"points\" as a file, or solve with that point's cost as --budget."),
    TEXT("a result printed as text", "Solve with --format json, and give that file."),
    REPORT("an HTML report", "Solve with --format json, and give that file."),
    MPS("an MPS file", "Solve with --format json, and give that file.");

    private static final int HEAD = 4096;
    /** Warnings come before the verdict if standard error was saved too. */
    private static final Pattern VERDICT = Pattern.compile(
            "(?m)^(OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN|NO LEAK|LEAKS|MAY LEAK|BROKEN PLAN|(PARTIAL )?FRONTIER)(:|$)");

    private static final Pattern MPS_ROWS = Pattern.compile("(?m)^NAME .*\\R(.*\\R)?ROWS$");

    private final String description;
    private final String wayToPlan;

    DocumentKind(String description, String wayToPlan) {
        this.description = description;
        this.wayToPlan = wayToPlan;
    }

    /** Reads a file that should be of this kind. Only a failed read pays for the diagnosis. */
    public <T> T read(Text text, Function<Text, T> reader) {
        try {
            return reader.apply(text);
        } catch (LimitExceededException tooLarge) {
            throw tooLarge;
        } catch (InvalidInputException fault) {
            DocumentKind found = of(text).filter(kind -> kind != this).orElseThrow(() -> fault);
            throw Place.of(text.name())
                    .fault("this is " + found.description + ", not " + description + ". "
                            + (this == INSTANCE
                                    ? "Give the JSON file with the network and its attacks here."
                                    : found.wayToPlan));
        }
    }

    private static Optional<DocumentKind> of(Text text) {
        String head = text.head(HEAD).strip();
        if (head.startsWith("<!DOCTYPE html>") && head.contains("NFV Placer")) {
            return Optional.of(REPORT);
        }
        if (VERDICT.matcher(head).find()) {
            return Optional.of(TEXT);
        }
        if (MPS_ROWS.matcher(head).find()) {
            return Optional.of(MPS);
        }
        Set<String> keys = keys(text);
        if (keys.containsAll(Set.of("nodes", "links"))) {
            return Optional.of(INSTANCE);
        }
        if (keys.containsAll(Set.of("complete", "points"))) {
            return Optional.of(FRONTIER);
        }
        if (keys.containsAll(Set.of("exact", "violations"))) {
            return Optional.of(AUDIT);
        }
        return keys.contains("placement") || keys.containsAll(Set.of("status", "objective"))
                ? Optional.of(SOLUTION)
                : Optional.empty();
    }

    /** The outermost keys, or none if the text is no JSON object. */
    private static Set<String> keys(Text text) {
        try {
            return JsonInput.read(text, in -> {
                Set<String> keys = new HashSet<>();
                in.members(key -> {
                    keys.add(key);
                    in.skip();
                });
                return keys;
            });
        } catch (InvalidInputException notAnObject) {
            return Set.of();
        }
    }
}
