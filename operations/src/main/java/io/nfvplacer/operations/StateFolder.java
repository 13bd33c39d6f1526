package io.nfvplacer.operations;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.operations.kubernetes.ObjectNames;
import io.nfvplacer.operations.round.RoundFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The folder of {@code placer defend}: the state, and the last round's files under {@code latest}. While it is open, no
 * other thread or process can open it. It needs a file system with locks and symbolic links. Not thread-safe.
 */
public final class StateFolder implements AutoCloseable {
    /** Closing any channel to a file drops all of this process's locks on it, so a second one must not be opened. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path real;
    private final FileChannel lock;

    private StateFolder(Path folder, Path real, FileChannel lock) {
        this.folder = folder;
        this.real = real;
        this.lock = lock;
    }

    /**
     * Makes the folder if it is missing, and locks it. The lock ends with the process at the latest.
     *
     * @throws InvalidInputException if another round has it, or it cannot be written
     */
    public static StateFolder open(Path folder) {
        try {
            Path real = Files.isDirectory(folder)
                    ? folder.toRealPath()
                    : Files.createDirectories(folder).toRealPath();
            if (!OPEN.add(real)) {
                throw busy(folder);
            }
            try {
                return new StateFolder(folder, real, lock(folder));
            } catch (IOException | RuntimeException failure) {
                OPEN.remove(real);
                throw failure;
            }
        } catch (IOException failure) {
            throw Place.of(folder.toString())
                    .fault("it cannot hold the state (" + Words.printable(failure.toString())
                            + "). Name a folder that may be written.");
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
        var channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw busy(folder);
            }
            return channel;
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    private static InvalidInputException busy(Path folder) {
        return Place.of(folder.toString()).fault("another round is using it. Try again when that has ended.");
    }

    /**
     * The last round's state, or the initial one if there is no file.
     *
     * @throws InvalidInputException if the file is damaged
     */
    public DefenceState read() {
        Path file = folder.resolve(RoundFiles.STATE);
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            return DefenceState.initial();
        }
        try {
            return DefenceState.read(Input.of(file));
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(
                    fault.place(),
                    "the state cannot be used: " + fault.detail() + " The filters stay as they are. To start afresh,"
                            + " delete the file: the held attacks are then forgotten, and the filters that run are kept"
                            + " for one hold.");
        }
    }

    /**
     * Saves a round's state and files. If that is cut off, the state is the old or the new one, and so is all of {@code
     * latest}.
     *
     * @throws InvalidInputException if the disk is full, or the folder cannot be written
     */
    public void save(Round round, Nftables nftables) {
        Rules rules = round.rules();
        String json = rules.toJson();
        Map<String, String> files = new LinkedHashMap<>();
        files.put("attacks.csv", round.attacksCsv());
        files.put("instance.json", InstanceJson.toJson(round.instance()));
        files.put("plan.json", SolutionJson.toJson(round.plan()));
        files.put("manifests.yaml", round.manifests().toYaml());
        files.put("rules.json", json);
        ObjectNames.sites(round.instance())
                .forEach((node, name) -> files.put(name + ".nft", nftables.ruleset(rules, node)));
        files.put("report.html", HtmlReport.of(round.instance(), round.plan(), rules.toJson()));
        files.put("metrics.prom", round.metrics());
        DefenceState state = round.state();
        try {
            new RoundFiles(real).save(state.rounds(), state.toJson(), files);
        } catch (IOException failure) {
            throw Place.of(folder.toString())
                    .fault("the round cannot be saved (" + Words.printable(failure.toString())
                            + "), so the filters stay as they are. Check the folder's free space and permissions.");
        }
    }

    /** Lets the next round open the folder. */
    @Override
    public void close() {
        if (!lock.isOpen()) {
            return;
        }
        try {
            lock.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            OPEN.remove(real);
        }
    }
}
