package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flows that may belong to an attack, kept for their times until the victims are known. What does not fit in a
 * fixed amount of memory goes to a temporary file, which is deleted on closing.
 */
final class FlowLog implements AutoCloseable {
    /** Takes a flow and the key of its sum. */
    interface Visitor {
        void accept(long key, Traffic traffic);
    }

    /** The key, the end, the duration, the bytes and the packets. */
    private static final int FLOW_BYTES = 2 * Long.BYTES + Integer.BYTES + 2 * Double.BYTES;

    private static final int FLOWS_IN_PAGE = 1 << 12;
    private static final int PAGES_IN_MEMORY = 256;

    private final Runnable cancellationCheck;
    private final int mostPages;
    private final List<ByteBuffer> pages = new ArrayList<>();
    private ByteBuffer open = page();
    private @Nullable FileChannel file;

    FlowLog(Runnable cancellationCheck) {
        this(cancellationCheck, PAGES_IN_MEMORY);
    }

    FlowLog(Runnable cancellationCheck, int mostPages) {
        this.cancellationCheck = cancellationCheck;
        this.mostPages = mostPages;
    }

    private static ByteBuffer page() {
        return ByteBuffer.allocate(FLOWS_IN_PAGE * FLOW_BYTES).order(ByteOrder.nativeOrder());
    }

    void add(long key, Traffic traffic) {
        open.putLong(key)
                .putLong(traffic.end())
                .putInt((int) Math.min(traffic.duration(), Integer.MAX_VALUE))
                .putDouble(traffic.bytes())
                .putDouble(traffic.packets());
        if (open.hasRemaining()) {
            return;
        }
        if (pages.size() < mostPages) {
            pages.add(open);
            open = page();
        } else {
            spill();
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("nfv-placer-flows", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            open.flip();
            while (open.hasRemaining()) {
                file.write(open);
            }
            open.clear();
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    void forEach(Visitor visitor) {
        pages.forEach(page -> visit(page, visitor));
        visit(open, visitor);
        if (file == null) {
            return;
        }
        try {
            ByteBuffer page = page();
            for (long at = 0; at < file.size(); at += page.capacity()) {
                page.clear();
                while (page.hasRemaining()) {
                    if (file.read(page, at + page.position()) < 0) {
                        throw new EOFException("it has shrunk");
                    }
                }
                visit(page, visitor);
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    private void visit(ByteBuffer written, Visitor visitor) {
        cancellationCheck.run();
        ByteBuffer page = written.duplicate().order(written.order()).flip();
        while (page.hasRemaining()) {
            long key = page.getLong();
            long end = page.getLong();
            int duration = page.getInt();
            visitor.accept(key, new Traffic(page.getDouble(), page.getDouble(), end, duration));
        }
    }

    private InvalidInputException refusal(IOException failure) {
        // An interrupt closes the channel.
        cancellationCheck.run();
        return new InvalidInputException(
                "--peak",
                "so many flows need a temporary file, which failed (" + Words.printable(failure.toString())
                        + "). Name a folder with room, as in JAVA_OPTS=-Djava.io.tmpdir=/var/tmp.");
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }
}
