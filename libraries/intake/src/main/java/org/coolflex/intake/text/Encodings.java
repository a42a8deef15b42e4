package org.coolflex.intake.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the encodings apart. */
final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    static final Charset GBK = Charset.forName("GB18030");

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

    /**
     * Many Western files are also valid GBK, so the runs of high bytes decide. A common Chinese character is two; an
     * accented letter is one, or two within a word of ASCII letters.
     */
    static boolean looksChinese(Path file) throws IOException {
        long votes = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            int before = ' ';
            int run = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next >= 0x80) {
                    run++;
                } else {
                    votes += vote(before, run, next);
                    before = next;
                    run = 0;
                }
            }
            votes += vote(before, run, ' ');
        }
        return votes > 0 && decodes(file, GBK);
    }

    private static int vote(int before, int run, int after) {
        boolean inWord = Character.isLowerCase(before) || (Character.isLetter(before) && Character.isLetter(after));
        return run == 1 || (run == 2 && inWord) ? -1 : run / 2;
    }
}
