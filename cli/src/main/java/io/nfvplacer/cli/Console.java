package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * What a command sees of its process. Tests pass their own.
 *
 * @param out takes the result and nothing else
 * @param descriptors the files behind the streams
 */
record Console(InputStream in, OutputStream out, PrintStream err, Descriptors descriptors, Interruption interruption) {
    /** The standard streams, in UTF-8. Whatever else prints to {@code System.out} reaches standard error. */
    static Console ofProcess() {
        var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.setErr(err);
        System.setOut(err);
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                new PosixDescriptors(),
                Interruption.bySignal());
    }

    void print(String result) {
        try {
            out.write(result.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException failure) {
            // A reader such as head(1) has seen enough, which is no fault.
            if (!"Broken pipe".equals(failure.getMessage())) {
                throw new InvalidInputException(
                        "standard output",
                        "it cannot be written (" + failure.getMessage() + "). Redirect it elsewhere, or use --output.");
            }
        }
    }

    void warn(String message) {
        tell("warning: " + message);
    }

    /** Prints one line to standard error, with no control character in it. */
    void tell(String message) {
        err.print(Words.printable(message) + "\n");
    }
}
