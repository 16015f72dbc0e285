package org.driftgate.snapshot;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;

/** Reads what {@link SnapshotWriter} wrote. Failures are {@link UncheckedIOException}s. */
public final class SnapshotReader {
    private final ReadableByteChannel channel;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN).limit(0);

    public SnapshotReader(ReadableByteChannel channel) {
        this.channel = channel;
    }

    public static SnapshotReader of(byte[] bytes) {
        return new SnapshotReader(Channels.newChannel(new ByteArrayInputStream(bytes)));
    }

    public boolean readBoolean() {
        return filled(1).get() != 0;
    }

    public int readInt() {
        return filled(Integer.BYTES).getInt();
    }

    public long readLong() {
        return filled(Long.BYTES).getLong();
    }

    public double readDouble() {
        return filled(Double.BYTES).getDouble();
    }

    public String readString() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    public byte[] readBytes() {
        var values = new byte[readInt()];
        readArray(values.length, 1, (from, count) -> buffer.get(buffer.position(), values, from, count));
        return values;
    }

    public int[] readInts() {
        var values = new int[readInt()];
        readArray(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    public long[] readLongs() {
        var values = new long[readInt()];
        readArray(
                values.length,
                Long.BYTES,
                (from, count) -> buffer.asLongBuffer().get(values, from, count));
        return values;
    }

    public double[] readDoubles() {
        var values = new double[readInt()];
        readArray(
                values.length,
                Double.BYTES,
                (from, count) -> buffer.asDoubleBuffer().get(values, from, count));
        return values;
    }

    /** Fills arrays of the lengths that were saved. */
    public void readInto(double[]... arrays) {
        for (double[] values : arrays) {
            System.arraycopy(readDoubles(), 0, values, 0, values.length);
        }
    }

    private void readArray(int length, int width, SliceCopy copy) {
        for (int from = 0; from < length; ) {
            int count = Math.min(length - from, filled(width).remaining() / width);
            copy.copy(from, count);
            buffer.position(buffer.position() + count * width);
            from += count;
        }
    }

    private ByteBuffer filled(int bytes) {
        try {
            while (buffer.remaining() < bytes) {
                int read = channel.read(buffer.compact());
                buffer.flip();
                if (read < 0) {
                    throw new EOFException("The snapshot ends early");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer;
    }
}
