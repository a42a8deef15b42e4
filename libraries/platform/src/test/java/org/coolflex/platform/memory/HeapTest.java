package org.coolflex.platform.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.coolflex.platform.Settings;
import org.coolflex.testing.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class HeapTest {
    private static final long MIB = 1 << 20;
    private static final DoubleConsumer IMPATIENT = progress -> {
        throw new CancellationException();
    };

    private final Heap heap = new Heap(new Settings(
            "sample", TestService.SERVICE_SECRET, Map.of(), DataSize.ofMegabytes(1), DataSize.ofMegabytes(100)));

    @Test
    void runsSideBySideWhatFitsAndMakesTheRestWait() {
        assertThat(heap.during(60 * MIB, () -> heap.during(40 * MIB, IMPATIENT, () -> "both")))
                .isEqualTo("both");
        assertThatThrownBy(() -> heap.during(60 * MIB, () -> heap.during(41 * MIB, IMPATIENT, () -> "both")))
                .isInstanceOf(CancellationException.class);
        assertThat(heap.during(100 * MIB, IMPATIENT, () -> "all is free again")).isNotEmpty();
    }

    @Test
    void letsSmallWorkPassWhileAnOverestimateWorksAlone() {
        assertThat(heap.during(5000 * MIB, () -> heap.during(MIB - 1, IMPATIENT, () -> "small")))
                .isEqualTo("small");
    }

    @Test
    void refusesWhatCannotFitAlone() {
        heap.requireRoom(100 * MIB, "The fleet");
        assertThatThrownBy(() -> heap.requireRoom(101 * MIB, "The fleet"))
                .hasMessageContainingAll("413", "The fleet needs about 101 MiB", "-Xmx");
    }
}
