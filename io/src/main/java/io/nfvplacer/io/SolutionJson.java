package io.nfvplacer.io;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.SolutionReader;
import io.nfvplacer.io.json.SolutionWriter;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Solutions as JSON, in which an infinite figure is {@code null}. It reads UTF-8 and UTF-16, with or without a
 * byte-order mark, and writes UTF-8. Thread-safe.
 *
 * <p>Every reading method throws {@link InvalidInputException} with the file, the place and the remedy. Names are not
 * checked against any instance here.
 */
public final class SolutionJson {
    private SolutionJson() {}

    /** Reads a file. */
    public static Solution read(Path file) {
        return SolutionReader.solution(Text.unicode(Content.read(file)));
    }

    /** Reads a stream to its end and leaves it open; messages call it by the given name. */
    public static Solution read(InputStream stream, String name) {
        return SolutionReader.solution(Text.unicode(Content.read(stream, name)));
    }

    /**
     * Reads the plan of a solution, or of a file that has only {@code placement}. A solution with no plan is refused,
     * unless it lists installed NFVs.
     */
    public static Plan readPlan(Path file) {
        return SolutionReader.plan(Text.unicode(Content.read(file)));
    }

    /** Like {@link #readPlan(Path)}, from a stream, which stays open. */
    public static Plan readPlan(InputStream stream, String name) {
        return SolutionReader.plan(Text.unicode(Content.read(stream, name)));
    }

    /**
     * Reads what {@link io.nfvplacer.Instance#withInstalled} needs. It takes all that {@link #readPlan(Path)} does, and
     * a solution of any status.
     */
    public static Plan readInstalled(Path file) {
        return SolutionReader.installed(Text.unicode(Content.read(file)));
    }

    /** Like {@link #readInstalled(Path)}, from a stream, which stays open. */
    public static Plan readInstalled(InputStream stream, String name) {
        return SolutionReader.installed(Text.unicode(Content.read(stream, name)));
    }

    /** The JSON text, which reads back as an equal solution. */
    public static String toJson(Solution solution) {
        return JsonOutput.document(out -> SolutionWriter.solution(out, solution));
    }

    /** Replaces a file whole or not at all, as {@link OutputFile#write(Path, String)} does. */
    public static void write(Solution solution, Path file) {
        OutputFile.write(file, toJson(solution));
    }

    /** Writes to a stream and leaves it open. */
    public static void write(Solution solution, OutputStream stream) throws IOException {
        stream.write(toJson(solution).getBytes(StandardCharsets.UTF_8));
    }
}
