package org.driftgate.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.driftgate.base.Workers;

/**
 * Decodes UTF-8, UTF-16 or UTF-32, and counts the bytes against their limit. A byte that is not UTF-8 is taken as
 * Windows-1252, so that the first accent may come after a million plain lines.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final String label;
    private final TableLimits limits;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private final CharsetDecoder decoder;
    private long byteCount;
    private boolean ended;
    private boolean usedCodePage;

    TextDecoder(InputStream in, String label, TableLimits limits) throws IOException {
        this.in = in;
        this.label = label;
        this.limits = limits;
        fillBytes();
        Charset charset = charsetOf(bytes);
        boolean isUtf8 = charset.equals(StandardCharsets.UTF_8);
        decoder = charset.newDecoder().onMalformedInput(isUtf8 ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
        if (fillChars() && chars.get(0) == '\ufeff') {
            chars.position(1);
        }
    }

    /** By the byte-order mark, or without one by the zero bytes of two ASCII letters. */
    private static Charset charsetOf(ByteBuffer bytes) {
        int two = bytes.limit() < 2 ? -1 : bytes.getChar(0);
        int four = bytes.limit() < 4 ? -1 : bytes.getInt(0);
        if (four == 0xfffe0000 || four == 0x0000feff) {
            return Charset.forName("UTF-32");
        }
        if (two == 0xfffe || (four != 0 && (four & 0x00ff00ff) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (two == 0xfeff || (four != 0 && (four & 0xff00ff00) == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    String readUpTo(int length) throws IOException {
        var text = new StringBuilder();
        while (text.length() < length && (chars.hasRemaining() || fillChars())) {
            int count = Math.min(chars.remaining(), length - text.length());
            text.append(chars.array(), chars.position(), count);
            chars.position(chars.position() + count);
        }
        return text.toString();
    }

    List<String> notes() {
        return usedCodePage
                ? List.of(label + " is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.")
                : List.of();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !fillChars()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private boolean fillChars() throws IOException {
        chars.clear();
        while (chars.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError() && chars.hasRemaining()) {
                usedCodePage = true;
                chars.put(CodePage.CHARACTERS.charAt(Byte.toUnsignedInt(bytes.get())));
            } else if (result.isUnderflow() && !ended && chars.position() == 0) {
                fillBytes();
            } else {
                break;
            }
        }
        return chars.flip().hasRemaining();
    }

    private void fillBytes() throws IOException {
        Workers.stopIfInterrupted();
        bytes.compact();
        int count;
        try {
            count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        } catch (EOFException e) {
            // A parser further up would take this for the end of the text.
            throw TextFiles.unreadable(label, e);
        }
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        byteCount += count;
        if (byteCount > limits.bytes()) {
            throw limits.tooManyBytes(label);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(label, e);
        }
    }

    /** Loaded only when a file needs it. */
    private static final class CodePage {
        static final String CHARACTERS = decodeEveryByte();

        private static String decodeEveryByte() {
            byte[] all = new byte[256];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) i;
            }
            char[] characters = new String(all, Charset.forName("windows-1252")).toCharArray();
            // Five bytes have no letter. Each keeps its own number, so that different names stay different.
            for (int i = 0; i < characters.length; i++) {
                characters[i] = characters[i] == '\ufffd' ? (char) i : characters[i];
            }
            return new String(characters);
        }
    }
}
