package io.nfvplacer.operations.round;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Saves a round so that it can be cut off at any moment. Its files go into a folder of their own. Then the state is
 * replaced in one step, and last the link {@code latest}, so a reader never sees files of two rounds.
 */
public final class RoundFiles {
    /** The name of the state's file. */
    public static final String STATE = "state.json";

    private static final String ROUNDS = "rounds";
    private static final String LATEST = "latest";

    /** Called before each change to the disk. A test fails there. */
    interface Step {
        void begin() throws IOException;
    }

    private final Path folder;
    private final Step step;

    /** Takes a folder that exists, and that the caller has locked. */
    public RoundFiles(Path folder) {
        this(folder, () -> {});
    }

    RoundFiles(Path folder, Step step) {
        this.folder = folder;
        this.step = step;
    }

    /** Takes the state's text, and the text of each file by its name. */
    public void save(long round, String state, Map<String, String> files) throws IOException {
        Path rounds = Files.createDirectories(folder.resolve(ROUNDS));
        Path latest = folder.resolve(LATEST);
        // A copy of the folder may have a real folder in place of the link, which no link can replace.
        if (Files.isDirectory(latest, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(latest, unused(rounds, 0));
        }
        Path shown = Files.isSymbolicLink(latest) ? Files.readSymbolicLink(latest) : latest;
        // A reader may still be in the last round's folder, so that one stays. All else is old, or was cut off.
        for (Path old : list(rounds)) {
            if (old.getFileName().toString().matches("\\d+\\+*") && !shown.endsWith(old.getFileName())) {
                delete(old);
            }
        }
        Path own = Files.createDirectory(unused(rounds, round));
        for (var file : files.entrySet()) {
            step.begin();
            Files.writeString(own.resolve(file.getKey()), file.getValue());
        }
        step.begin();
        Path link = Files.createSymbolicLink(own.resolve(".link"), folder.relativize(own));
        Path draft = Files.writeString(own.resolve(".state"), state);
        step.begin();
        sync(draft);
        Files.move(draft, folder.resolve(STATE), StandardCopyOption.ATOMIC_MOVE);
        step.begin();
        Files.move(link, latest, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The number is taken if the state was deleted, and the rounds began again. */
    private static Path unused(Path rounds, long round) {
        String name = Long.toString(round);
        while (Files.exists(rounds.resolve(name))) {
            name += "+";
        }
        return rounds.resolve(name);
    }

    private static void sync(Path file) throws IOException {
        try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private void delete(Path old) throws IOException {
        if (Files.isDirectory(old, LinkOption.NOFOLLOW_LINKS)) {
            for (Path file : list(old)) {
                delete(file);
            }
        }
        step.begin();
        Files.delete(old);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
