package org.coolflex.intake.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the encodings apart. */
final class Encodings {

    private Encodings() {}

    /** Returns UTF-16 where a byte-order mark or the zero halves of ASCII characters show it, and otherwise UTF-8. */
    static Charset unicodeForm(byte[] head) {
        String start = new String(head, 0, Math.min(2, head.length), ISO_8859_1);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int many = head.length / 8;
        if (start.equals("\u00FF\u00FE") || (zeros[1] > many && zeros[1] > 8 * zeros[0])) {
            return UTF_16LE;
        }
        return start.equals("\u00FE\u00FF") || (zeros[0] > many && zeros[0] > 8 * zeros[1]) ? UTF_16BE : UTF_8;
    }

    static boolean decodes(Path file, Charset charset) throws IOException {
        try (Reader reader = Files.newBufferedReader(file, charset)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Whether the text starts with a byte-order mark. */
    static boolean isMarked(byte[] head) {
        return new String(head, unicodeForm(head)).startsWith("\uFEFF");
    }
}
