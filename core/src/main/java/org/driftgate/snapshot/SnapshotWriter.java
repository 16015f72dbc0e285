package org.driftgate.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;

/** Writes little-endian values for {@link SnapshotReader}. Failures are {@link UncheckedIOException}s. */
public final class SnapshotWriter {
    private final WritableByteChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    public SnapshotWriter(WritableByteChannel channel) {
        this.channel = channel;
    }

    /** What the part saves, as bytes in memory. */
    public static byte[] bytesOf(Resumable part) {
        var bytes = new ByteArrayOutputStream();
        var out = new SnapshotWriter(Channels.newChannel(bytes));
        part.save(out);
        out.flush();
        return bytes.toByteArray();
    }

    public void writeBoolean(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    public void writeInt(int value) {
        room(Integer.BYTES).putInt(value);
    }

    public void writeLong(long value) {
        room(Long.BYTES).putLong(value);
    }

    public void writeDouble(double value) {
        room(Double.BYTES).putDouble(value);
    }

    public void writeString(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        writeBytes(bytes, bytes.length);
    }

    /** Writes the first {@code length} elements, as do the other array methods. */
    public void writeBytes(byte[] values, int length) {
        writeArray(length, 1, (from, count) -> buffer.put(buffer.position(), values, from, count));
    }

    public void writeInts(int[] values, int length) {
        writeArray(length, Integer.BYTES, (from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    public void writeLongs(long[] values, int length) {
        writeArray(length, Long.BYTES, (from, count) -> buffer.asLongBuffer().put(values, from, count));
    }

    public void writeDoubles(double[] values, int length) {
        writeArray(
                length, Double.BYTES, (from, count) -> buffer.asDoubleBuffer().put(values, from, count));
    }

    /** Writes whole arrays whose lengths the settings fix, for {@link SnapshotReader#readInto}. */
    public void writeAll(double[]... arrays) {
        for (double[] values : arrays) {
            writeDoubles(values, values.length);
        }
    }

    public void flush() {
        buffer.flip();
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        buffer.clear();
    }

    private void writeArray(int length, int width, SliceCopy copy) {
        writeInt(length);
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, room(width).remaining() / width);
            copy.copy(from, count);
            buffer.position(buffer.position() + count * width);
            from += count;
        }
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }
}
