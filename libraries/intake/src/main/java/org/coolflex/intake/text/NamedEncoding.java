package org.coolflex.intake.text;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.coolflex.intake.InvalidInputException;

/** An encoding that a user names, for a file whose own cannot be inferred. */
public record NamedEncoding(Charset charset) {
    /** The name of the setting. */
    public static final String SETTING = "encoding";

    public static NamedEncoding parse(String name) {
        try {
            return new NamedEncoding(Charset.forName(name.strip()));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    SETTING + ": " + Texts.quote(name) + " is not known; give one such as windows-1250, windows-1251,"
                            + " GBK, Big5, Shift_JIS or EUC-KR",
                    e);
        }
    }

    /** Rewrites a text file as UTF-8. A workbook, or a file with a byte-order mark, names its own encoding. */
    public void toUtf8(Path file) throws IOException {
        if (FileKind.of(file) == FileKind.ZIP || Encodings.isMarked(FileKind.head(file))) {
            return;
        }
        Path recoded = Files.createTempFile(file.toAbsolutePath().getParent(), "recoded", null);
        try {
            try (Reader in = Files.newBufferedReader(file, charset);
                    Writer out = Files.newBufferedWriter(recoded)) {
                in.transferTo(out);
            }
            Files.move(recoded, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (CharacterCodingException e) {
            throw new InvalidInputException(
                    SETTING + ": the file is not valid " + charset + "; name its real encoding, or save it as UTF-8",
                    e);
        } finally {
            Files.deleteIfExists(recoded);
        }
    }
}
