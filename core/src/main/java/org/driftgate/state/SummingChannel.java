package org.driftgate.state;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.zip.CRC32C;

/** Writes whole buffers, and keeps a CRC-32C of all that it wrote. */
final class SummingChannel implements WritableByteChannel {
    private final WritableByteChannel target;
    private final CRC32C checksum = new CRC32C();

    SummingChannel(WritableByteChannel target) {
        this.target = target;
    }

    int checksum() {
        return (int) checksum.getValue();
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int length = bytes.remaining();
        checksum.update(bytes.duplicate());
        while (bytes.hasRemaining()) {
            target.write(bytes);
        }
        return length;
    }

    @Override
    public boolean isOpen() {
        return target.isOpen();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}
