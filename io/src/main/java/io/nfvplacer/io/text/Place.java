package io.nfvplacer.io.text;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;

/**
 * Where something stands in a file.
 *
 * @param file the file's name
 * @param line the line, from 1; 0 if it is not known
 * @param part a JSON path, a column or an attribute; may be empty
 */
public record Place(String file, int line, String part) {
    /** A whole file. */
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    /** A part of what stands here. */
    public Place at(String name) {
        return new Place(file, line, part.isEmpty() ? name : part + "." + name);
    }

    /** The refusal of what stands here; the detail ends with the remedy. */
    public InvalidInputException fault(String detail) {
        return new InvalidInputException(toString(), detail);
    }

    @Override
    public String toString() {
        return Words.printable(file + (line > 0 ? ", line " + line : "") + (part.isEmpty() ? "" : ", " + part));
    }
}
