package org.coolflex.intake.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final String LETTERS = "ae \t\0\u0001\u0301\u00A0\u2003\u200B\uFEFF";

    /** A name is cleaned when it is stored and again when it is used, and must still be the same name. */
    @Test
    void cleaningTwiceIsCleaningOnce() {
        var random = new Random(8);
        for (int trial = 0; trial < 5000; trial++) {
            String once = Texts.clean(random.ints(random.nextInt(7), 0, LETTERS.length())
                    .mapToObj(place -> LETTERS.substring(place, place + 1))
                    .collect(Collectors.joining()));
            assertThat(Texts.clean(once)).isEqualTo(once);
        }
    }
}
