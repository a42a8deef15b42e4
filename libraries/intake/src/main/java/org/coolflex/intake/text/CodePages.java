package org.coolflex.intake.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/** Infers the code page of a file that is not Unicode. Nothing in such a file names it, so this can be wrong. */
final class CodePages {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Charset GBK = Charset.forName("GB18030");

    /** Windows adds characters to these, and its programs wrote most such files. */
    private static final Map<String, String> AS_WINDOWS_WRITES = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "BIG5",
            "x-windows-950",
            "ISO-8859-7",
            "windows-1253");

    /** With fewer bytes beyond ASCII, about three names, the detector's letter frequencies mislead. */
    private static final int FEWEST_TELLING_BYTES = 16;

    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 200;

    private final Path file;

    /** The first different words that are not plain ASCII, with a character for each byte. */
    private final Set<String> words = new LinkedHashSet<>();

    CodePages(Path file) throws IOException {
        this.file = file;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            var word = new StringBuilder();
            for (int next = in.read(); next >= 0 && words.size() < MOST_WORDS; next = in.read()) {
                // No code page uses a byte below @ as the second half of a common character.
                if (next < '@') {
                    note(word);
                } else if (word.length() < LONGEST_WORD) {
                    word.append((char) next);
                }
            }
            note(word);
        }
    }

    /** The code page of a script other than Latin, if the file looks like one and is valid in it. */
    Optional<Charset> ofOtherScript() throws IOException {
        boolean inRuns = words.stream().mapToInt(CodePages::runVotes).sum() > 0;
        Optional<Charset> likely = detected()
                .filter(charset -> inRuns || charset.newEncoder().maxBytesPerChar() > 1)
                .or(() -> Optional.of(GBK).filter(unused -> inRuns));
        return likely.isPresent() && Encodings.decodes(file, likely.get()) ? likely : Optional.empty();
    }

    /** A word of the file as the code page reads it, by which a person can tell whether it is the right one. */
    String example(Charset charset) {
        return new String(words.stream().findFirst().orElse("").getBytes(ISO_8859_1), charset);
    }

    private void note(StringBuilder word) {
        if (highBytes(word) > 0) {
            words.add(word.toString());
        }
        word.setLength(0);
    }

    private Optional<Charset> detected() {
        String sample = String.join(" ", words);
        var detector = new UniversalDetector();
        detector.handleData(sample.getBytes(ISO_8859_1));
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(name -> AS_WINDOWS_WRITES.getOrDefault(name, name))
                .filter(name -> highBytes(sample) >= FEWEST_TELLING_BYTES && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(charset -> charset.canEncode() && !charset.equals(WINDOWS_1252) && !charset.equals(GBK));
    }

    private static int highBytes(CharSequence text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) >= 0x80 ? 1 : 0;
        }
        return count;
    }

    /**
     * Many Western files are also valid GBK, so the runs of high bytes decide. A common Chinese character is two; an
     * accented letter is one, or two within a word of ASCII letters.
     */
    private static int runVotes(String word) {
        int votes = 0;
        int run = 0;
        char before = ' ';
        for (int i = 0; i <= word.length(); i++) {
            char next = i < word.length() ? word.charAt(i) : ' ';
            if (next >= 0x80) {
                run++;
            } else {
                boolean inWord =
                        Character.isLowerCase(before) || (Character.isLetter(before) && Character.isLetter(next));
                votes += run == 1 || (run == 2 && inWord) ? -1 : run / 2;
                before = next;
                run = 0;
            }
        }
        return votes;
    }
}
