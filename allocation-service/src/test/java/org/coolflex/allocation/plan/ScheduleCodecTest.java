package org.coolflex.allocation.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleCodecTest {

    /** Worked out from the format's description. Stored plans hold such bytes, so they must always read the same. */
    private static final byte[] FORMAT_1 = HexFormat.of()
            .parseHex("02c3a9" + "0000000000003640" + "0000000000003a40" + "02" + "a09c0100" + "0403" + "80a61d01");

    private static final List<BuildingSchedule> PAGE = List.of(new BuildingSchedule(
            "é", 22, 26, new double[] {1, 1}, new double[] {0.0002, 0}, new double[] {24, 23.9999}));

    @Test
    void writesFormatOne() {
        assertThat(ScheduleCodec.encode(PAGE)).isEqualTo(FORMAT_1);
    }

    @Test
    void readsFormatOne() throws IOException {
        assertThat(ScheduleCodec.decode(FORMAT_1)).usingRecursiveComparison().isEqualTo(PAGE);
    }
}
