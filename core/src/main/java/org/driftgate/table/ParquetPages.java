package org.driftgate.table;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.driftgate.base.DriftgateException;
import org.driftgate.base.Words;
import org.driftgate.base.Workers;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read and decompressed one at a time. */
final class ParquetPages implements PageReader {
    private final ColumnMetaData chunk;
    private final String label;
    private final InputStream in;
    private @Nullable PageHeader peeked;
    private long bytesLeft;

    ParquetPages(FileChannel channel, ColumnMetaData chunk, String label) {
        this.chunk = chunk;
        this.label = label;
        long dictionary = chunk.getDictionary_page_offset();
        long data = chunk.getData_page_offset();
        in = streamAt(channel, dictionary > 0 && dictionary < data ? dictionary : data);
        bytesLeft = chunk.getTotal_uncompressed_size();
    }

    /** A stream with a position of its own, so that the columns can share the channel. */
    static InputStream streamAt(FileChannel channel, long start) {
        return new BufferedInputStream(new InputStream() {
            private long position = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = channel.read(ByteBuffer.wrap(target, offset, length), position);
                position += Math.max(0, count);
                return count;
            }
        });
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            PageHeader header = nextHeader();
            if (!header.isSetDictionary_page_header()) {
                peeked = header;
                return null;
            }
            DictionaryPageHeader page = header.getDictionary_page_header();
            if (page.getNum_values() > Math.max(2, header.getUncompressed_page_size())) {
                throw new IOException("More dictionary entries than bytes");
            }
            BytesInput bytes = decompress(body(header), 0, header.getUncompressed_page_size());
            return new DictionaryPage(bytes, page.getNum_values(), encoding(page.getEncoding()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            while (true) {
                PageHeader header = nextHeader();
                byte[] body = body(header);
                if (header.isSetData_page_header()) {
                    return firstVersion(header.getData_page_header(), body, header.getUncompressed_page_size());
                }
                if (header.isSetData_page_header_v2()) {
                    return secondVersion(header.getData_page_header_v2(), body, header.getUncompressed_page_size());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage firstVersion(DataPageHeader page, byte[] body, int size) throws IOException {
        return new DataPageV1(
                decompress(body, 0, size),
                page.getNum_values(),
                size,
                null,
                encoding(page.getRepetition_level_encoding()),
                encoding(page.getDefinition_level_encoding()),
                encoding(page.getEncoding()));
    }

    /** Here the levels stand uncompressed before the values. */
    private DataPage secondVersion(DataPageHeaderV2 page, byte[] body, int size) throws IOException {
        int repetition = page.getRepetition_levels_byte_length();
        int levels = repetition + page.getDefinition_levels_byte_length();
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(body, 0, repetition),
                BytesInput.from(body, repetition, levels - repetition),
                encoding(page.getEncoding()),
                page.isIs_compressed()
                        ? decompress(body, levels, size - levels)
                        : BytesInput.from(body, levels, body.length - levels),
                null);
    }

    private PageHeader nextHeader() throws IOException {
        Workers.stopIfInterrupted();
        PageHeader header = peeked == null ? Util.readPageHeader(in) : peeked;
        peeked = null;
        return header;
    }

    /** The chunk's size was held against the limit, so its pages may not add up to more. */
    private byte[] body(PageHeader header) throws IOException {
        int size = header.getUncompressed_page_size();
        bytesLeft -= size;
        if (size < 0 || bytesLeft < 0) {
            throw new IOException("A page is larger than its column");
        }
        if (size > Runtime.getRuntime().maxMemory() / 3) {
            throw new DriftgateException(label + " has a page of " + Words.count(size, "byte")
                    + ", too large for Java's memory. Write the file with smaller row groups, or raise -Xmx.");
        }
        byte[] body = in.readNBytes(header.getCompressed_page_size());
        if (body.length < header.getCompressed_page_size() || (header.isSetCrc() && header.getCrc() != crcOf(body))) {
            throw new IOException("A page is incomplete or fails its checksum");
        }
        return body;
    }

    private static int crcOf(byte[] body) {
        var crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }

    private BytesInput decompress(byte[] body, int offset, int size) throws IOException {
        if (size == 0) {
            return BytesInput.empty();
        }
        byte[] page =
                switch (chunk.getCodec()) {
                    case UNCOMPRESSED -> Arrays.copyOfRange(body, offset, body.length);
                    case SNAPPY -> decompress(new SnappyDecompressor(), body, offset, size);
                    case ZSTD -> decompress(new ZstdDecompressor(), body, offset, size);
                    case LZ4_RAW -> decompress(new Lz4Decompressor(), body, offset, size);
                    case GZIP -> gunzip(body, offset, size);
                    default ->
                        throw new DriftgateException(label + " is compressed with " + chunk.getCodec()
                                + ", which cannot be read. Write it with snappy, zstd or gzip.");
                };
        if (page.length != size) {
            throw new IOException("A page does not have its stated size");
        }
        return BytesInput.from(page);
    }

    private static byte[] decompress(Decompressor codec, byte[] body, int offset, int size) {
        byte[] page = new byte[size];
        int length = codec.decompress(body, offset, body.length - offset, page, 0, size);
        return length == size ? page : Arrays.copyOf(page, length);
    }

    private static byte[] gunzip(byte[] body, int offset, int size) throws IOException {
        try (var gzip = new GZIPInputStream(new ByteArrayInputStream(body, offset, body.length - offset))) {
            return gzip.readNBytes(size + 1);
        }
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
