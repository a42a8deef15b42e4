package org.coolflex.physics.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AcrossCoresTest {
    @Test
    void keepsTheOrder() {
        assertThat(AcrossCores.map(10_000, i -> i))
                .isEqualTo(IntStream.range(0, 10_000).boxed().toList());
    }

    @Test
    void passesOnACancellationAsItIs() {
        RuntimeException cancelled = new CancellationException();

        assertThatThrownBy(() -> AcrossCores.map(100, i -> {
                    if (i == 50) {
                        throw cancelled;
                    }
                    return i;
                }))
                .isSameAs(cancelled);
    }
}
