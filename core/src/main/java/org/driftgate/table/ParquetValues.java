package org.driftgate.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.io.api.Binary;

/** Turns Parquet's values into cells, by their logical type or the converted type that older writers give. */
final class ParquetValues {
    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetValues() {}

    static Function<ColumnReader, Cell> decoderFor(SchemaElement element) {
        LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        ConvertedType converted = element.getConverted_type();
        if (logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL) {
            int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
            return values -> decimal(new BigDecimal(unscaled(element, values), scale));
        }
        if (logical.isSetTIMESTAMP()) {
            TimeUnit unit = logical.getTIMESTAMP().getUnit();
            long perMilli = unit.isSetMILLIS() ? 1 : unit.isSetMICROS() ? 1_000 : 1_000_000;
            return timestamps(perMilli, logical.getTIMESTAMP().isIsAdjustedToUTC());
        }
        if (converted == ConvertedType.TIMESTAMP_MILLIS || converted == ConvertedType.TIMESTAMP_MICROS) {
            return timestamps(converted == ConvertedType.TIMESTAMP_MILLIS ? 1 : 1_000, true);
        }
        if (logical.isSetDATE() || converted == ConvertedType.DATE) {
            return values -> new Cell.Time(values.getInteger() * MILLIS_PER_DAY, false);
        }
        if (logical.isSetFLOAT16()) {
            return values -> real(half(littleEndian(values.getBinary()).getShort()));
        }
        if (logical.isSetUUID()) {
            return values -> uuid(values.getBinary().toByteBuffer());
        }
        boolean unsigned = converted == ConvertedType.UINT_32
                || converted == ConvertedType.UINT_64
                || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
        return plain(element, unsigned);
    }

    private static Function<ColumnReader, Cell> plain(SchemaElement element, boolean unsigned) {
        return switch (element.getType()) {
            case BOOLEAN -> values -> new Cell.Text(Boolean.toString(values.getBoolean()));
            case INT32 ->
                values -> new Cell.Text(
                        unsigned
                                ? Integer.toUnsignedString(values.getInteger())
                                : Integer.toString(values.getInteger()));
            case INT64 ->
                values -> new Cell.Text(
                        unsigned ? Long.toUnsignedString(values.getLong()) : Long.toString(values.getLong()));
            case INT96 -> values -> int96(littleEndian(values.getBinary()));
            case FLOAT -> values -> real(values.getFloat());
            case DOUBLE -> values -> real(values.getDouble());
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> values -> text(values.getBinary());
        };
    }

    private static Function<ColumnReader, Cell> timestamps(long perMilli, boolean zoned) {
        return values -> new Cell.Time(Math.floorDiv(values.getLong(), perMilli), zoned);
    }

    /** Counts in microseconds, as Spark does when it writes them: nanoseconds overflow after the year 2262. */
    private static Cell int96(ByteBuffer bytes) {
        long nanosOfDay = bytes.getLong();
        long micros = (bytes.getInt() - JULIAN_DAY_OF_1970) * MILLIS_PER_DAY * 1_000 + nanosOfDay / 1_000;
        return new Cell.Time(Math.floorDiv(micros, 1_000), true);
    }

    private static BigInteger unscaled(SchemaElement element, ColumnReader values) {
        return switch (element.getType()) {
            case INT32 -> BigInteger.valueOf(values.getInteger());
            case INT64 -> BigInteger.valueOf(values.getLong());
            default -> new BigInteger(values.getBinary().getBytes());
        };
    }

    /** A whole decimal may be an id with more digits than a double has. */
    private static Cell decimal(BigDecimal value) {
        return new Cell.Text(value.stripTrailingZeros().toPlainString());
    }

    private static Cell real(double value) {
        return Double.isNaN(value) ? Cell.empty() : new Cell.Real(value);
    }

    /** Bytes that are not text, such as a binary id, are shown in hexadecimal so that they stay distinct. */
    private static Cell text(Binary bytes) {
        String text = bytes.toStringUsingUTF8();
        boolean isText =
                text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes.getBytes());
        return isText ? Cell.of(text) : new Cell.Text(HexFormat.of().formatHex(bytes.getBytes()));
    }

    private static Cell uuid(ByteBuffer bytes) {
        return new Cell.Text(new UUID(bytes.getLong(), bytes.getLong()).toString());
    }

    /** IEEE 754 half precision, which Java 17 cannot convert. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude;
        if (exponent == 0x1f) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude =
                    exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        }
        return bits < 0 ? -magnitude : magnitude;
    }

    private static ByteBuffer littleEndian(Binary bytes) {
        return ByteBuffer.wrap(bytes.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
