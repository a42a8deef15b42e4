package org.coolflex.intake.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.Warnings;

/** A text file in UTF-8, UTF-16 or a code page, to be read any number of times. */
public record TextFile(Path path, Charset charset) {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    /** Works out the encoding from the whole file, and warns if it had to be inferred. Ask {@link FileKind} first. */
    public static TextFile open(Path path, Warnings warnings) {
        try {
            TextFile unicode = new TextFile(path, Encodings.unicodeForm(FileKind.head(path)));
            if (Encodings.decodes(path, unicode.charset)) {
                return unicode;
            }
            Damage damage = unicode.survey();
            // Some two-byte characters happen to be valid UTF-8, so only a clear majority rules them out.
            if (unicode.charset.equals(UTF_8) && damage.sound < 4 * damage.broken) {
                var pages = new CodePages(path);
                Optional<Charset> inferred = pages.ofOtherScript()
                        .or(() -> Optional.of(CodePages.WINDOWS_1252).filter(unused -> damage.sound < damage.broken));
                if (inferred.isPresent()) {
                    warnings.add("The file is not UTF-8 and was read as " + inferred.get() + ", as in "
                            + Texts.quote(pages.example(inferred.get()))
                            + "; if that looks wrong, save it as UTF-8 or name its code page with encoding=");
                    return new TextFile(path, inferred.get());
                }
            }
            throw new InvalidInputException("line " + damage.firstLine + " is not valid " + unicode.charset
                    + " like the rest: the file is cut off or mixes encodings; save it again as UTF-8");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens the text, past any byte-order mark. */
    public BufferedReader reader() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Whether the last character ends a line. */
    public boolean endsWithLineEnd() {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(Math.max(0, Files.size(path) - "\n".getBytes(charset).length));
            return new String(in.readAllBytes(), charset).matches("[\r\n]");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Damage survey() throws IOException {
        long sound = 0;
        long broken = 0;
        long line = 1;
        char[] buffer = new char[8192];
        try (BufferedReader reader = reader()) {
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    line += broken == 0 && buffer[i] == '\n' ? 1 : 0;
                    broken += buffer[i] == UNDECODABLE ? 1 : 0;
                    sound += buffer[i] > '\u007F' && buffer[i] != UNDECODABLE ? 1 : 0;
                }
            }
        }
        return new Damage(sound, broken, line);
    }

    /** How many characters beyond ASCII decode, how many do not, and where the first of those is. */
    private record Damage(long sound, long broken, long firstLine) {}
}
