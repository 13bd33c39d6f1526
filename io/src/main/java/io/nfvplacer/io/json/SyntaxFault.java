package io.nfvplacer.io.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import java.io.IOException;

/** Puts Jackson's complaints, which speak of its own settings, into words for the author of the file. */
final class SyntaxFault {
    private SyntaxFault() {}

    static InvalidInputException of(IOException failure, Place place) {
        String message = String.valueOf(
                failure instanceof JsonProcessingException json ? json.getOriginalMessage() : failure.getMessage());
        if (failure instanceof StreamConstraintsException) {
            return message.startsWith("String")
                    ? InputLimit.CHARACTERS.exceeded(place)
                    : new LimitExceededException(place.toString(), "a key or number is far too long. Shorten it.");
        }
        if (message.contains("Invalid UTF-")) {
            return place.fault("this is not UTF-8 text. Save the file as UTF-8.");
        }
        if (message.contains("in a comment")) {
            return place.fault("a comment opens with /* and never closes. End it with */.");
        }
        if (message.contains("end-of-input")) {
            return place.fault("the JSON ends too early. Close every quote and bracket, or copy the file again.");
        }
        String cause =
                message.split(": (?=was |expected |maybe |has to |enable )| \\((?:for|consider) |\\R", 2)[0].replaceAll(
                        " \\(code [^']*\\)(?=\\))", "");
        return place.fault("this is not valid JSON: " + Words.printable(cause) + ". " + remedy(message));
    }

    private static String remedy(String message) {
        if (message.contains("comment")) {
            return "Start a comment with // or /*.";
        }
        if (message.contains("('}'") || message.contains("(']'")) {
            return "Add the missing value before the bracket.";
        }
        if (message.contains("('`'")) {
            return "Remove the ``` lines around it.";
        }
        if (message.contains("(','")) {
            return "Remove the extra comma, or add the missing value.";
        }
        if (message.contains("expecting comma")) {
            return "Add the missing comma or bracket.";
        }
        return "Put keys and text in straight double quotes, and write numbers such as 1200.5.";
    }
}
