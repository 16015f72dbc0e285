package org.driftgate.state;

import com.google.gson.Gson;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.driftgate.base.AtomicFiles;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.FileErrors;
import org.driftgate.base.Words;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * One chart on disk: a magic word, the format version, the header as JSON, the binary body, and a CRC-32C of all
 * that. Reading checks the sum before it believes a byte.
 */
public final class StateFile {
    static final int FORMAT_VERSION = 1;

    private static final byte[] MAGIC = "DRIFTGATE\n".getBytes(StandardCharsets.US_ASCII);
    private static final int PREAMBLE = MAGIC.length + 2 * Integer.BYTES;
    private static final int BUFFER = 1 << 20;

    private final Path path;

    StateFile(Path path) {
        this.path = path;
    }

    /** The header of a sound file; empty if this chart has never been saved. */
    public Optional<StateHeader> readHeader() {
        try (FileChannel file = FileChannel.open(path)) {
            int length = headerLength(file);
            verifyChecksum(file);
            String json = new String(read(file, PREAMBLE, length).array(), StandardCharsets.UTF_8);
            return Optional.of(new Gson().fromJson(json, StateHeader.class));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileErrors.cannot("read the state", path, e);
        }
    }

    /** Reads the body of a file whose header was just read under the same lock. */
    public void readBody(Consumer<SnapshotReader> reader) {
        try (FileChannel file = FileChannel.open(path)) {
            reader.accept(new SnapshotReader(file.position(PREAMBLE + (long) headerLength(file))));
        } catch (IOException e) {
            throw FileErrors.cannot("read the state", path, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.cannot("read the state", path, e.getCause());
        }
    }

    public void write(StateHeader header, Consumer<SnapshotWriter> body) {
        replace(header, channel -> {
            var out = new SnapshotWriter(channel);
            body.accept(out);
            out.flush();
        });
    }

    /** Replaces the header of a file whose header was just read under the same lock. */
    public void writeHeader(StateHeader header) {
        replace(header, channel -> {
            try (FileChannel file = FileChannel.open(path)) {
                forEachBlock(file, PREAMBLE + (long) headerLength(file), channel::write);
            }
        });
    }

    private void replace(StateHeader header, AtomicFiles.Content body) {
        byte[] json = new Gson().toJson(header).getBytes(StandardCharsets.UTF_8);
        ByteBuffer start = ByteBuffer.allocate(PREAMBLE + json.length)
                .put(MAGIC)
                .putInt(FORMAT_VERSION)
                .putInt(json.length)
                .put(json);
        try {
            AtomicFiles.replace(path, channel -> {
                var summed = new SummingChannel(channel);
                summed.write(start.flip());
                body.writeTo(summed);
                summed.write(ByteBuffer.allocate(Integer.BYTES)
                        .putInt(summed.checksum())
                        .flip());
            });
        } catch (IOException e) {
            throw FileErrors.cannot("save the state (the earlier state is intact)", path, e);
        }
    }

    private int headerLength(FileChannel file) throws IOException {
        if (file.size() < PREAMBLE + Integer.BYTES) {
            throw damaged("it is cut short");
        }
        ByteBuffer preamble = read(file, 0, PREAMBLE);
        if (!preamble.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
            throw damaged("it does not begin like a state file");
        }
        int version = preamble.getInt(MAGIC.length);
        if (version > FORMAT_VERSION) {
            throw new DriftgateException("The state " + Words.oneLine(path.toString()) + " has format version "
                    + version + ", and this Driftgate reads up to version " + FORMAT_VERSION
                    + ". Upgrade Driftgate; the file is unchanged.");
        }
        return preamble.getInt(MAGIC.length + Integer.BYTES);
    }

    private void verifyChecksum(FileChannel file) throws IOException {
        var checksum = new CRC32C();
        forEachBlock(file, 0, checksum::update);
        if ((int) checksum.getValue()
                != read(file, file.size() - Integer.BYTES, Integer.BYTES).getInt(0)) {
            throw damaged("its checksum does not match");
        }
    }

    private DriftgateException damaged(String why) {
        return new DriftgateException(
                "The state " + Words.oneLine(path.toString()) + " is damaged: " + why
                        + ". Restore it from a backup, or give the gate a new 'name' to start a new chart, which has none of the old one's evidence or alarms.");
    }

    /** Passes on all from the position up to the checksum. */
    private static void forEachBlock(FileChannel file, long from, BlockSink sink) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BUFFER);
        long end = file.size() - Integer.BYTES;
        for (long position = from; position < end; position += BUFFER) {
            sink.accept(fill(file, position, block.clear().limit((int) Math.min(BUFFER, end - position)))
                    .flip());
        }
    }

    private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
        return fill(file, position, ByteBuffer.allocate(length));
    }

    private static ByteBuffer fill(FileChannel file, long position, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("The file ends early");
            }
        }
        return buffer;
    }

    private interface BlockSink {
        void accept(ByteBuffer block) throws IOException;
    }
}
