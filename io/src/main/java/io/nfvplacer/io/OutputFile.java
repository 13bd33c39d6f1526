package io.nfvplacer.io;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a reader, or a crash, sees the old content or the new. Thread-safe. */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    private OutputFile() {}

    /**
     * Refuses a file that {@link #write} could not write, so that a caller can learn it before a long solve.
     *
     * @throws InvalidInputException if it is a folder, its folder is missing, or either is read-only
     */
    public static void check(Path file) {
        Place place = Place.of(file.toString());
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw place.fault("this is a folder. Name a file in it.");
        }
        if (!Files.isDirectory(folder)) {
            throw place.fault("its folder does not exist. Create the folder, or choose another.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw place.fault("permission to write it is denied. Choose another file.");
        }
    }

    /**
     * Replaces a file by a text in UTF-8. The file keeps its permissions, and a symbolic link is followed. A device or
     * a pipe cannot be replaced, and is simply written to.
     *
     * @throws InvalidInputException if the file cannot be written; it is then as it was
     */
    public static void write(Path file, String text) {
        check(file);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                Files.write(file, bytes);
            } else {
                replace(behindLinks(file), bytes);
            }
        } catch (IOException failure) {
            throw Place.of(file.toString())
                    .fault("it cannot be written (" + Words.printable(String.valueOf(failure.getMessage()))
                            + "). Check the folder's permissions and free space, or choose another file.");
        }
    }

    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int hops = 0; hops < MOST_LINKS && Files.isSymbolicLink(target); hops++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        // Files.createTempFile would make a new file private, whatever the user's umask says.
        Path draft = Files.createFile(file.resolveSibling(
                ".placer-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        try {
            var permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (permissions != null && Files.exists(file)) {
                permissions.setPermissions(Files.getPosixFilePermissions(file));
            }
            // Unlike a channel, this stream survives an interrupt, after which a caller still saves its best plan.
            try (var stream = new FileOutputStream(draft.toFile())) {
                stream.write(bytes);
                stream.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
