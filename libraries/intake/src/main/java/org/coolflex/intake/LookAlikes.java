package org.coolflex.intake;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coolflex.intake.text.Texts;

/** "North" and "north." may be two names or one typed twice, which only the file's author knows. */
public final class LookAlikes {
    private LookAlikes() {}

    public static void report(String what, Stream<String> names, Warnings warnings) {
        Map<String, String> firstSpelling = new HashMap<>();
        names.distinct().forEachOrdered(name -> {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\s|\\.$", "");
            String first = firstSpelling.putIfAbsent(plain, name);
            if (first != null) {
                warnings.add(
                        what + " with nearly the same name were kept apart",
                        Texts.quote(first) + " and " + Texts.quote(name));
            }
        });
    }
}
